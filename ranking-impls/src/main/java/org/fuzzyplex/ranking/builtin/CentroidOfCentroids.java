package org.fuzzyplex.ranking.builtin;

import org.fuzzyplex.number.FuzzyNumber;

/**
 * Splits a trapezoid into two triangles and a rectangle, and takes the centroid of their three
 * centroids (Thorani and Ravi Shankar, eq. 1). The rank is its abscissa.
 */
public final class CentroidOfCentroids extends PlainRanking {
  /** For ServiceLoader. */
  public CentroidOfCentroids() {
    super(
        "centroid-of-centroids",
        "Centroid of a trapezoid's three parts: (2a + 7b + 7c + 2d)/18",
        Claims.allBut());
  }

  @Override
  public double rank(FuzzyNumber x) {
    return abscissa(x);
  }

  /** Returns x₀ = (2(a + d) + 7(b + c))/18. */
  static double abscissa(FuzzyNumber x) {
    return Means.ofCorners(Means.requireTrapezoid(x), 9);
  }

  /** Returns y₀ = 7w/18. */
  static double ordinate(FuzzyNumber x) {
    return 7 * x.height() / 18;
  }
}
