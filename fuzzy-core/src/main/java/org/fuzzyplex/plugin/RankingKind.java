package org.fuzzyplex.plugin;

import java.util.List;
import org.fuzzyplex.internal.option.OptionValues;
import org.fuzzyplex.ranking.Ranking;
import org.fuzzyplex.ranking.RankingOption;
import org.fuzzyplex.ranking.RankingProvider;

/** The ranking contract, as the catalogue sees it. */
final class RankingKind implements PluginKind<RankingProvider, Ranking> {
  @Override
  public String name() {
    return "ranking";
  }

  @Override
  public Class<RankingProvider> service() {
    return RankingProvider.class;
  }

  @Override
  public String id(RankingProvider provider) {
    return provider.id();
  }

  @Override
  public String description(RankingProvider provider) {
    return provider.description();
  }

  @Override
  public List<RankingOption> options(RankingProvider provider) {
    return provider.options();
  }

  @Override
  public Ranking create(RankingProvider provider, OptionValues values, String name) {
    Ranking ranking = provider.create(option -> values.text(option));
    return GuardedRanking.of(name, ranking, ContextLoader.of(provider));
  }
}
