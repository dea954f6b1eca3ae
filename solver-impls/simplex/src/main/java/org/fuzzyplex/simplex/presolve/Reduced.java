package org.fuzzyplex.simplex.presolve;

import static org.fuzzyplex.simplex.data.BasisStatus.BASIC;
import static org.fuzzyplex.simplex.data.BasisStatus.FREE;
import static org.fuzzyplex.simplex.presolve.LinkedMatrix.END;

import java.util.Arrays;
import java.util.List;
import org.fuzzyplex.simplex.data.BasisStatus;
import org.fuzzyplex.simplex.data.ColumnMatrix;
import org.fuzzyplex.simplex.data.StandardForm;

/** What presolve left of a program, and the way from its basis back to one of the original. */
public final class Reduced {
  private final int originalRowCount;
  private final int originalColumnCount;
  private final int[] originalRow;
  private final int[] originalColumn;
  private final List<Undo> undoStack;
  private final StandardForm form;

  Reduced(Problem problem) {
    originalRowCount = problem.rowCount;
    originalColumnCount = problem.columnCount;
    originalRow = remaining(problem.rowGone);
    originalColumn = remaining(problem.columnGone);
    undoStack = problem.undoStack;
    int columns = originalColumn.length;
    double[] cost = new double[columns + originalRow.length];
    double[] lower = new double[cost.length];
    double[] upper = new double[cost.length];
    for (int j = 0; j < columns; j++) {
      cost[j] = problem.cost[originalColumn[j]];
      lower[j] = problem.lower[originalColumn[j]];
      upper[j] = problem.upper[originalColumn[j]];
    }
    for (int i = 0; i < originalRow.length; i++) {
      lower[columns + i] = -problem.rowUpper[originalRow[i]];
      upper[columns + i] = -problem.rowLower[originalRow[i]];
    }
    form = new StandardForm(compact(problem.matrix), cost, lower, upper);
  }

  private static int[] remaining(boolean[] gone) {
    int[] kept = new int[gone.length];
    int count = 0;
    for (int i = 0; i < gone.length; i++) {
      if (!gone[i]) {
        kept[count++] = i;
      }
    }
    return Arrays.copyOf(kept, count);
  }

  private ColumnMatrix compact(LinkedMatrix matrix) {
    int[] newRow = new int[originalRowCount];
    for (int i = 0; i < originalRow.length; i++) {
      newRow[originalRow[i]] = i;
    }
    int[] start = new int[originalColumn.length + 1];
    for (int j = 0; j < originalColumn.length; j++) {
      start[j + 1] = start[j] + matrix.columnLength[originalColumn[j]];
    }
    int[] row = new int[start[originalColumn.length]];
    double[] value = new double[row.length];
    int place = 0;
    for (int column : originalColumn) {
      for (int entry = matrix.firstInColumn[column];
          entry != END;
          entry = matrix.nextInColumn[entry]) {
        row[place] = newRow[matrix.row[entry]];
        value[place++] = matrix.value[entry];
      }
    }
    return new ColumnMatrix(originalRow.length, start, row, value);
  }

  public StandardForm form() {
    return form;
  }

  /** Returns places for the original program, which are optimal if the given ones are. */
  public byte[] postsolve(byte[] places, double[] duals) {
    DualSolution solution = new DualSolution(originalColumnCount, originalRowCount);
    int columns = originalColumn.length;
    for (int j = 0; j < columns; j++) {
      double reducedCost = places[j] == BASIC ? 0 : form.cost()[j] - form.matrix().dot(j, duals);
      solution.reducedCost[originalColumn[j]] = reducedCost;
      solution.columnPlace[originalColumn[j]] = settled(places, j, reducedCost);
    }
    for (int i = 0; i < originalRow.length; i++) {
      solution.dual[originalRow[i]] = duals[i];
      solution.rowPlace[originalRow[i]] = mirrored(settled(places, columns + i, -duals[i]));
    }
    for (int k = undoStack.size() - 1; k >= 0; k--) {
      undoStack.get(k).undo(solution);
    }
    byte[] original = Arrays.copyOf(solution.columnPlace, originalColumnCount + originalRowCount);
    for (int row = 0; row < originalRowCount; row++) {
      original[originalColumnCount + row] = mirrored(solution.rowPlace[row]);
    }
    return original;
  }

  /** A fixed variable is at both bounds, and the undoing needs the one that its dual favours. */
  private byte settled(byte[] places, int variable, double reducedCost) {
    boolean fixed = form.lower()[variable] == form.upper()[variable];
    return fixed && places[variable] != BASIC
        ? BasisStatus.favouredBy(reducedCost)
        : places[variable];
  }

  /** A logical is its row's activity negated. */
  private static byte mirrored(byte place) {
    return place == FREE ? FREE : (byte) -place;
  }
}
