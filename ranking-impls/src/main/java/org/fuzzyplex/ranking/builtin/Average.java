package org.fuzzyplex.ranking.builtin;

import java.util.List;
import java.util.Set;
import org.fuzzyplex.number.FuzzyNumber;
import org.fuzzyplex.ranking.Axiom;
import org.fuzzyplex.ranking.Ranking;
import org.fuzzyplex.ranking.RankingOption;
import org.fuzzyplex.ranking.RankingProvider;

/**
 * Campos and González's average index: ∫((1 − λ)L + λU) d(hᵗ). A trapezoid's is (1 − λ)(a + tb)/(t
 * + 1) + λ(d + tc)/(t + 1). At t = 0 only the support counts, and a large t leaves only the core.
 */
public final class Average implements RankingProvider {
  private static final RankingOption T =
      RankingOption.number(
          "t", "weight of the core against the support", 1, 0, Double.POSITIVE_INFINITY);

  @Override
  public String id() {
    return "average";
  }

  @Override
  public String description() {
    return "Like liou-wang, with the core weighted t times as much as the support";
  }

  @Override
  public List<RankingOption> options() {
    return List.of(Means.OPTIMISM, T);
  }

  @Override
  public Ranking create(RankingOption.Settings settings) {
    return new Index(settings.number(Means.OPTIMISM), settings.number(T));
  }

  private record Index(double optimism, double t) implements Ranking {
    @Override
    public double rank(FuzzyNumber x) {
      if (x.isTrapezoid() || t == 0) {
        double core = t / (t + 1);
        return Means.between(
            Means.between(x.a(), x.b(), core), Means.between(x.d(), x.c(), core), optimism);
      }
      double top = pointAt(x, 1);
      return top + PowerQuadrature.integrate(level -> pointAt(x, level) - top, x.kinks(), t);
    }

    @Override
    public Set<Axiom> axioms() {
      return Claims.ofMean(optimism);
    }

    private double pointAt(FuzzyNumber x, double level) {
      return Means.between(x.lowerAt(level), x.upperAt(level), optimism);
    }
  }
}
