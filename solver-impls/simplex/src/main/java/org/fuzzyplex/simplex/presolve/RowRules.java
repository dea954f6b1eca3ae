package org.fuzzyplex.simplex.presolve;

import static org.fuzzyplex.simplex.presolve.Problem.atMost;

import org.fuzzyplex.simplex.data.BasisStatus;

/** Looks at each changed row for the reductions that its length and its activity bounds allow. */
final class RowRules {
  private RowRules() {}

  static void applyAll(Problem problem) {
    for (int row = 0; row < problem.rowCount && !problem.hopeless; row++) {
      if (problem.rowChanged[row] && !problem.rowGone[row]) {
        problem.rowChanged[row] = false;
        apply(problem, row);
      }
    }
  }

  private static void apply(Problem problem, int row) {
    problem.recount(row);
    double least = problem.activity.least(row);
    double greatest = problem.activity.greatest(row);
    double lower = problem.rowLower[row];
    double upper = problem.rowUpper[row];
    int length = problem.matrix.rowLength[row];
    if (!atMost(least, upper) || !atMost(lower, greatest)) {
      problem.hopeless = true;
    } else if (atMost(lower, least) && atMost(greatest, upper)) {
      problem.removeRow(row);
    } else if (length == 1) {
      SingletonRow.apply(problem, row);
    } else if (atMost(upper, least)) {
      ForcingRow.apply(problem, row, BasisStatus.AT_UPPER);
    } else if (atMost(greatest, lower)) {
      ForcingRow.apply(problem, row, BasisStatus.AT_LOWER);
    } else if (length == 2 && problem.isEquation(row)) {
      DoubletonEquation.apply(problem, row);
    }
  }
}
