package org.fuzzyplex.simplex.presolve;

import org.fuzzyplex.simplex.data.BasisStatus;

/** An inequality that some optimum meets at a known side becomes an equation. */
record BindingRow(int row, byte side) implements Undo {

  static void apply(Problem problem, int row, byte side) {
    double bound = side == BasisStatus.AT_LOWER ? problem.rowLower[row] : problem.rowUpper[row];
    if (Double.isInfinite(bound)) {
      problem.hopeless = true;
      problem.hasRay = true;
      return;
    }
    problem.rowLower[row] = bound;
    problem.rowUpper[row] = bound;
    problem.rowChanged[row] = true;
    problem.undoStack.add(new BindingRow(row, side));
  }

  @Override
  public void undo(DualSolution solution) {
    if (solution.rowPlace[row] != BasisStatus.BASIC) {
      solution.rowPlace[row] = side;
    }
  }
}
