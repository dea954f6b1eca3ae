package org.fuzzyplex.internal.ortools;

import org.fuzzyplex.solver.Answer;
import org.fuzzyplex.solver.AnswerChecker;
import org.fuzzyplex.solver.LinearProgram;
import org.fuzzyplex.solver.SparseMatrix;

/**
 * The directions in which a feasible point can move for ever. A feasible program is unbounded
 * exactly when one of them improves the objective. With rational data that holds for integer
 * programs too (Meyer's theorem).
 */
final class RecessionCone {
  private RecessionCone() {}

  /** Returns whether any column can improve the objective without meeting its own bound. */
  static boolean mayImprove(LinearProgram program) {
    for (int column = 0; column < program.columnCount(); column++) {
      double cost = program.sense().sign() * program.cost(column);
      double bound = cost > 0 ? program.columnLower(column) : program.columnUpper(column);
      if (cost != 0 && Double.isInfinite(bound)) {
        return true;
      }
    }
    return false;
  }

  /** Returns whether the checker would accept the ray, given a feasible point to start from. */
  static boolean improvesForEver(LinearProgram program, double[] ray) {
    Answer fromOrigin = Answer.unbounded(new double[ray.length], ray);
    return AnswerChecker.fault(cone(program, Double.POSITIVE_INFINITY), fromOrigin).isEmpty();
  }

  /** Returns the program of the best direction with entries from −1 to 1. It has an optimum. */
  static LinearProgram bestDirection(LinearProgram program) {
    return cone(program, 1);
  }

  private static LinearProgram cone(LinearProgram program, double reach) {
    LinearProgram.Builder cone = LinearProgram.builder(program.sense());
    for (int row = 0; row < program.rowCount(); row++) {
      cone.addRow(homogeneous(program.rowLower(row)), homogeneous(program.rowUpper(row)));
    }
    SparseMatrix matrix = program.matrix();
    for (int column = 0; column < program.columnCount(); column++) {
      cone.addColumn(
          program.cost(column),
          Math.max(-reach, homogeneous(program.columnLower(column))),
          Math.min(reach, homogeneous(program.columnUpper(column))));
      for (int entry = matrix.start(column); entry < matrix.end(column); entry++) {
        cone.addEntry(matrix.row(entry), column, matrix.value(entry));
      }
    }
    return cone.build();
  }

  private static double homogeneous(double bound) {
    return Double.isFinite(bound) ? 0 : bound;
  }
}
