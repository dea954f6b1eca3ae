package org.fuzzyplex.internal.ortools;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import org.fuzzyplex.solver.LinearProgram;
import org.fuzzyplex.solver.SparseMatrix;

/**
 * Powers of two for the rows and columns that bring a matrix's entries near 1, by Curtis and Reid's
 * least squares on their logarithms. It is only for a continuous program with entries so far apart
 * that the native solvers would take some for zero; any other gets factors of 1.
 */
record CurtisReidScaling(double[] rowFactors, double[] columnUnits) {
  private static final double TINY = 0x1p-24;
  private static final double HUGE = 0x1p24;
  private static final int PASSES = 8;

  static CurtisReidScaling of(LinearProgram program) {
    double[] rows = new double[program.rowCount()];
    double[] columns = new double[program.columnCount()];
    if (!program.hasIntegers() && isExtreme(program.matrix())) {
      for (int pass = 0; pass < PASSES; pass++) {
        improve(program.matrix(), rows, columns);
      }
      // The entries leave one common shift free. It goes to bringing the bounds near 1.
      double shift = meanBoundExponent(program, rows, columns);
      Arrays.setAll(rows, row -> rows[row] - shift);
      Arrays.setAll(columns, column -> columns[column] + shift);
    }
    return new CurtisReidScaling(powers(rows), powers(columns));
  }

  static boolean isExtreme(SparseMatrix matrix) {
    for (int entry = 0; entry < matrix.entryCount(); entry++) {
      double size = Math.abs(matrix.value(entry));
      if (size < TINY || size > HUGE) {
        return true;
      }
    }
    return false;
  }

  /** Sets each row's exponent, then each column's, so that its entries' exponents average zero. */
  private static void improve(SparseMatrix matrix, double[] rows, double[] columns) {
    int[] counts = new int[rows.length];
    Arrays.fill(rows, 0);
    for (int column = 0; column < columns.length; column++) {
      for (int entry = matrix.start(column); entry < matrix.end(column); entry++) {
        rows[matrix.row(entry)] -= Math.getExponent(matrix.value(entry)) + columns[column];
        counts[matrix.row(entry)]++;
      }
    }
    Arrays.setAll(rows, row -> rows[row] / Math.max(1, counts[row]));
    for (int column = 0; column < columns.length; column++) {
      double sum = 0;
      for (int entry = matrix.start(column); entry < matrix.end(column); entry++) {
        sum -= Math.getExponent(matrix.value(entry)) + rows[matrix.row(entry)];
      }
      columns[column] = sum / Math.max(1, matrix.end(column) - matrix.start(column));
    }
  }

  private static double meanBoundExponent(LinearProgram program, double[] rows, double[] columns) {
    DoubleSummaryStatistics exponents = new DoubleSummaryStatistics();
    for (int row = 0; row < rows.length; row++) {
      note(exponents, program.rowLower(row), rows[row]);
      note(exponents, program.rowUpper(row), rows[row]);
    }
    for (int column = 0; column < columns.length; column++) {
      note(exponents, program.columnLower(column), -columns[column]);
      note(exponents, program.columnUpper(column), -columns[column]);
    }
    return exponents.getAverage();
  }

  private static void note(DoubleSummaryStatistics exponents, double bound, double shift) {
    if (bound != 0 && Math.abs(bound) < Tolerances.INFINITE) {
      exponents.accept(Math.getExponent(bound) + shift);
    }
  }

  private static double[] powers(double[] exponents) {
    return Arrays.stream(exponents)
        .map(power -> Math.scalb(1.0, (int) Math.round(power)))
        .toArray();
  }
}
