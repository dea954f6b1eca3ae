package org.fuzzyplex.internal.tableau;

import java.util.Arrays;

/** The crisp body B⁻¹[A | b] of a simplex tableau, and its basis. Mutable. */
final class Tableau {
  /** What {@link #leavingRow} gives when no row limits the column. */
  static final int NO_ROW = -1;

  /** A difference this small, as a share of what was subtracted, is taken for an exact zero. */
  private static final double CANCELLED = 1e-10;

  private static final double RATIO_TIE = 1e-12;

  private final double[][] rows;
  private final int[] basis;
  private final int columnCount;

  Tableau(StandardForm form) {
    columnCount = form.columns().size();
    rows = new double[form.rows().size()][];
    basis = new int[rows.length];
    Arrays.setAll(rows, form::tableauRow);
    Arrays.setAll(basis, form::firstBasic);
  }

  int rowCount() {
    return rows.length;
  }

  int columnCount() {
    return columnCount;
  }

  double entry(int row, int column) {
    return rows[row][column];
  }

  /** Returns the column that is basic in a row. */
  int basic(int row) {
    return basis[row];
  }

  boolean isBasic(int column) {
    return Arrays.stream(basis).anyMatch(basic -> basic == column);
  }

  /** Returns the value of a row's basic column. */
  double value(int row) {
    return rows[row][columnCount];
  }

  /** Returns the value of every column. */
  double[] values() {
    double[] values = new double[columnCount];
    for (int row = 0; row < rows.length; row++) {
      values[basis[row]] = value(row);
    }
    return values;
  }

  /** Returns how every column changes when this one grows by 1. */
  double[] edge(int column) {
    double[] changes = new double[columnCount];
    changes[column] = 1;
    for (int row = 0; row < rows.length; row++) {
      changes[basis[row]] = -rows[row][column];
    }
    return changes;
  }

  /** Returns how far a column can grow before a row's basic column is zero. */
  double ratio(int row, int column) {
    return rows[row][column] > 0 ? value(row) / rows[row][column] : Double.POSITIVE_INFINITY;
  }

  /** Returns the row of least ratio; among equals, by Bland's rule, that of the first column. */
  int leavingRow(int column) {
    double least = Double.POSITIVE_INFINITY;
    for (int row = 0; row < rows.length; row++) {
      least = Math.min(least, ratio(row, column));
    }
    int leaving = NO_ROW;
    for (int row = 0; row < rows.length && Double.isFinite(least); row++) {
      if (ratio(row, column) <= least + RATIO_TIE * Math.abs(least)
          && (leaving == NO_ROW || basis[row] < basis[leaving])) {
        leaving = row;
      }
    }
    return leaving;
  }

  void pivot(int pivotRow, int column) {
    double[] source = rows[pivotRow];
    double pivot = source[column];
    Arrays.setAll(source, index -> source[index] / pivot);
    for (int row = 0; row < rows.length; row++) {
      double factor = rows[row][column];
      if (row != pivotRow && factor != 0) {
        subtract(rows[row], factor, source);
      }
    }
    basis[pivotRow] = column;
  }

  private static void subtract(double[] row, double factor, double[] source) {
    for (int index = 0; index < row.length; index++) {
      double rest = row[index] - factor * source[index];
      row[index] = Math.abs(rest) <= CANCELLED * Math.abs(row[index]) ? 0 : rest;
    }
  }
}
