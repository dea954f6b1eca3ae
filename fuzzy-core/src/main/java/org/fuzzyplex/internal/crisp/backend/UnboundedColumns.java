package org.fuzzyplex.internal.crisp.backend;

import org.jspecify.annotations.Nullable;
import org.fuzzyplex.internal.crisp.CrispProgram;
import org.fuzzyplex.solver.Answer;
import org.fuzzyplex.solver.LinearProgram;
import org.fuzzyplex.solver.SparseMatrix;
import org.fuzzyplex.solver.Status;

/** Finds the columns along which an objective improves without end. */
final class UnboundedColumns {
  private UnboundedColumns() {}

  /**
   * Returns "unbounded" in place of an optimum if a column improves the objective and no bound or
   * row stops it. A backend overlooks such a column when its cost is below the backend's tolerance,
   * but the signs of its entries show it exactly.
   */
  static Answer correct(LinearProgram program, Answer answer) {
    if (answer.status() != Status.OPTIMAL) {
      return answer;
    }
    for (int column = 0; column < program.columnCount(); column++) {
      double direction = -program.sense().sign() * Math.signum(program.cost(column));
      if (direction != 0 && isUnlimited(program, column, direction)) {
        double[] ray = new double[program.columnCount()];
        ray[column] = direction;
        return Answer.unbounded(answer.values(), ray);
      }
    }
    return answer;
  }

  /** Names the column that adds most to the objective along the answer's ray, if it has one. */
  static @Nullable String reason(CrispProgram program, Answer answer) {
    LinearProgram linear = program.linear();
    double[] ray = answer.ray().orElse(new double[0]);
    int driver = -1;
    double most = 0;
    for (int column = 0; column < ray.length; column++) {
      double gain = -linear.sense().sign() * linear.cost(column) * ray[column];
      if (gain > most) {
        most = gain;
        driver = column;
      }
    }
    if (driver < 0) {
      return null;
    }
    return program.firstObjective().name()
        + " improves without end as "
        + program.columnName(driver)
        + (ray[driver] > 0 ? " grows" : " falls");
  }

  private static boolean isUnlimited(LinearProgram program, int column, double direction) {
    double bound = direction > 0 ? program.columnUpper(column) : program.columnLower(column);
    SparseMatrix matrix = program.matrix();
    for (int entry = matrix.start(column);
        Double.isInfinite(bound) && entry < matrix.end(column);
        entry++) {
      double change = direction * matrix.value(entry);
      if (change != 0) {
        int row = matrix.row(entry);
        bound = change > 0 ? program.rowUpper(row) : program.rowLower(row);
      }
    }
    return Double.isInfinite(bound);
  }
}
