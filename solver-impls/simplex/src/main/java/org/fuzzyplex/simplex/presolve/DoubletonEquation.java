package org.fuzzyplex.simplex.presolve;

/**
 * In a·x + b·y = c, the bounds of y are passed on to x, and y is substituted. If x ends on a bound
 * that it got from y, then y is the nonbasic one.
 */
record DoubletonEquation(int row, int x, double a, int y, double b, TightenedBounds tightened)
    implements Undo {

  /** Beyond this ratio of the coefficients, the larger is the pivot whatever the fill. */
  private static final double LOPSIDED = 100;

  static void apply(Problem problem, int row) {
    LinkedMatrix matrix = problem.matrix;
    int first = matrix.firstInRow[row];
    int second = matrix.nextInRow[first];
    int pivot = isBetterPivot(matrix, first, second) ? first : second;
    int kept = first + second - pivot;
    int x = matrix.column[kept];
    int y = matrix.column[pivot];
    double a = matrix.value[kept];
    double b = matrix.value[pivot];
    double c = problem.rowLower[row];
    double end = Problem.sum(c, -b * problem.lower[y]) / a;
    double otherEnd = Problem.sum(c, -b * problem.upper[y]) / a;
    TightenedBounds tightened = TightenedBounds.ofColumn(problem, x, end, otherEnd);
    problem.undoStack.add(new DoubletonEquation(row, x, a, y, b, tightened));
    Substitution.apply(problem, pivot);
  }

  private static boolean isBetterPivot(LinkedMatrix matrix, int entry, int other) {
    double ratio = Math.abs(matrix.value[entry] / matrix.value[other]);
    int saved =
        matrix.columnLength[matrix.column[other]] - matrix.columnLength[matrix.column[entry]];
    boolean bySize = ratio > LOPSIDED || ratio < 1 / LOPSIDED || saved == 0;
    return bySize ? ratio > 1 : saved > 0;
  }

  @Override
  public void undo(DualSolution solution) {
    if (tightened.holds(solution.columnPlace[x])) {
      double change = solution.reducedCost[x] / a;
      solution.bindEquation(row, solution.dual[row] + change);
      solution.reducedCost[y] = -b * change;
      solution.columnPlace[y] = DualSolution.mirroredBy(-a * b, solution.columnPlace[x]);
      solution.makeColumnBasic(x);
    }
  }
}
