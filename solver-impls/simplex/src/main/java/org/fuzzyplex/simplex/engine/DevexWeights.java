package org.fuzzyplex.simplex.engine;

import static org.fuzzyplex.simplex.data.BasisStatus.BASIC;

import java.util.Arrays;
import org.fuzzyplex.simplex.data.SparseVector;

/**
 * Devex pricing for the primal simplex: estimates of each edge's squared length, measured in the
 * variables that were nonbasic at the last reset. See Harris, "Pivot selection methods of the Devex
 * LP code", 1973.
 */
final class DevexWeights {
  private static final double TOLERATED_ERROR = 9;
  private static final int ERRORS_BEFORE_RESET = 4;

  final double[] weight;
  private final Basis basis;
  private final boolean[] inReference;
  private int errors;

  DevexWeights(Basis basis) {
    this.basis = basis;
    weight = new double[basis.place.length];
    inReference = new boolean[weight.length];
  }

  void reset() {
    Arrays.fill(weight, 1);
    for (int j = 0; j < weight.length; j++) {
      inReference[j] = basis.place[j] != BASIC;
    }
    errors = 0;
  }

  /** Call it before the exchange. */
  void update(int position, int entering, SparseVector column, PivotRow row) {
    if (errors >= ERRORS_BEFORE_RESET) {
      reset();
    }
    double exact = inReference[entering] ? 1 : 0;
    for (int k = 0; k < column.count; k++) {
      int i = column.index[k];
      exact += inReference[basis.basic[i]] ? column.value[i] * column.value[i] : 0;
    }
    if (weight[entering] > TOLERATED_ERROR * exact) {
      errors++;
    }
    double pivotWeight = exact / (column.value[position] * column.value[position]);
    for (int k = 0; k < row.count; k++) {
      double estimate = pivotWeight * row.alpha[k] * row.alpha[k];
      if (estimate > weight[row.variable[k]]) {
        weight[row.variable[k]] = estimate;
      }
    }
    weight[basis.basic[position]] = Math.max(1, pivotWeight);
  }
}
