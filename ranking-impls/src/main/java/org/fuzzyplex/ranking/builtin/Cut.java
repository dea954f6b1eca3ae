package org.fuzzyplex.ranking.builtin;

import java.util.List;
import java.util.Set;
import org.fuzzyplex.number.FuzzyNumber;
import org.fuzzyplex.ranking.Axiom;
import org.fuzzyplex.ranking.Ranking;
import org.fuzzyplex.ranking.RankingOption;
import org.fuzzyplex.ranking.RankingProvider;

/** A point of one cut: (1 − λ)L(h) + λU(h). Adamo's index is λ = 1. */
public final class Cut implements RankingProvider {
  private static final RankingOption LEVEL =
      RankingOption.number("level", "level of the cut: 0 is the support, 1 the core", 0.5, 0, 1);

  @Override
  public String id() {
    return "cut";
  }

  @Override
  public String description() {
    return "A point of the cut at one level, from its lower end to its upper by optimism";
  }

  @Override
  public List<RankingOption> options() {
    return List.of(LEVEL, Means.OPTIMISM);
  }

  @Override
  public Ranking create(RankingOption.Settings settings) {
    return new Index(settings.number(LEVEL), settings.number(Means.OPTIMISM));
  }

  private record Index(double level, double optimism) implements Ranking {
    @Override
    public double rank(FuzzyNumber x) {
      return Means.between(x.lowerAt(level), x.upperAt(level), optimism);
    }

    @Override
    public Set<Axiom> axioms() {
      return Claims.ofMean(optimism);
    }
  }
}
