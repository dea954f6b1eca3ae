package org.fuzzyplex.simplex.presolve;

import static org.fuzzyplex.simplex.data.BasisStatus.AT_LOWER;
import static org.fuzzyplex.simplex.data.BasisStatus.AT_UPPER;

/** Which bounds of a row or a column a reduction has taken over from elsewhere. */
record TightenedBounds(boolean lower, boolean upper) {
  /** Intersects a column's bounds with the range between two ends, given in either order. */
  static TightenedBounds ofColumn(Problem problem, int column, double end, double otherEnd) {
    double[] bounds = {problem.lower[column], problem.upper[column]};
    TightenedBounds tightened = intersect(problem, bounds, end, otherEnd);
    if (tightened.lower || tightened.upper) {
      problem.setBounds(column, bounds[0], bounds[1]);
    }
    return tightened;
  }

  /** Likewise for a row. */
  static TightenedBounds ofRow(Problem problem, int row, double end, double otherEnd) {
    double[] bounds = {problem.rowLower[row], problem.rowUpper[row]};
    TightenedBounds tightened = intersect(problem, bounds, end, otherEnd);
    problem.rowLower[row] = bounds[0];
    problem.rowUpper[row] = bounds[1];
    problem.rowChanged[row] = true;
    return tightened;
  }

  private static TightenedBounds intersect(
      Problem problem, double[] bounds, double end, double otherEnd) {
    boolean lower = !Problem.atMost(Math.min(end, otherEnd), bounds[0]);
    boolean upper = !Problem.atMost(bounds[1], Math.max(end, otherEnd));
    bounds[0] = lower ? Math.min(end, otherEnd) : bounds[0];
    bounds[1] = upper ? Math.max(end, otherEnd) : bounds[1];
    if ((lower || upper) && Problem.atMost(bounds[1], bounds[0])) {
      problem.hopeless |= !Problem.atMost(bounds[0], bounds[1]);
      bounds[lower ? 0 : 1] = bounds[lower ? 1 : 0];
    }
    return new TightenedBounds(lower, upper);
  }

  /** Returns whether a variable at this place stands on a bound that was taken over. */
  boolean holds(byte place) {
    return place == AT_LOWER ? lower : place == AT_UPPER && upper;
  }
}
