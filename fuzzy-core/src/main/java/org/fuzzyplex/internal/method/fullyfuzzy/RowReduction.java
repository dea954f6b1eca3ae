package org.fuzzyplex.internal.method.fullyfuzzy;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.fuzzyplex.internal.numeric.Tolerances;

/**
 * The reduced row echelon form of an augmented matrix [A | b], by Gaussian elimination with scaled
 * partial pivoting and back substitution. It takes O(rows · columns · rank) time.
 */
final class RowReduction {

  private final double[][] rows;
  private final int unknowns;
  private final int[] origins;
  private final int[] pivots;
  private int rank;

  /** Takes over the rows, whose last entry is the right side. */
  private RowReduction(double[][] rows, int unknowns) {
    this.rows = rows;
    this.unknowns = unknowns;
    origins = IntStream.range(0, rows.length).toArray();
    pivots = new int[Math.min(rows.length, unknowns)];
  }

  /** Reduces the rows in place. Returns nothing if it is told to stop. */
  static Optional<RowReduction> of(double[][] rows, int unknowns, BooleanSupplier stop) {
    RowReduction reduction = new RowReduction(rows, unknowns);
    double[] columnSizes = reduction.scaleRows();
    for (int column = 0; column < unknowns; column++) {
      if (stop.getAsBoolean()) {
        return Optional.empty();
      }
      reduction.eliminateBelow(column, Tolerances.NEGLIGIBLE_PIVOT * columnSizes[column]);
    }
    reduction.eliminateAbove();
    return Optional.of(reduction);
  }

  /** Returns the rank of A. The first that many rows have pivots, and the others are zero in A. */
  int rank() {
    return rank;
  }

  /** Returns the place that a reduced row had before the swaps. */
  int origin(int row) {
    return origins[row];
  }

  double entry(int row, int column) {
    return rows[row][column];
  }

  /** Returns what the pivot rows give when every unknown without a pivot is zero. */
  double[] solution() {
    double[] solution = new double[unknowns];
    for (int row = 0; row < rank; row++) {
      solution[pivots[row]] = rows[row][unknowns];
    }
    return solution;
  }

  /** Brings each row's largest coefficient near 1, exactly, and returns each column's largest. */
  private double[] scaleRows() {
    double[] columnSizes = new double[unknowns];
    for (double[] row : rows) {
      double largest = 0;
      for (int column = 0; column < unknowns; column++) {
        largest = Math.max(largest, Math.abs(row[column]));
      }
      if (largest > 0) {
        divide(row, Math.scalb(1.0, Math.getExponent(largest)));
      }
      for (int column = 0; column < unknowns; column++) {
        columnSizes[column] = Math.max(columnSizes[column], Math.abs(row[column]));
      }
    }
    return columnSizes;
  }

  private void eliminateBelow(int column, double negligible) {
    int largest = rank;
    for (int row = rank; row < rows.length; row++) {
      if (Math.abs(rows[row][column]) > Math.abs(rows[largest][column])) {
        largest = row;
      }
    }
    if (rank == rows.length || Math.abs(rows[largest][column]) <= negligible) {
      for (int row = rank; row < rows.length; row++) {
        rows[row][column] = 0;
      }
      return;
    }
    swap(rank, largest);
    divide(rows[rank], rows[rank][column]);
    for (int row = rank + 1; row < rows.length; row++) {
      subtract(rows[row], rows[rank], column);
    }
    pivots[rank++] = column;
  }

  private void eliminateAbove() {
    for (int pivot = rank - 1; pivot > 0; pivot--) {
      for (int row = 0; row < pivot; row++) {
        subtract(rows[row], rows[pivot], pivots[pivot]);
      }
    }
  }

  private void swap(int first, int second) {
    double[] row = rows[first];
    rows[first] = rows[second];
    rows[second] = row;
    int origin = origins[first];
    origins[first] = origins[second];
    origins[second] = origin;
  }

  private static void divide(double[] row, double divisor) {
    for (int column = 0; column < row.length; column++) {
      row[column] /= divisor;
    }
  }

  /** Clears a column of the row with a pivot row, which is 1 there and 0 before. */
  private static void subtract(double[] row, double[] pivotRow, int from) {
    double factor = row[from];
    if (factor != 0) {
      for (int column = from; column < row.length; column++) {
        row[column] -= factor * pivotRow[column];
      }
    }
  }
}
