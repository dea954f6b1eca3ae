package org.fuzzyplex.simplex.mip.presolve;

import static org.fuzzyplex.simplex.engine.Tolerances.NEGLIGIBLE;

import java.util.Arrays;
import org.fuzzyplex.simplex.mip.model.Model;
import org.fuzzyplex.simplex.mip.model.Revision;
import org.fuzzyplex.simplex.mip.model.SparseRow;

/**
 * Marks as integer a continuous column that an equation makes whole, or that is whole in some
 * optimum because every row that can stop it does so at a whole value. Cuts are stronger for it,
 * and the objective may then be known to move in steps.
 */
final class ImpliedIntegers {
  private ImpliedIntegers() {}

  static void apply(Revision revision) {
    Model model = revision.model;
    int[] wholeRows = new int[model.columnCount()];
    for (SparseRow row : model.rows) {
      int k = row.error() <= NEGLIGIBLE ? onlyContinuous(row, revision.integer) : -1;
      if (k >= 0 && dividesAll(row.value()[k], row)) {
        int j = row.column()[k];
        if ((++wholeRows[j] == model.length(j) || row.isEquation())
            && model.lower[j] == Math.rint(model.lower[j])
            && model.upper[j] == Math.rint(model.upper[j])) {
          revision.makeInteger(j);
        }
      }
    }
  }

  private static int onlyContinuous(SparseRow row, boolean[] integer) {
    int found = -1;
    for (int k = 0; k < row.length(); k++) {
      if (!integer[row.column()[k]]) {
        if (found >= 0) {
          return -1;
        }
        found = k;
      }
    }
    return found;
  }

  private static boolean dividesAll(double divisor, SparseRow row) {
    return (Double.isInfinite(row.upper()) || row.upper() % divisor == 0)
        && (Double.isInfinite(row.lower()) || row.lower() % divisor == 0)
        && Arrays.stream(row.value()).allMatch(a -> a % divisor == 0);
  }
}
