package org.fuzzyplex.ranking.builtin;

import org.fuzzyplex.number.FuzzyNumber;

/**
 * Yager's index: ∫(L + U)/2, the mean of the cuts' midpoints. A trapezoid's is (a + b + c + d)/4.
 */
public final class Yager extends PlainRanking {
  /** For ServiceLoader. */
  public Yager() {
    super("yager", "Mean of the cuts' midpoints: (a + b + c + d)/4", Claims.allBut());
  }

  @Override
  public double rank(FuzzyNumber x) {
    return of(x);
  }

  static double of(FuzzyNumber x) {
    return x.isTrapezoid() ? Means.ofCorners(x, 4) : x.mode() + Means.midpointOffset(x, 0);
  }
}
