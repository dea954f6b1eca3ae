package org.fuzzyplex.simplex.presolve;

import static org.fuzzyplex.simplex.presolve.LinkedMatrix.END;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.fuzzyplex.simplex.data.BasisStatus;
import org.fuzzyplex.simplex.data.StandardForm;

/** The program while presolve shrinks it, with the record of how to undo each reduction. */
final class Problem {
  /** Numbers this close, relative to their size, are taken to be equal. */
  static final double TOLERANCE = 1e-9;

  /** A sum this small against its terms has cancelled. */
  private static final double CANCELLED = 1e-12;

  final int rowCount;
  final int columnCount;
  final LinkedMatrix matrix;
  final ActivityBounds activity;
  final double[] cost;
  final double[] lower;
  final double[] upper;
  final double[] rowLower;
  final double[] rowUpper;
  final boolean[] rowGone;
  final boolean[] columnGone;

  /** Whether a row has changed since the rules last looked at it. */
  final boolean[] rowChanged;

  final List<Undo> undoStack = new ArrayList<>();

  /** Counts the rows and columns that are gone. */
  int removed;

  /** Set when a rule sees that there is no optimum. Proving that is left to the simplex. */
  boolean hopeless;

  /** Set as well when the reason is that the objective improves without end. */
  boolean hasRay;

  Problem(StandardForm form) {
    rowCount = form.rowCount();
    columnCount = form.columnCount();
    matrix = new LinkedMatrix(form.matrix());
    activity = new ActivityBounds(rowCount);
    cost = Arrays.copyOf(form.cost(), columnCount);
    lower = Arrays.copyOf(form.lower(), columnCount);
    upper = Arrays.copyOf(form.upper(), columnCount);
    rowLower = new double[rowCount];
    rowUpper = new double[rowCount];
    for (int row = 0; row < rowCount; row++) {
      rowLower[row] = -form.upper()[columnCount + row];
      rowUpper[row] = -form.lower()[columnCount + row];
    }
    rowGone = new boolean[rowCount];
    columnGone = new boolean[columnCount];
    rowChanged = new boolean[rowCount];
    Arrays.fill(rowChanged, true);
  }

  /** Returns whether a is at most b, give or take the tolerance. */
  static boolean atMost(double a, double b) {
    return a <= b || a - b < TOLERANCE * Math.min(Math.abs(a), Math.abs(b)) + 1e-3 * TOLERANCE;
  }

  /** Returns a + b, or zero if only rounding is left of it. */
  static double sum(double a, double b) {
    return Math.abs(a + b) < CANCELLED * Math.abs(a) ? 0 : a + b;
  }

  boolean isEquation(int row) {
    return rowLower[row] == rowUpper[row];
  }

  double bound(int column, byte side) {
    return side == BasisStatus.AT_LOWER ? lower[column] : upper[column];
  }

  /** Returns whether a bound is missing, or follows from one row and the other columns' bounds. */
  boolean isImplied(int column, byte side) {
    double bound = bound(column, side);
    double opposite = bound(column, (byte) -side);
    boolean implied = Double.isInfinite(bound);
    for (int entry = matrix.firstInColumn[column];
        entry != END && !implied;
        entry = matrix.nextInColumn[entry]) {
      int row = matrix.row[entry];
      double a = matrix.value[entry];
      double term =
          side * a > 0
              ? rowLower[row] - activity.greatestWithout(row, a * opposite)
              : rowUpper[row] - activity.leastWithout(row, a * opposite);
      implied = atMost(side * bound, side * term / a);
    }
    return implied;
  }

  /** Sums a row's activity bounds afresh, which clears the rounding of many updates. */
  void recount(int row) {
    activity.clear(row);
    for (int entry = matrix.firstInRow[row]; entry != END; entry = matrix.nextInRow[entry]) {
      int column = matrix.column[entry];
      activity.count(row, matrix.value[entry], lower[column], upper[column], 1);
    }
  }

  void setBounds(int column, double newLower, double newUpper) {
    countColumn(column, -1);
    lower[column] = newLower;
    upper[column] = newUpper;
    countColumn(column, 1);
  }

  /** Adds to a coefficient, which may be zero before or after. */
  void addToEntry(int row, int column, double amount) {
    int entry = matrix.find(row, column);
    if (entry == END) {
      count(matrix.insert(row, column, amount), 1);
      return;
    }
    count(entry, -1);
    matrix.value[entry] = sum(matrix.value[entry], amount);
    if (matrix.value[entry] == 0) {
      matrix.remove(entry);
    } else {
      count(entry, 1);
    }
  }

  void shiftRow(int row, double amount) {
    rowLower[row] = sum(rowLower[row], amount);
    rowUpper[row] = sum(rowUpper[row], amount);
  }

  /** Removes a row. Unless an undo says otherwise, its logical is basic and its dual is zero. */
  void removeRow(int row) {
    for (int entry = matrix.firstInRow[row]; entry != END; entry = matrix.nextInRow[entry]) {
      matrix.remove(entry);
    }
    rowGone[row] = true;
    removed++;
  }

  void removeColumn(int column) {
    for (int entry = matrix.firstInColumn[column];
        entry != END;
        entry = matrix.nextInColumn[entry]) {
      count(entry, -1);
      matrix.remove(entry);
    }
    columnGone[column] = true;
    removed++;
  }

  private void countColumn(int column, int sign) {
    for (int entry = matrix.firstInColumn[column];
        entry != END;
        entry = matrix.nextInColumn[entry]) {
      count(entry, sign);
    }
  }

  private void count(int entry, int sign) {
    int column = matrix.column[entry];
    activity.count(matrix.row[entry], matrix.value[entry], lower[column], upper[column], sign);
    rowChanged[matrix.row[entry]] = true;
  }
}
