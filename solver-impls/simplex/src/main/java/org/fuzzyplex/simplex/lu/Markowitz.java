package org.fuzzyplex.simplex.lu;

import static org.fuzzyplex.simplex.data.SparseVector.TINY;
import static org.fuzzyplex.simplex.lu.LengthBuckets.END;

import org.fuzzyplex.simplex.data.ColumnMatrix;

/**
 * Sparse Gaussian elimination of the kernel.
 *
 * <p>Each pivot keeps the fill low by a small merit (r − 1)(c − 1), where r and c count the entries
 * of its row and column, and keeps the factors stable by being at least a fixed share of its
 * column's largest entry. Columns hold the values; rows hold only the pattern. See Suhl and Suhl,
 * "Computing sparse LU factorizations for large-scale linear programming bases", 1990.
 */
final class Markowitz {
  private static final int LINES_SEARCHED = 4;
  private static final int SPARE = 4;
  private static final int LEAST_DENSE_SIZE = 12;
  private static final double DENSE_SHARE = 0.6;

  private final ColumnMatrix matrix;
  private final Pivots pivots;
  private final SparseLines columns;
  private final SparseLines rows;
  private final LengthBuckets columnBuckets;
  private final LengthBuckets rowBuckets;
  private final DenseKernel dense;

  /** By column: its largest magnitude, or a negative number when that must be found again. */
  private final double[] largest;

  /** By row: its multiplier under the present pivot, else zero. */
  private final double[] multiplier;

  /** By row: the number of the last column update that found an entry there. */
  private final long[] visited;

  private long visit;
  private long entryCount;
  private long work;
  private double threshold;
  private int bestRow;
  private int bestColumn;
  private long bestMerit;

  Markowitz(ColumnMatrix matrix, Pivots pivots) {
    this.matrix = matrix;
    this.pivots = pivots;
    int size = matrix.rowCount();
    columns = new SparseLines(size);
    rows = new SparseLines(size);
    columnBuckets = new LengthBuckets(size);
    rowBuckets = new LengthBuckets(size);
    dense = new DenseKernel(pivots);
    largest = new double[size];
    multiplier = new double[size];
    visited = new long[size];
  }

  /** Eliminates as far as there are pivots, and returns a count of the operations. */
  long eliminate(int[] basic, Singletons singletons, double pivotThreshold) {
    threshold = pivotThreshold;
    work = 0;
    load(basic, singletons);
    for (int size = basic.length - pivots.count; size > 0; size--) {
      if (size >= LEAST_DENSE_SIZE && entryCount > DENSE_SHARE * size * size) {
        return work + dense.eliminate(columns, size);
      }
      if (!choosePivot(size)) {
        break;
      }
      pivot(bestRow, bestColumn);
    }
    return work;
  }

  private void load(int[] basic, Singletons singletons) {
    columns.clear();
    rows.clear();
    columnBuckets.clear(basic.length - pivots.count);
    rowBuckets.clear(basic.length - pivots.count);
    entryCount = 0;
    for (int row = 0; row < basic.length; row++) {
      if (pivots.isRowActive(row)) {
        rows.open(row, singletons.rowLength(row) + SPARE);
        rowBuckets.add(row, singletons.rowLength(row));
      }
    }
    for (int column = 0; column < basic.length; column++) {
      if (pivots.isColumnActive(column)) {
        int start = matrix.start()[basic[column]];
        int end = matrix.start()[basic[column] + 1];
        columns.open(column, end - start + SPARE);
        for (int entry = start; entry < end; entry++) {
          int row = matrix.row()[entry];
          if (pivots.isRowActive(row)) {
            columns.push(column, row, matrix.value()[entry]);
            rows.push(row, column, 0);
          }
        }
        largest[column] = -1;
        columnBuckets.add(column, columns.length(column));
        entryCount += columns.length(column);
      }
    }
  }

  /** Searches the shortest lines, until a few were seen or no longer one could do better. */
  private boolean choosePivot(int size) {
    bestMerit = Long.MAX_VALUE;
    int searched = 0;
    for (int length = 1; length <= size; length++) {
      long floor = (long) (length - 1) * (length - 1);
      for (int line = columnBuckets.first(length); line != END; line = columnBuckets.next(line)) {
        searchColumn(line, length);
        if (bestMerit <= floor || (++searched >= LINES_SEARCHED && bestMerit < Long.MAX_VALUE)) {
          return true;
        }
      }
      floor += length - 1;
      for (int line = rowBuckets.first(length); line != END; line = rowBuckets.next(line)) {
        searchRow(line, length);
        if (bestMerit <= floor || (++searched >= LINES_SEARCHED && bestMerit < Long.MAX_VALUE)) {
          return true;
        }
      }
    }
    return bestMerit < Long.MAX_VALUE;
  }

  private void searchColumn(int column, int length) {
    double least = leastPivot(column);
    for (int place = columns.start[column]; place < columns.end[column]; place++) {
      int row = columns.pool.index[place];
      long merit = (long) (length - 1) * (rows.length(row) - 1);
      if (merit < bestMerit && Math.abs(columns.pool.value[place]) >= least) {
        prefer(row, column, merit);
      }
    }
  }

  private void searchRow(int row, int length) {
    for (int place = rows.start[row]; place < rows.end[row]; place++) {
      int column = rows.pool.index[place];
      long merit = (long) (length - 1) * (columns.length(column) - 1);
      if (merit < bestMerit
          && Math.abs(columns.pool.value[columns.find(column, row)]) >= leastPivot(column)) {
        prefer(row, column, merit);
      }
    }
  }

  private void prefer(int row, int column, long merit) {
    bestRow = row;
    bestColumn = column;
    bestMerit = merit;
  }

  private double leastPivot(int column) {
    if (largest[column] < 0) {
      double most = 0;
      for (int place = columns.start[column]; place < columns.end[column]; place++) {
        double magnitude = Math.abs(columns.pool.value[place]);
        most = magnitude > most ? magnitude : most;
      }
      largest[column] = most;
    }
    return Math.max(Pivots.SMALLEST, threshold * largest[column]);
  }

  private void pivot(int row, int column) {
    columnBuckets.remove(column);
    rowBuckets.remove(row);
    entryCount -= columns.length(column) + rows.length(row) - 1;
    double pivot = columns.remove(column, row);
    rows.remove(row, column);
    int slot = pivots.take(row, column, pivot);
    SparseLines below = pivots.multipliers;
    below.open(slot, columns.length(column));
    for (int place = columns.start[column]; place < columns.end[column]; place++) {
      int other = columns.pool.index[place];
      multiplier[other] = columns.pool.value[place] / pivot;
      if (multiplier[other] != 0) {
        below.push(slot, other, multiplier[other]);
      }
      rows.remove(other, column);
    }
    pivots.pivotRows.open(slot, rows.length(row));
    for (int place = rows.start[row]; place < rows.end[row]; place++) {
      int other = rows.pool.index[place];
      double entry = columns.remove(other, row);
      pivots.pivotRows.push(slot, other, entry);
      if (below.length(slot) > 0) {
        updateColumn(other, entry, slot);
      }
      largest[other] = -1;
      columnBuckets.move(other, columns.length(other));
    }
    for (int place = columns.start[column]; place < columns.end[column]; place++) {
      int other = columns.pool.index[place];
      multiplier[other] = 0;
      rowBuckets.move(other, rows.length(other));
    }
  }

  /** Subtracts the pivot's multipliers times the column's entry in the pivot row. */
  private void updateColumn(int column, double pivotRowEntry, int slot) {
    SparseLines below = pivots.multipliers;
    int fill = below.length(slot);
    work += fill + 2L * columns.length(column);
    long stamp = ++visit;
    int[] index = columns.pool.index;
    double[] value = columns.pool.value;
    for (int place = columns.end[column] - 1, first = columns.start[column];
        place >= first;
        place--) {
      int row = index[place];
      if (multiplier[row] != 0) {
        visited[row] = stamp;
        fill--;
        value[place] -= multiplier[row] * pivotRowEntry;
        if (Math.abs(value[place]) < TINY) {
          columns.removeAt(column, place);
          rows.remove(row, column);
          entryCount--;
        }
      }
    }
    if (fill > 0) {
      entryCount += fill;
      columns.makeRoom(column, fill);
      for (int place = below.start[slot]; place < below.end[slot]; place++) {
        int row = below.pool.index[place];
        if (visited[row] != stamp) {
          columns.push(column, row, -below.pool.value[place] * pivotRowEntry);
          rows.append(row, column, 0);
        }
      }
    }
  }
}
