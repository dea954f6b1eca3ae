package org.fuzzyplex.internal.crisp.backend;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntConsumer;
import org.fuzzyplex.solver.LinearProgram;
import org.fuzzyplex.solver.SparseMatrix;

/**
 * Shows without a solve that further rows of a conflict are needed (Belov and Marques-Silva, 2011).
 * A point that breaks just one row shows that this row is needed. If moving one column mends that
 * row and breaks just one other, the other is needed too, and so on from there.
 */
final class ModelRotation {
  /** Keeps the recursion within a thread's stack. */
  private static final int DEEPEST = 500;

  /** The share by which a row may be missed, since many moves have added to its activity. */
  private static final double ROUNDING = 1e-9;

  private record Term(int column, double coefficient) {}

  private final SparseMatrix matrix;
  private final List<List<Term>> rows = new ArrayList<>();

  ModelRotation(SparseMatrix matrix) {
    this.matrix = matrix;
    while (rows.size() < matrix.rowCount()) {
      rows.add(new ArrayList<>());
    }
    for (int column = 0; column < matrix.columnCount(); column++) {
      for (int entry = matrix.start(column); entry < matrix.end(column); entry++) {
        rows.get(matrix.row(entry)).add(new Term(column, matrix.value(entry)));
      }
    }
  }

  /**
   * Reports the rows that a point leads to, if it breaks just one.
   *
   * @param program has this matrix, and no plan
   * @param needed is told of each row that is needed
   */
  void from(LinearProgram program, double[] point, IntConsumer needed) {
    Walk walk = new Walk(program, point, needed);
    List<Integer> broken = new ArrayList<>();
    for (int row = 0; row < rows.size(); row++) {
      if (walk.isBroken(row)) {
        broken.add(row);
      }
    }
    if (broken.size() == 1) {
      walk.mend(broken.get(0), 0);
    }
  }

  private final class Walk {
    private final LinearProgram program;
    private final double[] point;
    private final double[] activities;
    private final BitSet visited = new BitSet();
    private final IntConsumer needed;

    Walk(LinearProgram program, double[] point, IntConsumer needed) {
      this.program = program;
      this.point = point;
      this.needed = needed;
      activities = matrix.times(point);
    }

    void mend(int row, int depth) {
      visited.set(row);
      needed.accept(row);
      double shortfall = shortfall(row);
      for (Term term : rows.get(row)) {
        double step = shortfall / term.coefficient;
        double value = point[term.column] + step;
        if (value >= program.columnLower(term.column)
            && value <= program.columnUpper(term.column)
            && (!program.isInteger(term.column) || value == Math.rint(value))) {
          move(term.column, step);
          int other = onlyBroken(term.column);
          if (other >= 0 && !visited.get(other) && depth < DEEPEST) {
            mend(other, depth + 1);
          }
          move(term.column, -step);
        }
      }
    }

    private void move(int column, double step) {
      point[column] += step;
      for (int entry = matrix.start(column); entry < matrix.end(column); entry++) {
        activities[matrix.row(entry)] += step * matrix.value(entry);
      }
    }

    /** Returns the one row of a column that is broken, or −1 if there are more or none. */
    private int onlyBroken(int column) {
      int found = -1;
      int count = 0;
      for (int entry = matrix.start(column); entry < matrix.end(column); entry++) {
        if (isBroken(matrix.row(entry))) {
          found = matrix.row(entry);
          count++;
        }
      }
      return count == 1 ? found : -1;
    }

    boolean isBroken(int row) {
      return Math.abs(shortfall(row)) > ROUNDING * Math.max(1, Math.abs(activities[row]));
    }

    /** Returns what must be added to a row's activity for it to hold. */
    private double shortfall(int row) {
      double activity = activities[row];
      return Math.max(program.rowLower(row), Math.min(program.rowUpper(row), activity)) - activity;
    }
  }
}
