package org.fuzzyplex.solver;

import java.util.Objects;

/**
 * Finds a column that improves the objective and that no bound or row stops. A backend overlooks it
 * when its cost is below the backend's tolerance, but signs alone show it, with no tolerance.
 */
public final class UnboundedColumns {
  private UnboundedColumns() {}

  /** Returns "unbounded" in place of an optimum that such a column refutes. */
  public static Answer correct(LinearProgram program, Answer answer) {
    Objects.requireNonNull(program);
    if (answer.status() != Status.OPTIMAL) {
      return answer;
    }
    for (int column = 0; column < program.columnCount(); column++) {
      double direction = -program.sense().sign() * Math.signum(program.cost(column));
      if (direction != 0 && isOpen(program, column, direction)) {
        double[] ray = new double[program.columnCount()];
        ray[column] = direction;
        return Answer.unbounded(answer.values(), ray);
      }
    }
    return answer;
  }

  private static boolean isOpen(LinearProgram program, int column, double direction) {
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
