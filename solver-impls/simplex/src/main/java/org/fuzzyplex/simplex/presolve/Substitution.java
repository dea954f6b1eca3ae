package org.fuzzyplex.simplex.presolve;

/**
 * An equation is solved for a column whose bounds cannot bind, and the column is eliminated from
 * the objective and all other rows. It comes back basic, which settles the equation's dual.
 */
record Substitution(int row, int column, double pivot, double cost, Line others) implements Undo {

  static void apply(Problem problem, int entry) {
    LinkedMatrix matrix = problem.matrix;
    int row = matrix.row[entry];
    int column = matrix.column[entry];
    double pivot = matrix.value[entry];
    matrix.remove(entry);
    Line equation = Line.ofRow(matrix, row);
    Line others = Line.ofColumn(matrix, column);
    problem.removeRow(row);
    problem.removeColumn(column);
    for (int k = 0; k < others.length(); k++) {
      double multiple = -others.value()[k] / pivot;
      problem.shiftRow(others.index()[k], multiple * problem.rowLower[row]);
      for (int t = 0; t < equation.length(); t++) {
        problem.addToEntry(others.index()[k], equation.index()[t], multiple * equation.value()[t]);
      }
    }
    moveCost(problem, problem.cost[column] / pivot, equation);
    problem.undoStack.add(new Substitution(row, column, pivot, problem.cost[column], others));
  }

  /** Subtracts a multiple of an equation from the objective. */
  private static void moveCost(Problem problem, double multiple, Line equation) {
    for (int t = 0; t < equation.length() && multiple != 0; t++) {
      int j = equation.index()[t];
      problem.cost[j] = Problem.sum(problem.cost[j], -multiple * equation.value()[t]);
    }
  }

  @Override
  public void undo(DualSolution solution) {
    solution.bindEquation(row, (cost - others.dot(solution.dual)) / pivot);
    solution.makeColumnBasic(column);
  }
}
