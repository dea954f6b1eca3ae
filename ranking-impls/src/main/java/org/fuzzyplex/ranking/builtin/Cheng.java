package org.fuzzyplex.ranking.builtin;

import java.util.EnumSet;
import org.fuzzyplex.number.FuzzyNumber;
import org.fuzzyplex.ranking.Axiom;
import org.fuzzyplex.ranking.NotApplicableException;

/**
 * Cheng's distance of the centroid point from the origin: √(X² + Y²), with X the centroid and Y =
 * w·∫h(L + U) / ∫(L + U). It is never negative.
 */
public final class Cheng extends PlainRanking {
  /** For ServiceLoader. */
  public Cheng() {
    super(
        "cheng",
        "Distance of the centroid point (X, Y) from the origin",
        EnumSet.of(Axiom.TOTAL_ORDER));
  }

  @Override
  public double rank(FuzzyNumber x) {
    return Math.hypot(Centroid.of(x), ordinate(x));
  }

  @Override
  public boolean usesHeight() {
    return true;
  }

  /** Returns Y, which for a trapezoid is w(a + 2b + 2c + d)/(3(a + b + c + d)). */
  static double ordinate(FuzzyNumber x) {
    double mean = Yager.of(x);
    if (Means.isZero(mean, x)) {
      throw new NotApplicableException(
          x.isTrapezoid()
              ? "it divides by a + b + c + d, which is 0"
              : "it divides by the mean of the cuts' midpoints, which is 0");
    }
    return x.height() * (GradedMean.of(x) / mean) / 2;
  }
}
