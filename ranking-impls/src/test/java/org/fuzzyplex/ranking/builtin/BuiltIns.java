package org.fuzzyplex.ranking.builtin;

import java.util.List;
import java.util.ServiceLoader;
import org.fuzzyplex.ranking.Ranking;
import org.fuzzyplex.ranking.RankingOption.Settings;
import org.fuzzyplex.ranking.RankingProvider;

/** The rankings as ServiceLoader finds them. */
final class BuiltIns {
  static final List<RankingProvider> PROVIDERS =
      ServiceLoader.load(RankingProvider.class).stream().map(ServiceLoader.Provider::get).toList();

  private BuiltIns() {}

  static List<String> ids() {
    return PROVIDERS.stream().map(RankingProvider::id).toList();
  }

  /** Returns the ranking written {@code id:option=value:option=value}. */
  static Ranking ranking(String spec) {
    String[] words = spec.split("[:=]", -1);
    Settings settings = Settings.defaults();
    for (int i = 1; i < words.length; i += 2) {
      settings = settings.with(words[i], words[i + 1]);
    }
    return PROVIDERS.get(ids().indexOf(words[0])).create(settings);
  }
}
