package org.fuzzyplex.solver;

import static org.fuzzyplex.solver.AnswerChecker.TOLERANCE;

import java.util.Optional;

/** Checks that an answer's point is feasible and has the stated objective. */
final class PointCheck {
  /** The share of a sum's terms that may be lost when they cancel. */
  private static final double CANCELLATION = 1e-9;

  /** The same for huge values, where the larger share would excuse whole units. */
  private static final double ROUNDING = 1e-12;

  private PointCheck() {}

  static Optional<String> fault(LinearProgram program, Answer answer) {
    double[] point = answer.values();
    Optional<String> fault = AnswerChecker.malformed("values", point, program.columnCount());
    if (fault.isEmpty()) {
      fault = columnFault(program, point);
    }
    if (fault.isEmpty()) {
      fault = rowFault(program, point);
    }
    if (fault.isEmpty() && answer.status() != Status.UNBOUNDED) {
      fault = objectiveFault(program, point, answer.objective());
    }
    return fault;
  }

  private static Optional<String> columnFault(LinearProgram program, double[] point) {
    for (int column = 0; column < point.length; column++) {
      double value = point[column];
      double lower = program.columnLower(column);
      double upper = program.columnUpper(column);
      double slack = TOLERANCE * Math.max(1, Math.abs(value));
      if (value < lower - slack || value > upper + slack) {
        return outside("column " + column, value, lower, upper);
      }
      if (program.isInteger(column) && Math.abs(value - Math.rint(value)) > 10 * TOLERANCE) {
        return Optional.of("column " + column + " must be whole, but is " + value);
      }
    }
    return Optional.empty();
  }

  private static Optional<String> rowFault(LinearProgram program, double[] point) {
    SparseMatrix matrix = program.matrix();
    double[] activity = new double[program.rowCount()];
    double[] error = new double[program.rowCount()];
    double[] largest = new double[program.rowCount()];
    for (int column = 0; column < point.length; column++) {
      for (int entry = matrix.start(column); entry < matrix.end(column); entry++) {
        int row = matrix.row(entry);
        activity[row] += matrix.value(entry) * point[column];
        error[row] += Math.abs(matrix.value(entry)) * error(point[column]);
        largest[row] = Math.max(largest[row], Math.abs(matrix.value(entry)));
      }
    }
    for (int row = 0; row < activity.length; row++) {
      // A row of tiny coefficients is held to its own unit, or any point would pass.
      double unit = largest[row] == 0 ? 1 : Math.min(1, largest[row]);
      double slack = TOLERANCE * Math.max(unit, Math.abs(activity[row])) + error[row];
      double lower = program.rowLower(row);
      double upper = program.rowUpper(row);
      if (!(Double.isFinite(slack)
          && activity[row] >= lower - slack
          && activity[row] <= upper + slack)) {
        return outside("row " + row, activity[row], lower, upper);
      }
    }
    return Optional.empty();
  }

  /** Returns by how much a solver's arithmetic may have moved a value. */
  private static double error(double value) {
    return Math.min(TOLERANCE, CANCELLATION * Math.abs(value)) + ROUNDING * Math.abs(value);
  }

  private static Optional<String> objectiveFault(
      LinearProgram program, double[] point, double stated) {
    double error = error(program.constant());
    for (int column = 0; column < point.length; column++) {
      error += Math.abs(program.cost(column)) * error(point[column]);
    }
    double actual = program.objectiveAt(point);
    double slack = TOLERANCE * Math.max(1, Math.abs(actual)) + error;
    return Double.isFinite(actual) && Math.abs(actual - stated) <= slack
        ? Optional.empty()
        : Optional.of("the objective is given as " + stated + ", but the values make it " + actual);
  }

  private static Optional<String> outside(String what, double value, double lower, double upper) {
    return Optional.of(what + " is " + value + ", outside [" + lower + ", " + upper + "]");
  }
}
