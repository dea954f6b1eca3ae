package org.fuzzyplex.ranking.builtin;

import org.fuzzyplex.number.FuzzyNumber;

/**
 * Chen and Hsieh's graded mean: ∫h(L + U), the mean of the cuts' midpoints weighted by their level.
 * A trapezoid's is (a + 2b + 2c + d)/6.
 */
public final class GradedMean extends PlainRanking {
  /** For ServiceLoader. */
  public GradedMean() {
    super(
        "graded-mean",
        "Mean of the cuts' midpoints, weighted by level: (a + 2b + 2c + d)/6",
        Claims.allBut());
  }

  @Override
  public double rank(FuzzyNumber x) {
    return of(x);
  }

  static double of(FuzzyNumber x) {
    return x.isTrapezoid() ? Means.ofCorners(x, 6) : x.mode() + Means.midpointOffset(x, 1);
  }
}
