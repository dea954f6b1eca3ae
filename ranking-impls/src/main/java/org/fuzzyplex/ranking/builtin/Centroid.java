package org.fuzzyplex.ranking.builtin;

import org.fuzzyplex.number.FuzzyNumber;
import org.fuzzyplex.ranking.Axiom;

/**
 * The abscissa of the centroid of the area under the membership function: ∫xμ / ∫μ, the mean of the
 * cuts' midpoints weighted by their widths. It is monotone on trapezoids but not on polygons, where
 * raising a point of the left side can remove area to the right of the centroid.
 */
public final class Centroid extends PlainRanking {
  /** For ServiceLoader. */
  public Centroid() {
    super(
        "centroid",
        "Centroid of the area under the membership function",
        Claims.allBut(Axiom.ADDITIVE, Axiom.MONOTONE));
  }

  @Override
  public double rank(FuzzyNumber x) {
    return of(x);
  }

  static double of(FuzzyNumber x) {
    double half = x.d() / 2 - x.a() / 2;
    if (half == 0) {
      return x.mode();
    }
    if (x.isTrapezoid()) {
      // The midpoint and the width both change linearly from the support to the core.
      double coreShare = (x.c() / 2 - x.b() / 2) / half;
      return Means.between(x.a() + half, x.mode(), (1 + 2 * coreShare) / (3 + 3 * coreShare));
    }
    double area = x.integratePolynomial((level, lower, upper) -> (upper / 2 - lower / 2) / half);
    double moment =
        x.integratePolynomial(
            (level, lower, upper) ->
                (upper / 2 - lower / 2) / half * Means.offset(x, lower, upper));
    return x.mode() + moment / area;
  }
}
