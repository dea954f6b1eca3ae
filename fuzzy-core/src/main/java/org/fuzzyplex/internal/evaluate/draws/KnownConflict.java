package org.fuzzyplex.internal.evaluate.draws;

import org.fuzzyplex.solver.LinearProgram;
import org.fuzzyplex.solver.SparseMatrix;

/**
 * Farkas' proof that one draw has no plan, which often serves others that have the same matrix.
 *
 * @param multipliers y, where a positive yᵢ takes row i at its lower bound
 * @param reach the greatest yᵀAx within the bounds of the columns
 */
record KnownConflict(double[] multipliers, double reach) {
  /** Terms that cancel to this share of their size leave nothing. */
  private static final double CANCELLED = 1e-9;

  static KnownConflict of(LinearProgram program, double[] multipliers) {
    SparseMatrix matrix = program.matrix();
    double reach = 0;
    for (int column = 0; column < program.columnCount(); column++) {
      double net = 0;
      double size = 0;
      for (int entry = matrix.start(column); entry < matrix.end(column); entry++) {
        double term = multipliers[matrix.row(entry)] * matrix.value(entry);
        net += term;
        size += Math.abs(term);
      }
      if (Math.abs(net) > CANCELLED * size) {
        reach += net * (net > 0 ? program.columnUpper(column) : program.columnLower(column));
      }
    }
    return new KnownConflict(multipliers, reach);
  }

  /** Returns whether it refutes these bounds of the rows, even with each eased by its rounding. */
  boolean refutes(double[] lower, double[] upper, double[] rounding) {
    double needed = 0;
    for (int row = 0; row < multipliers.length; row++) {
      double y = multipliers[row];
      if (y != 0) {
        needed += y * (y > 0 ? lower[row] - rounding[row] : upper[row] + rounding[row]);
      }
    }
    return needed > reach;
  }
}
