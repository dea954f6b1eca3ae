package org.fuzzyplex.ranking.builtin;

import org.fuzzyplex.number.FuzzyNumber;
import org.fuzzyplex.ranking.Axiom;

/**
 * The centre of gravity of JAAM 3(4), Definition 6: (a + b + d)/3 for a triangle, and the centroid
 * of centroids for any other trapezoid. The jump between the two formulas breaks additivity and
 * monotony.
 */
public final class Cog extends PlainRanking {
  /** For ServiceLoader. */
  public Cog() {
    super(
        "cog",
        "Centre of gravity: (a + b + d)/3 for a triangle, else the centroid of centroids",
        Claims.allBut(Axiom.ADDITIVE, Axiom.MONOTONE));
  }

  @Override
  public double rank(FuzzyNumber x) {
    return x.isTriangle() ? Means.ofCorners(x, 3) : CentroidOfCentroids.abscissa(x);
  }
}
