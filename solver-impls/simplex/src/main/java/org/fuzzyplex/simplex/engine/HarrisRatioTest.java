package org.fuzzyplex.simplex.engine;

import org.fuzzyplex.simplex.data.SparseVector;

/**
 * Chooses the leaving position of the primal simplex in two passes: the longest step with every
 * bound relaxed by the tolerance, then the largest pivot among those that block within that step.
 * See Harris, "Pivot selection methods of the Devex LP code", 1973.
 */
final class HarrisRatioTest {
  static final int NONE = -1;

  private HarrisRatioTest() {}

  /** Returns the position that blocks x −= direction·step·column, or {@link #NONE}. */
  static int choose(
      Basis basis, SparseVector column, int direction, double leastPivot, double tolerance) {
    double longest = Double.POSITIVE_INFINITY;
    int best = NONE;
    for (int k = 0; k < column.count; k++) {
      int position = column.index[k];
      double alpha = direction * column.value[position];
      if (Math.abs(alpha) > leastPivot) {
        double relaxed = Math.max(0, room(basis, position, alpha) + tolerance);
        if (relaxed < longest * Math.abs(alpha)) {
          longest = relaxed / Math.abs(alpha);
          best = position;
        }
      }
    }
    for (int k = 0; k < column.count && best != NONE; k++) {
      int position = column.index[k];
      double alpha = direction * column.value[position];
      if (Math.abs(alpha) > Math.abs(column.value[best])
          && room(basis, position, alpha) <= longest * Math.abs(alpha)) {
        best = position;
      }
    }
    return best;
  }

  /** Returns the distance to the bound that a basic variable falling at rate α runs into. */
  static double room(Basis basis, int position, double alpha) {
    return alpha > 0
        ? basis.basicValue[position] - basis.basicLower[position]
        : basis.basicUpper[position] - basis.basicValue[position];
  }
}
