package org.fuzzyplex.simplex.presolve;

/** A row with one entry becomes bounds on its column. If such a bound binds, the row does. */
record SingletonRow(int row, int column, double coefficient, TightenedBounds tightened)
    implements Undo {

  static void apply(Problem problem, int row) {
    int entry = problem.matrix.firstInRow[row];
    int column = problem.matrix.column[entry];
    double a = problem.matrix.value[entry];
    problem.removeRow(row);
    TightenedBounds tightened =
        TightenedBounds.ofColumn(
            problem, column, problem.rowLower[row] / a, problem.rowUpper[row] / a);
    problem.undoStack.add(new SingletonRow(row, column, a, tightened));
  }

  @Override
  public void undo(DualSolution solution) {
    if (tightened.holds(solution.columnPlace[column])) {
      solution.rowPlace[row] = DualSolution.mirroredBy(coefficient, solution.columnPlace[column]);
      solution.dual[row] = solution.reducedCost[column] / coefficient;
      solution.makeColumnBasic(column);
    }
  }
}
