package org.fuzzyplex.ranking.builtin;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.fuzzyplex.number.FuzzyNumber;
import org.fuzzyplex.ranking.Axiom;
import org.fuzzyplex.ranking.Ranking;
import org.fuzzyplex.ranking.RankingOption;
import org.fuzzyplex.ranking.RankingProvider;

/**
 * Any weights on the LR components: w₁m + w₂n + w₃α + w₄β (Juni Khyat 10(9)). The defaults give
 * Yager's index. It is always additive and homogeneous; the other axioms follow from the weights.
 */
public final class Linear implements RankingProvider {
  private static final RankingOption M = weight("m", "the core's lower end", 0.5);
  private static final RankingOption N = weight("n", "the core's upper end", 0.5);
  private static final RankingOption ALPHA = weight("alpha", "the left spread", -0.25);
  private static final RankingOption BETA = weight("beta", "the right spread", 0.25);

  private static RankingOption weight(String name, String part, double standard) {
    return RankingOption.number(
        name, "weight of " + part, standard, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
  }

  @Override
  public String id() {
    return "linear";
  }

  @Override
  public String description() {
    return "Your own weights on the LR components m, n, alpha and beta";
  }

  @Override
  public List<RankingOption> options() {
    return List.of(M, N, ALPHA, BETA);
  }

  @Override
  public Ranking create(RankingOption.Settings settings) {
    return new Index(
        settings.number(M), settings.number(N), settings.number(ALPHA), settings.number(BETA));
  }

  private record Index(double m, double n, double alpha, double beta) implements Ranking {
    @Override
    public double rank(FuzzyNumber x) {
      Means.requireTrapezoid(x);
      double total = same(m + n, 1) ? 1 : m + n;
      return total * x.b()
          + (n * (x.c() - x.b()) + alpha * x.leftSpread() + beta * x.rightSpread());
    }

    @Override
    public Set<Axiom> axioms() {
      Set<Axiom> axioms = EnumSet.of(Axiom.TOTAL_ORDER, Axiom.ADDITIVE, Axiom.HOMOGENEOUS);
      // With s = m + n, the rank is s·a + (s + α)(b − a) + n(c − b) + β(d − c). It lies from s·a to
      // s·d when each gap's weight lies from 0 to s.
      double total = m + n;
      boolean bounded = within(total + alpha, total) && within(n, total) && within(beta, total);
      boolean keepsCrisp = same(total, 1);
      // The weights of the points a, b, c and d are −α, m + α, n − β and β.
      boolean monotone = alpha <= 0 && m + alpha >= 0 && n >= beta && beta >= 0;
      if (bounded && total > 0) {
        axioms.add(Axiom.SEPARATION);
      }
      if (monotone) {
        axioms.add(Axiom.MONOTONE);
      }
      if (keepsCrisp) {
        axioms.addAll(List.of(Axiom.CRISP, Axiom.TRANSLATION));
      }
      if (keepsCrisp && bounded) {
        axioms.add(Axiom.WITHIN_SUPPORT);
      }
      if (m == n && alpha == -beta) {
        axioms.add(Axiom.ODD);
      }
      return axioms;
    }

    private boolean within(double weight, double total) {
      return (weight >= 0 || same(weight, 0)) && (weight <= total || same(weight, total));
    }

    /** Weights are typed in decimal, so their sums may be off in the last binary place. */
    private boolean same(double first, double second) {
      return Math.abs(first - second) <= 2 * (Math.ulp(m) + Math.ulp(n));
    }
  }
}
