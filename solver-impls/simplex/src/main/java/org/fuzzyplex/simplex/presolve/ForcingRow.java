package org.fuzzyplex.simplex.presolve;

/**
 * A row that holds only with every column at one extreme fixes them all. Its dual is the least that
 * gives each of their reduced costs the right sign, and the column that decides it becomes basic.
 *
 * @param side the bound of the row that its activity can only just reach
 */
record ForcingRow(int row, byte side, Line entries) implements Undo {

  static void apply(Problem problem, int row, byte side) {
    Line entries = Line.ofRow(problem.matrix, row);
    ForcingRow reduction = new ForcingRow(row, side, entries);
    problem.undoStack.add(reduction);
    problem.removeRow(row);
    for (int k = 0; k < entries.length(); k++) {
      FixedColumn.apply(problem, entries.index()[k], reduction.forcedPlace(k));
    }
  }

  private byte forcedPlace(int k) {
    return DualSolution.mirroredBy(-entries.value()[k], side);
  }

  @Override
  public void undo(DualSolution solution) {
    double dual = 0;
    int deciding = -1;
    for (int k = 0; k < entries.length(); k++) {
      double needed = solution.reducedCost[entries.index()[k]] / entries.value()[k];
      if (side * needed > side * dual) {
        dual = needed;
        deciding = entries.index()[k];
      }
    }
    for (int k = 0; k < entries.length(); k++) {
      solution.reducedCost[entries.index()[k]] -= dual * entries.value()[k];
      solution.columnPlace[entries.index()[k]] = forcedPlace(k);
    }
    if (deciding >= 0) {
      solution.dual[row] = dual;
      solution.rowPlace[row] = side;
      solution.makeColumnBasic(deciding);
    }
  }
}
