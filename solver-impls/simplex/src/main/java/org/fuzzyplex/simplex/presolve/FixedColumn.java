package org.fuzzyplex.simplex.presolve;

import org.fuzzyplex.simplex.data.BasisStatus;

/** A column that stays at one of its bounds moves into the bounds of its rows. */
record FixedColumn(int column, byte place, boolean bothBounds, double cost, Line entries)
    implements Undo {

  static void apply(Problem problem, int column, byte place) {
    double value = problem.bound(column, place);
    Line entries = Line.ofColumn(problem.matrix, column);
    if (Double.isInfinite(value)) {
      problem.hopeless = true;
      problem.hasRay = true;
      return;
    }
    for (int k = 0; k < entries.length() && value != 0; k++) {
      problem.shiftRow(entries.index()[k], -entries.value()[k] * value);
    }
    boolean bothBounds = problem.lower[column] == problem.upper[column];
    problem.undoStack.add(
        new FixedColumn(column, place, bothBounds, problem.cost[column], entries));
    problem.removeColumn(column);
  }

  @Override
  public void undo(DualSolution solution) {
    double reducedCost = cost - entries.dot(solution.dual);
    solution.reducedCost[column] = reducedCost;
    solution.columnPlace[column] = bothBounds ? BasisStatus.favouredBy(reducedCost) : place;
  }
}
