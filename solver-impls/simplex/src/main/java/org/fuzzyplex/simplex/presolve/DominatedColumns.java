package org.fuzzyplex.simplex.presolve;

import static org.fuzzyplex.simplex.data.BasisStatus.AT_LOWER;
import static org.fuzzyplex.simplex.data.BasisStatus.AT_UPPER;
import static org.fuzzyplex.simplex.presolve.LinkedMatrix.END;

/**
 * Fixes each column whose reduced cost has a known sign.
 *
 * <p>A row's missing bound limits the sign of its dual, and a column with one entry and a missing
 * bound limits that dual further. Those limits bound each reduced cost c − a·y. See Andersen and
 * Andersen, "Presolving in linear programming", 1995.
 */
final class DominatedColumns {
  private static final double CLEARLY = 1e-7;

  private final Problem problem;
  private final LinkedMatrix matrix;
  private final double[] leastDual;
  private final double[] greatestDual;

  DominatedColumns(Problem problem) {
    this.problem = problem;
    matrix = problem.matrix;
    leastDual = new double[problem.rowCount];
    greatestDual = new double[problem.rowCount];
  }

  void applyAll() {
    boundDuals();
    for (int column = 0; column < problem.columnCount && !problem.hopeless; column++) {
      if (!problem.columnGone[column]) {
        apply(column);
      }
    }
    for (int row = 0; row < problem.rowCount; row++) {
      boolean binds = leastDual[row] > CLEARLY || greatestDual[row] < -CLEARLY;
      if (binds && !problem.rowGone[row] && !problem.isEquation(row)) {
        BindingRow.apply(problem, row, leastDual[row] > CLEARLY ? AT_LOWER : AT_UPPER);
      }
    }
  }

  private void boundDuals() {
    for (int row = 0; row < problem.rowCount; row++) {
      leastDual[row] = Double.isInfinite(problem.rowUpper[row]) ? 0 : Double.NEGATIVE_INFINITY;
      greatestDual[row] = Double.isInfinite(problem.rowLower[row]) ? 0 : Double.POSITIVE_INFINITY;
    }
    for (int column = 0; column < problem.columnCount; column++) {
      if (matrix.columnLength[column] == 1) {
        int entry = matrix.firstInColumn[column];
        int row = matrix.row[entry];
        double a = matrix.value[entry];
        if (Double.isInfinite(a > 0 ? problem.upper[column] : problem.lower[column])) {
          greatestDual[row] = Math.min(greatestDual[row], problem.cost[column] / a);
        }
        if (Double.isInfinite(a > 0 ? problem.lower[column] : problem.upper[column])) {
          leastDual[row] = Math.max(leastDual[row], problem.cost[column] / a);
        }
      }
    }
  }

  private void apply(int column) {
    double cost = problem.cost[column];
    double least = cost;
    double greatest = cost;
    boolean mayFall = cost >= 0;
    boolean mayRise = cost <= 0;
    for (int entry = matrix.firstInColumn[column];
        entry != END && (least > Double.NEGATIVE_INFINITY || greatest < Double.POSITIVE_INFINITY);
        entry = matrix.nextInColumn[entry]) {
      int row = matrix.row[entry];
      double a = matrix.value[entry];
      least -= a * (a > 0 ? greatestDual[row] : leastDual[row]);
      greatest -= a * (a > 0 ? leastDual[row] : greatestDual[row]);
      mayFall &= Double.isInfinite(a > 0 ? problem.rowLower[row] : problem.rowUpper[row]);
      mayRise &= Double.isInfinite(a > 0 ? problem.rowUpper[row] : problem.rowLower[row]);
    }
    double margin = CLEARLY * (1 + Math.abs(cost));
    if (problem.lower[column] == problem.upper[column]
        || least > margin
        || (mayFall && Double.isFinite(problem.lower[column]))) {
      FixedColumn.apply(problem, column, AT_LOWER);
    } else if (greatest < -margin || (mayRise && Double.isFinite(problem.upper[column]))) {
      FixedColumn.apply(problem, column, AT_UPPER);
    }
  }
}
