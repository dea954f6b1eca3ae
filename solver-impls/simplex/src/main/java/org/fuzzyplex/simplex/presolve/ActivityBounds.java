package org.fuzzyplex.simplex.presolve;

/**
 * The least and greatest activity of each row, given the bounds of its columns. Infinite terms are
 * counted apart from the sum of the finite ones, so that any term can be taken out again.
 */
final class ActivityBounds {
  private final double[] leastSum;
  private final double[] greatestSum;
  private final int[] leastInfinities;
  private final int[] greatestInfinities;

  ActivityBounds(int rowCount) {
    leastSum = new double[rowCount];
    greatestSum = new double[rowCount];
    leastInfinities = new int[rowCount];
    greatestInfinities = new int[rowCount];
  }

  void clear(int row) {
    leastSum[row] = 0;
    greatestSum[row] = 0;
    leastInfinities[row] = 0;
    greatestInfinities[row] = 0;
  }

  /** Counts a term a·x with x in [lower, upper]: in with sign 1, and out with sign −1. */
  void count(int row, double a, double lower, double upper, int sign) {
    double least = a * (a > 0 ? lower : upper);
    double greatest = a * (a > 0 ? upper : lower);
    if (Double.isInfinite(least)) {
      leastInfinities[row] += sign;
    } else {
      leastSum[row] += sign * least;
    }
    if (Double.isInfinite(greatest)) {
      greatestInfinities[row] += sign;
    } else {
      greatestSum[row] += sign * greatest;
    }
  }

  double least(int row) {
    return leastWithout(row, 0);
  }

  double greatest(int row) {
    return greatestWithout(row, 0);
  }

  /** Returns the least activity of the other terms, given the least value of one. */
  double leastWithout(int row, double term) {
    if (Double.isInfinite(term)) {
      return leastInfinities[row] == 1 ? leastSum[row] : Double.NEGATIVE_INFINITY;
    }
    return leastInfinities[row] == 0 ? leastSum[row] - term : Double.NEGATIVE_INFINITY;
  }

  /** Returns the greatest activity of the other terms, given the greatest value of one. */
  double greatestWithout(int row, double term) {
    if (Double.isInfinite(term)) {
      return greatestInfinities[row] == 1 ? greatestSum[row] : Double.POSITIVE_INFINITY;
    }
    return greatestInfinities[row] == 0 ? greatestSum[row] - term : Double.POSITIVE_INFINITY;
  }
}
