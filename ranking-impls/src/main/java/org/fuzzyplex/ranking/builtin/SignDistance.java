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
 * Abbasbandy and Asady's sign distance (2006): (∫|L|ᵖ + |U|ᵖ)^(1/p), negated where ∫(L + U) is
 * negative. A crisp k has the rank 2^(1/p)·k.
 */
public final class SignDistance implements RankingProvider {
  private static final RankingOption P =
      RankingOption.number("p", "power of the distance", 2, 1, 100);

  @Override
  public String id() {
    return "sign-distance";
  }

  @Override
  public String description() {
    return "Distance of the cuts' ends from zero, with the sign of their mean";
  }

  @Override
  public List<RankingOption> options() {
    return List.of(P);
  }

  @Override
  public Ranking create(RankingOption.Settings settings) {
    return new Index(settings.number(P));
  }

  private record Index(double p) implements Ranking {
    @Override
    public double rank(FuzzyNumber x) {
      double mean = Yager.of(x);
      return mean < 0 && !Means.isZero(mean, x) ? -distance(x, p) : distance(x, p);
    }

    @Override
    public Set<Axiom> axioms() {
      return EnumSet.of(Axiom.TOTAL_ORDER, Axiom.HOMOGENEOUS);
    }
  }

  /** Returns (∫|L|ᵖ + |U|ᵖ)^(1/p). It works in units of the largest point, against overflow. */
  static double distance(FuzzyNumber x, double p) {
    double unit = Math.max(-x.a(), x.d());
    if (unit == 0) {
      return 0;
    }
    double sum =
        x.isTrapezoid()
            ? meanPower(x.a() / unit, x.b() / unit, p) + meanPower(x.c() / unit, x.d() / unit, p)
            : x.integrate((level, lower, upper) -> power(lower / unit, p) + power(upper / unit, p));
    return unit * Math.pow(sum, 1 / p);
  }

  private static double power(double value, double p) {
    return p == 1 ? Math.abs(value) : p == 2 ? value * value : Math.pow(Math.abs(value), p);
  }

  /** Returns the mean of |t|ᵖ over an interval, without cancellation when that is narrow. */
  private static double meanPower(double from, double to, double p) {
    if (from < 0 && to > 0) {
      return (Math.pow(-from, p + 1) + Math.pow(to, p + 1)) / ((p + 1) * (to - from));
    }
    double far = Math.max(-from, to);
    if (from == to) {
      return Math.pow(far, p);
    }
    double share = (to - from) / far;
    return Math.pow(far, p) * -Math.expm1((p + 1) * Math.log1p(-share)) / ((p + 1) * share);
  }
}
