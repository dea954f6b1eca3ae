package org.fuzzyplex.benchmarks.exact;

import static org.apache.commons.math3.fraction.BigFraction.MINUS_ONE;
import static org.apache.commons.math3.fraction.BigFraction.ZERO;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;

/**
 * Maximises c·x with Ax ≤ b and x ≥ 0, in exact fractions. It is the textbook simplex on a
 * dictionary, with Bland's rule, and shares no code with the backends that it judges.
 *
 * <p>Row i reads basic[i] = last entry − Σ entry j · nonbasic[j]. Below the constraints stand the
 * objective, and that of phase one, which drives an auxiliary variable to zero.
 */
final class RationalSimplex {
  private static final int AUXILIARY = -1;

  private final BigFraction[][] table;
  private final int[] basic;
  private final int[] nonbasic;
  private final int rows;
  private final int last;

  private RationalSimplex(BigFraction[][] matrix, BigFraction[] limits, BigFraction[] costs) {
    rows = limits.length;
    last = costs.length + 1;
    basic = IntStream.range(costs.length, costs.length + rows).toArray();
    nonbasic = IntStream.range(AUXILIARY, costs.length).toArray();
    table = new BigFraction[rows + 2][last + 1];
    Arrays.stream(table).forEach(row -> Arrays.fill(row, ZERO));
    for (int row = 0; row < rows; row++) {
      table[row][0] = MINUS_ONE;
      for (int column = 0; column < costs.length; column++) {
        table[row][column + 1] = matrix[row][column];
      }
      table[row][last] = limits[row];
    }
    for (int column = 0; column < costs.length; column++) {
      table[rows][column + 1] = costs[column].negate();
    }
    table[rows + 1][0] = BigFraction.ONE;
  }

  /**
   * Returns the maximum, or nothing if the rows cannot hold.
   *
   * @throws IllegalArgumentException if the program is unbounded
   */
  static Optional<BigFraction> maximum(
      BigFraction[][] matrix, BigFraction[] limits, BigFraction[] costs) {
    RationalSimplex simplex = new RationalSimplex(matrix, limits, costs);
    if (!simplex.findVertex()) {
      return Optional.empty();
    }
    simplex.optimise(simplex.rows);
    return Optional.of(simplex.table[simplex.rows][simplex.last]);
  }

  private boolean findVertex() {
    int worst = 0;
    for (int row = 1; row < rows; row++) {
      worst = table[row][last].compareTo(table[worst][last]) < 0 ? row : worst;
    }
    if (rows == 0 || sign(worst, last) >= 0) {
      return true;
    }
    pivot(worst, 0);
    // Bland's rule lets the auxiliary variable leave first, so it is nonbasic once it is zero.
    optimise(rows + 1);
    return sign(rows + 1, last) == 0;
  }

  private void optimise(int objective) {
    for (int column = entering(objective); column >= 0; column = entering(objective)) {
      pivot(leaving(column), column);
    }
  }

  private int entering(int objective) {
    int best = -1;
    for (int column = 0; column < last; column++) {
      if (nonbasic[column] != AUXILIARY
          && sign(objective, column) < 0
          && (best < 0 || nonbasic[column] < nonbasic[best])) {
        best = column;
      }
    }
    return best;
  }

  private int leaving(int column) {
    int best = -1;
    BigFraction least = ZERO;
    for (int row = 0; row < rows; row++) {
      if (sign(row, column) > 0) {
        BigFraction ratio = table[row][last].divide(table[row][column]);
        int order = best < 0 ? -1 : ratio.compareTo(least);
        if (order < 0 || (order == 0 && basic[row] < basic[best])) {
          best = row;
          least = ratio;
        }
      }
    }
    if (best < 0) {
      throw new IllegalArgumentException("the program is unbounded");
    }
    return best;
  }

  private void pivot(int pivotRow, int pivotColumn) {
    BigFraction[] source = table[pivotRow];
    BigFraction inverse = source[pivotColumn].reciprocal();
    source[pivotColumn] = BigFraction.ONE;
    Arrays.setAll(source, column -> source[column].multiply(inverse));
    for (int row = 0; row < table.length; row++) {
      if (row != pivotRow && sign(row, pivotColumn) != 0) {
        BigFraction[] target = table[row];
        BigFraction factor = target[pivotColumn];
        target[pivotColumn] = ZERO;
        Arrays.setAll(target, column -> target[column].subtract(factor.multiply(source[column])));
      }
    }
    int left = basic[pivotRow];
    basic[pivotRow] = nonbasic[pivotColumn];
    nonbasic[pivotColumn] = left;
  }

  private int sign(int row, int column) {
    return table[row][column].getNumerator().signum();
  }
}
