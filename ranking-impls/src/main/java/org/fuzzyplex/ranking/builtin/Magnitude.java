package org.fuzzyplex.ranking.builtin;

import org.fuzzyplex.number.FuzzyNumber;

/**
 * Abbasbandy and Hajjari's magnitude: ½∫h(L + U + b + c), halfway between the mode and the graded
 * mean. A trapezoid's is (a + 5b + 5c + d)/12.
 */
public final class Magnitude extends PlainRanking {
  /** For ServiceLoader. */
  public Magnitude() {
    super(
        "magnitude",
        "Halfway between the mode and the graded mean: (a + 5b + 5c + d)/12",
        Claims.allBut());
  }

  @Override
  public double rank(FuzzyNumber x) {
    return x.isTrapezoid() ? Means.ofCorners(x, 12) : x.mode() + Means.midpointOffset(x, 1) / 2;
  }
}
