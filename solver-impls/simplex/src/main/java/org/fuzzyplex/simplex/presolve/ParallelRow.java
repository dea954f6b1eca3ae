package org.fuzzyplex.simplex.presolve;

import org.fuzzyplex.simplex.data.BasisStatus;

/**
 * A row that is a multiple of another passes its bounds on to that one. If such a bound binds, the
 * two trade places.
 */
record ParallelRow(int row, int kept, double multiple, TightenedBounds tightened) implements Undo {

  static void applyAll(Problem problem) {
    Fingerprints.forParallelRows(
        problem.matrix, (row, kept, multiple) -> merge(problem, row, kept, multiple));
  }

  private static int merge(Problem problem, int row, int kept, double multiple) {
    problem.removeRow(row);
    double end = problem.rowLower[row] / multiple;
    double otherEnd = problem.rowUpper[row] / multiple;
    TightenedBounds tightened = TightenedBounds.ofRow(problem, kept, end, otherEnd);
    problem.undoStack.add(new ParallelRow(row, kept, multiple, tightened));
    return kept;
  }

  @Override
  public void undo(DualSolution solution) {
    if (tightened.holds(solution.rowPlace[kept])) {
      solution.rowPlace[row] = DualSolution.mirroredBy(multiple, solution.rowPlace[kept]);
      solution.dual[row] = solution.dual[kept] / multiple;
      solution.rowPlace[kept] = BasisStatus.BASIC;
      solution.dual[kept] = 0;
    }
  }
}
