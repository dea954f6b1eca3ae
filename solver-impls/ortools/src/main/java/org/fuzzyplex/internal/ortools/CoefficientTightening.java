package org.fuzzyplex.internal.ortools;

import java.util.Arrays;
import org.fuzzyplex.solver.LinearProgram;
import org.fuzzyplex.solver.SparseMatrix;

/**
 * Rewrites an integer program, with the same columns and the same plans, so that a solver's
 * tolerances have less to work on.
 *
 * <p>The terms of fixed integers move to the rows' bounds. Then big-M coefficients shrink: if Σ
 * aⱼxⱼ ≤ b can be exceeded by d at most, and an integer's coefficient is larger than d, the row is
 * slack as soon as that integer leaves its extreme value. A coefficient of size d does the same,
 * with b moved to match at the extreme (Savelsbergh, 1994).
 */
final class CoefficientTightening {
  private final LinearProgram program;
  private final SparseMatrix matrix;
  private final double[] coefficients;
  private final double[] columnLower;
  private final double[] columnUpper;
  private final double[] rowLower;
  private final double[] rowUpper;

  private CoefficientTightening(LinearProgram program) {
    this.program = program;
    matrix = program.matrix();
    coefficients = new double[matrix.entryCount()];
    columnLower = new double[program.columnCount()];
    columnUpper = new double[program.columnCount()];
    rowLower = new double[program.rowCount()];
    rowUpper = new double[program.rowCount()];
    Arrays.setAll(coefficients, matrix::value);
    Arrays.setAll(columnLower, column -> ScaledProgram.lower(program, column));
    Arrays.setAll(columnUpper, column -> ScaledProgram.upper(program, column));
    Arrays.setAll(rowLower, program::rowLower);
    Arrays.setAll(rowUpper, program::rowUpper);
  }

  /**
   * Returns the tightened program, or the same one if it has no big coefficient.
   *
   * @param cutoff plans with a worse objective may be lost; NaN keeps them all
   */
  static LinearProgram of(LinearProgram program, double cutoff) {
    if (Tolerances.largestIntegerEntry(program) <= Tolerances.BIG_M) {
      return program;
    }
    LinearProgram unfixed = withoutFixedIntegers(program);
    CoefficientTightening tightening = new CoefficientTightening(unfixed);
    tightening.shrinkCoefficients(new ImpliedBounds(unfixed, cutoff));
    return tightening.build();
  }

  /** Returns the program with each fixed integer as a continuous column that is in no row. */
  static LinearProgram withoutFixedIntegers(LinearProgram program) {
    CoefficientTightening tightening = new CoefficientTightening(program);
    tightening.moveFixedIntegers();
    return tightening.build();
  }

  private boolean isFixedInteger(int column) {
    return program.isInteger(column) && columnLower[column] == columnUpper[column];
  }

  private void moveFixedIntegers() {
    double[] fixed = new double[rowLower.length];
    double[] size = new double[rowLower.length];
    boolean[] hasOthers = new boolean[rowLower.length];
    for (int column = 0; column < columnLower.length; column++) {
      for (int entry = matrix.start(column); entry < matrix.end(column); entry++) {
        if (isFixedInteger(column)) {
          fixed[matrix.row(entry)] += coefficients[entry] * columnLower[column];
          size[matrix.row(entry)] += Math.abs(coefficients[entry] * columnLower[column]);
          coefficients[entry] = 0;
        } else {
          hasOthers[matrix.row(entry)] = true;
        }
      }
    }
    for (int row = 0; row < fixed.length; row++) {
      // A row of fixed terms alone may miss its bound by the rounding of their sum.
      double rounding = hasOthers[row] ? 0 : Tolerances.SUM_ROUNDING * size[row];
      rowLower[row] = rowLower[row] - fixed[row] - rounding;
      rowUpper[row] = rowUpper[row] - fixed[row] + rounding;
    }
  }

  private void shrinkCoefficients(ImpliedBounds bounds) {
    double[] reach = neededSizes(bounds);
    boolean[] changed = new boolean[reach.length];
    for (int column = 0; column < columnLower.length; column++) {
      for (int entry = matrix.start(column); entry < matrix.end(column); entry++) {
        int row = matrix.row(entry);
        double old = coefficients[entry];
        if (program.isInteger(column) && Math.abs(old) > Math.max(Tolerances.BIG_M, reach[row])) {
          double extreme = bounds.greatestAt(column, side(row) * old);
          coefficients[entry] = Math.copySign(reach[row], old);
          rowLower[row] = rowLower[row] - old * extreme + coefficients[entry] * extreme;
          rowUpper[row] = rowUpper[row] - old * extreme + coefficients[entry] * extreme;
          changed[row] = true;
        }
      }
    }
    // A changed row equals the old one only within the bounds that it was derived from.
    for (int column = 0; column < columnLower.length; column++) {
      for (int entry = matrix.start(column); entry < matrix.end(column); entry++) {
        if (changed[matrix.row(entry)]) {
          columnLower[column] = bounds.lower(column);
          columnUpper[column] = bounds.upper(column);
        }
      }
    }
  }

  /** Returns 1 for a row with an upper bound, and −1 for any other. */
  private int side(int row) {
    return Double.isFinite(program.rowUpper(row)) ? 1 : -1;
  }

  /** Returns a whole number above the most by which each row can be missed, or an infinity. */
  private double[] neededSizes(ImpliedBounds bounds) {
    double[] most = new double[rowLower.length];
    double[] size = new double[rowLower.length];
    for (int column = 0; column < columnLower.length; column++) {
      for (int entry = matrix.start(column); entry < matrix.end(column); entry++) {
        double coefficient = side(matrix.row(entry)) * coefficients[entry];
        double term = coefficient * bounds.greatestAt(column, coefficient);
        most[matrix.row(entry)] += term;
        size[matrix.row(entry)] += Math.abs(term);
      }
    }
    for (int row = 0; row < most.length; row++) {
      boolean oneSided = Double.isFinite(rowLower[row]) != Double.isFinite(rowUpper[row]);
      double excess = most[row] - (side(row) > 0 ? rowUpper[row] : -rowLower[row]);
      most[row] =
          oneSided
              ? Math.floor(Math.max(0, excess + Tolerances.DERIVED_MARGIN * size[row])) + 1
              : Double.POSITIVE_INFINITY;
    }
    return most;
  }

  private LinearProgram build() {
    LinearProgram.Builder builder =
        LinearProgram.builder(program.sense()).constant(program.constant());
    for (int row = 0; row < rowLower.length; row++) {
      builder.addRow(rowLower[row], rowUpper[row]);
    }
    for (int column = 0; column < columnLower.length; column++) {
      if (program.isInteger(column) && !isFixedInteger(column)) {
        builder.addIntegerColumn(program.cost(column), columnLower[column], columnUpper[column]);
      } else {
        builder.addColumn(program.cost(column), columnLower[column], columnUpper[column]);
      }
      for (int entry = matrix.start(column); entry < matrix.end(column); entry++) {
        builder.addEntry(matrix.row(entry), column, coefficients[entry]);
      }
    }
    return builder.build();
  }
}
