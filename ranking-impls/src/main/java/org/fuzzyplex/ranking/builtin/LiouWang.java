package org.fuzzyplex.ranking.builtin;

import java.util.List;
import java.util.Set;
import org.fuzzyplex.number.FuzzyNumber;
import org.fuzzyplex.number.Interval;
import org.fuzzyplex.ranking.Axiom;
import org.fuzzyplex.ranking.Ranking;
import org.fuzzyplex.ranking.RankingOption;
import org.fuzzyplex.ranking.RankingProvider;

/**
 * Liou and Wang's total integral value: (1 − λ)∫L + λ∫U. A trapezoid's is (1 − λ)(a + b)/2 + λ(c +
 * d)/2.
 */
public final class LiouWang implements RankingProvider {

  @Override
  public String id() {
    return "liou-wang";
  }

  @Override
  public String description() {
    return "From the mean of the left side to that of the right, by optimism";
  }

  @Override
  public List<RankingOption> options() {
    return List.of(Means.OPTIMISM);
  }

  @Override
  public Ranking create(RankingOption.Settings settings) {
    return new Index(settings.number(Means.OPTIMISM));
  }

  private record Index(double optimism) implements Ranking {
    @Override
    public double rank(FuzzyNumber x) {
      Interval means = x.expectedInterval();
      return Means.between(means.lower(), means.upper(), optimism);
    }

    @Override
    public Set<Axiom> axioms() {
      return Claims.ofMean(optimism);
    }
  }
}
