package org.fuzzyplex.simplex.presolve;

import static org.fuzzyplex.simplex.data.BasisStatus.AT_LOWER;
import static org.fuzzyplex.simplex.data.BasisStatus.AT_UPPER;
import static org.fuzzyplex.simplex.presolve.LinkedMatrix.END;

/**
 * Substitutes the columns that are implied free: their rows and the other columns' bounds already
 * keep them within their own. A substitution must have a stable pivot, and may add few entries.
 */
final class FreeColumns {
  private static final int MOST_FILL = 4;
  private static final int MOST_PRODUCTS = 200;
  private static final double STABLE_SHARE = 0.01;

  private final Problem problem;
  private final LinkedMatrix matrix;

  FreeColumns(Problem problem) {
    this.problem = problem;
    matrix = problem.matrix;
  }

  /** Tries the columns with up to so many entries. */
  void applyAll(int longest) {
    for (int column = 0; column < problem.columnCount && !problem.hopeless; column++) {
      int length = matrix.columnLength[column];
      if (length == 1) {
        applyToSingleton(column);
      } else if (length > 1 && length <= longest) {
        int pivot = shortestEquation(column);
        if (pivot != END && isImpliedFree(column) && isStable(pivot) && addsFewEntries(pivot)) {
          Substitution.apply(problem, pivot);
        }
      }
    }
  }

  /** A free column with one entry sets its row's dual to c/a, whose sign picks the side. */
  private void applyToSingleton(int column) {
    int entry = matrix.firstInColumn[column];
    int row = matrix.row[entry];
    boolean freeRow =
        Double.isInfinite(problem.rowLower[row]) && Double.isInfinite(problem.rowUpper[row]);
    if (freeRow || !isImpliedFree(column)) {
      return;
    }
    if (!problem.isEquation(row)) {
      double dual = problem.cost[column] / matrix.value[entry];
      boolean lower = dual == 0 ? Double.isFinite(problem.rowLower[row]) : dual > 0;
      BindingRow.apply(problem, row, lower ? AT_LOWER : AT_UPPER);
    }
    if (!problem.hopeless) {
      Substitution.apply(problem, entry);
    }
  }

  private int shortestEquation(int column) {
    int best = END;
    int shortest = MOST_PRODUCTS / (matrix.columnLength[column] - 1) + 2;
    for (int entry = matrix.firstInColumn[column];
        entry != END;
        entry = matrix.nextInColumn[entry]) {
      int row = matrix.row[entry];
      if (matrix.rowLength[row] < shortest && problem.isEquation(row)) {
        best = entry;
        shortest = matrix.rowLength[row];
      }
    }
    return best;
  }

  private boolean isImpliedFree(int column) {
    return problem.isImplied(column, AT_LOWER) && problem.isImplied(column, AT_UPPER);
  }

  /** The pivot must not be small against both its row and its column. */
  private boolean isStable(int pivot) {
    double limit = Math.abs(matrix.value[pivot]) / STABLE_SHARE;
    return allWithin(limit, matrix.firstInRow[matrix.row[pivot]], matrix.nextInRow)
        || allWithin(limit, matrix.firstInColumn[matrix.column[pivot]], matrix.nextInColumn);
  }

  private boolean allWithin(double limit, int first, int[] next) {
    int entry = first;
    while (entry != END && Math.abs(matrix.value[entry]) <= limit) {
      entry = next[entry];
    }
    return entry == END;
  }

  private boolean addsFewEntries(int pivot) {
    int row = matrix.row[pivot];
    int column = matrix.column[pivot];
    int allowed = MOST_FILL + matrix.rowLength[row] + matrix.columnLength[column] - 1;
    if ((matrix.rowLength[row] - 1) * (matrix.columnLength[column] - 1) <= allowed) {
      return true;
    }
    for (int down = matrix.firstInColumn[column]; down != END; down = matrix.nextInColumn[down]) {
      for (int across = matrix.firstInRow[row]; across != END; across = matrix.nextInRow[across]) {
        if (matrix.find(matrix.row[down], matrix.column[across]) == END && --allowed < 0) {
          return false;
        }
      }
    }
    return true;
  }
}
