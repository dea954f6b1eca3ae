package org.fuzzyplex.simplex.presolve;

import org.fuzzyplex.simplex.data.BasisStatus;

/**
 * A column of no cost whose only entry is in an equation is that row's slack: its bounds turn the
 * equation into a range.
 */
record SlackColumn(int row, int column, double coefficient) implements Undo {

  static void apply(Problem problem, int column) {
    int entry = problem.matrix.firstInColumn[column];
    int row = problem.matrix.row[entry];
    double a = problem.matrix.value[entry];
    double end = Problem.sum(problem.rowLower[row], -a * problem.lower[column]);
    double otherEnd = Problem.sum(problem.rowLower[row], -a * problem.upper[column]);
    problem.removeColumn(column);
    problem.rowLower[row] = Math.min(end, otherEnd);
    problem.rowUpper[row] = Math.max(end, otherEnd);
    problem.undoStack.add(new SlackColumn(row, column, a));
  }

  @Override
  public void undo(DualSolution solution) {
    byte place = solution.rowPlace[row];
    solution.columnPlace[column] =
        place == BasisStatus.FREE ? place : DualSolution.mirroredBy(-coefficient, place);
    solution.reducedCost[column] = -coefficient * solution.dual[row];
    solution.bindEquation(row, solution.dual[row]);
  }
}
