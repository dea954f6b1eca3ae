package org.fuzzyplex.internal.crisp;

import java.util.Arrays;
import org.fuzzyplex.solver.LinearProgram;
import org.fuzzyplex.solver.SparseMatrix;

/**
 * Lowers the columns that a reading added to bound something from above, such as n ≥ max(0, −x).
 * Where their rows have room, a backend may leave them larger than they need be, which would
 * overstate the activity of those rows.
 */
public final class HelperColumns {
  private HelperColumns() {}

  /**
   * Returns the plan with each continuous column from {@code first} on that costs nothing as low as
   * the rows allow, the others being held. Only a row that stands for none of the model's counts as
   * defining a column, so one that has no such row stays.
   */
  public static double[] lowered(CrispProgram program, int first, double[] plan) {
    LinearProgram linear = program.linear();
    if (first == linear.columnCount()) {
      return plan;
    }
    SparseMatrix matrix = linear.matrix();
    double[] values = Arrays.copyOf(plan, linear.columnCount());
    program.settlers().forEach(settler -> settler.accept(values));
    double[] activity = matrix.times(values);
    for (int column = first; column < values.length; column++) {
      double room = values[column] - linear.columnLower(column);
      boolean defined = false;
      for (int entry = matrix.start(column); entry < matrix.end(column); entry++) {
        int row = matrix.row(entry);
        double bound = matrix.value(entry) > 0 ? linear.rowLower(row) : linear.rowUpper(row);
        room = Math.min(room, (activity[row] - bound) / matrix.value(entry));
        defined |= program.owner(row) == CrispProgram.NO_OWNER && Double.isFinite(bound);
      }
      if (defined && room > 0 && !linear.isInteger(column) && isFree(program, column)) {
        values[column] -= room;
        for (int entry = matrix.start(column); entry < matrix.end(column); entry++) {
          activity[matrix.row(entry)] -= room * matrix.value(entry);
        }
      }
    }
    return values;
  }

  private static boolean isFree(CrispProgram program, int column) {
    for (CrispObjective objective : program.objectives()) {
      if (column < objective.costs().length && objective.costs()[column] != 0) {
        return false;
      }
    }
    return true;
  }
}
