package org.fuzzyplex.simplex.mip.cuts;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.fuzzyplex.simplex.engine.Tolerances.CUT_DEPTH;
import static org.fuzzyplex.simplex.engine.Tolerances.INTEGRALITY;

import java.util.Arrays;
import org.fuzzyplex.simplex.data.ColumnMatrix;
import org.fuzzyplex.simplex.mip.domain.SearchDomain;
import org.fuzzyplex.simplex.mip.model.LinearSum;
import org.fuzzyplex.simplex.mip.model.SparseRow;

/**
 * Separates from each binding row of the model, and again each time that it adds another row to
 * cancel the continuous column that is farthest from its bounds, which follows a path in a network.
 */
final class RowAggregation {
  private static final int MOST_ROWS = 6;
  private static final double MULTIPLIER_RANGE = 1e4;

  private final Variables variables;
  private final VariableBounds bounds;
  private final KnapsackCuts cuts;
  private final LinearSum equation;
  private final ColumnMatrix matrix;

  /** By row: 1 more than the row that began the last sum that it was part of. */
  private final int[] usedFor;

  /** By column: how far a continuous one is from its nearest bound. */
  private final double[] freedom;

  RowAggregation(Variables variables, VariableBounds bounds, KnapsackCuts cuts) {
    this.variables = variables;
    this.bounds = bounds;
    this.cuts = cuts;
    equation = new LinearSum(variables.value.length);
    matrix = variables.model.matrix;
    usedFor = new int[matrix.rowCount()];
    freedom = new double[variables.columns];
    Arrays.setAll(freedom, j -> variables.integer[j] ? 0 : freedomOf(j));
  }

  private double freedomOf(int j) {
    return Math.min(
        bounds.distance(SearchDomain.lowerOf(j), variables),
        bounds.distance(SearchDomain.upperOf(j), variables));
  }

  void separate(long work) {
    long end = cuts.work() + work;
    for (int row = 0; row < usedFor.length && cuts.work() < end; row++) {
      if (isPromising(row)) {
        separateFrom(row);
      }
    }
  }

  private boolean isPromising(int i) {
    SparseRow row = variables.rows[i];
    boolean open = false;
    boolean continuous = false;
    for (int j : row.column()) {
      continuous |= !variables.integer[j];
      open |= variables.integer[j] && variables.fraction(j) > CUT_DEPTH;
    }
    double largest = row.largest();
    boolean unit = Arrays.stream(row.value()).allMatch(a -> Math.abs(a) == largest);
    return continuous ? slack(i) <= CUT_DEPTH : open && !unit && slack(i) < largest;
  }

  private double slack(int row) {
    return variables.distance(variables.columns + row);
  }

  private void separateFrom(int first) {
    equation.clear();
    variables.addEquation(equation, first, 1);
    usedFor[first] = first + 1;
    SparseRow row = variables.rows[first];
    for (int count = 1; count <= MOST_ROWS; count++) {

      for (int sign = 1; sign >= -1; sign -= 2) {
        if (row.side(sign) < POSITIVE_INFINITY || count > 1) {
          cuts.separate(equation, sign, false);
        }
      }
      if (!extend(first + 1)) {
        return;
      }
    }
  }

  private boolean extend(int stamp) {
    int bestEntry = -1;
    int bestColumn = -1;
    double farthest = INTEGRALITY;
    for (int k = 0; k < equation.count(); k++) {
      int j = equation.variable(k);
      if (j < freedom.length && freedom[j] > farthest && equation.coefficient(j) != 0) {
        int entry = cancellingEntry(j, stamp);
        if (entry >= 0) {
          bestEntry = entry;
          bestColumn = j;
          farthest = freedom[j];
        }
      }
    }
    if (bestEntry >= 0) {
      int row = matrix.row()[bestEntry];
      usedFor[row] = stamp;
      double multiple = -equation.coefficient(bestColumn) / matrix.value()[bestEntry];
      variables.addEquation(equation, row, multiple);
    }
    return bestEntry >= 0;
  }

  /** Returns the column's entry in the shortest binding row that is still unused, or −1. */
  private int cancellingEntry(int j, int stamp) {
    int best = -1;
    int shortest = Integer.MAX_VALUE;
    for (int entry = matrix.start()[j]; entry < matrix.start()[j + 1]; entry++) {
      int row = matrix.row()[entry];
      double multiple = Math.abs(equation.coefficient(j) / matrix.value()[entry]);
      if (usedFor[row] != stamp
          && slack(row) <= CUT_DEPTH
          && multiple < MULTIPLIER_RANGE
          && multiple > 1 / MULTIPLIER_RANGE
          && variables.rows[row].length() < shortest) {
        best = entry;
        shortest = variables.rows[row].length();
      }
    }
    return best;
  }
}
