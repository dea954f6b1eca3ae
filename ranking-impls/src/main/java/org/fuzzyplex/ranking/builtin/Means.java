package org.fuzzyplex.ranking.builtin;

import org.fuzzyplex.number.FuzzyNumber;
import org.fuzzyplex.ranking.NotApplicableException;
import org.fuzzyplex.ranking.RankingOption;

/**
 * Means of a number's points. Each is the mode plus a correction made of differences, so it is
 * exact on a crisp number and loses no digits on a narrow one far from zero. Halving first, which
 * is exact, keeps the differences from overflowing.
 */
final class Means {
  /** The option that moves a mean from the cuts' lower ends to their upper ends. */
  static final RankingOption OPTIMISM =
      RankingOption.number("optimism", "weight of the upper side", 0.5, 0, 1);

  private Means() {}

  /** Returns (a + d + (n/2 − 1)(b + c))/n, which is the mode plus (β − α)/n. */
  static double ofCorners(FuzzyNumber x, int n) {
    double halfSkew = (x.d() / 2 - x.c() / 2) - (x.b() / 2 - x.a() / 2);
    return x.mode() + halfSkew / (n / 2.0);
  }

  /** Returns the integral over h of (k + 1)·hᵏ·(M(h) − mode), M being the cut's midpoint. */
  static double midpointOffset(FuzzyNumber x, int k) {
    return x.integratePolynomial(
        (level, lower, upper) -> (k + 1) * Math.pow(level, k) * offset(x, lower, upper));
  }

  /** Returns how far a cut's midpoint lies above the mode. */
  static double offset(FuzzyNumber x, double lower, double upper) {
    return (lower / 2 - x.b() / 2) + (upper / 2 - x.c() / 2);
  }

  /** Returns whether a mean of the number's points is zero but for rounding. */
  static boolean isZero(double mean, FuzzyNumber x) {
    return Math.abs(mean) <= (x.isTrapezoid() ? 1e-14 : 1e-11) * Math.max(-x.a(), x.d());
  }

  /** Returns (1 − weight)·from + weight·to; exact at both ends, and where they coincide. */
  static double between(double from, double to, double weight) {
    double halfGap = to / 2 - from / 2;
    return weight <= 0.5 ? from + 2 * weight * halfGap : to - 2 * (1 - weight) * halfGap;
  }

  static FuzzyNumber requireTrapezoid(FuzzyNumber x) {
    if (!x.isTrapezoid()) {
      throw new NotApplicableException("it needs a trapezoid");
    }
    return x;
  }
}
