package org.fuzzyplex.simplex.lu;

import static org.fuzzyplex.simplex.data.SparseVector.TINY;

import java.util.Arrays;

/**
 * Finishes an elimination whose last rows have filled in, by partial pivoting on plain arrays.
 * There, tracking the pattern costs more than it saves, and the inner loop vectorises.
 */
final class DenseKernel {
  private final Pivots pivots;
  private final int[] localRow;
  private final int[] rowAt;
  private final long[] columnsByLength;
  private double[][] block = new double[0][];

  DenseKernel(Pivots pivots) {
    this.pivots = pivots;
    localRow = new int[pivots.slotOfRow.length];
    rowAt = new int[localRow.length];
    columnsByLength = new long[localRow.length];
  }

  /** Eliminates the active columns, and returns the equivalent count of sparse operations. */
  long eliminate(SparseLines columns, int size) {
    load(columns, size);
    int active = size;
    for (int step = 0; step < size; step++) {
      double[] column = block[step];
      int best = 0;
      for (int i = 1; i < active; i++) {
        if (Math.abs(column[i]) > Math.abs(column[best])) {
          best = i;
        }
      }
      if (Math.abs(column[best]) >= Pivots.SMALLEST) {
        pivot(step, best, --active, size);
      }
    }
    return (long) size * size * (4 + size / 24);
  }

  private void load(SparseLines columns, int size) {
    if (block.length < size) {
      block = new double[size + size / 4][size + size / 4];
    }
    int rowCount = 0;
    int columnCount = 0;
    for (int i = 0; i < localRow.length; i++) {
      if (pivots.isRowActive(i)) {
        localRow[i] = rowCount;
        rowAt[rowCount++] = i;
      }
      if (pivots.isColumnActive(i)) {
        columnsByLength[columnCount++] = (long) columns.length(i) << 32 | i;
      }
    }
    Arrays.sort(columnsByLength, 0, size);
    for (int step = 0; step < size; step++) {
      int position = (int) columnsByLength[step];
      Arrays.fill(block[step], 0, size, 0);
      for (int place = columns.start[position]; place < columns.end[position]; place++) {
        block[step][localRow[columns.pool.index[place]]] = columns.pool.value[place];
      }
    }
  }

  /** The last active row takes the pivot row's place, so the active rows stay a prefix. */
  private void pivot(int step, int pivotRow, int last, int size) {
    double[] multipliers = block[step];
    double pivot = multipliers[pivotRow];
    int slot = pivots.take(rowAt[pivotRow], (int) columnsByLength[step], pivot);
    rowAt[pivotRow] = rowAt[last];
    multipliers[pivotRow] = multipliers[last];
    pivots.multipliers.open(slot, last);
    for (int i = 0; i < last; i++) {
      if (Math.abs(multipliers[i]) > TINY) {
        multipliers[i] /= pivot;
        pivots.multipliers.push(slot, rowAt[i], multipliers[i]);
      } else {
        multipliers[i] = 0;
      }
    }
    pivots.pivotRows.open(slot, size - step);
    for (int later = step + 1; later < size; later++) {
      double[] column = block[later];
      double entry = column[pivotRow];
      column[pivotRow] = column[last];
      if (Math.abs(entry) > TINY) {
        pivots.pivotRows.push(slot, (int) columnsByLength[later], entry);
        subtract(column, entry, multipliers, last);
      }
    }
  }

  private static void subtract(double[] column, double multiple, double[] other, int length) {
    for (int i = 0; i < length; i++) {
      column[i] -= multiple * other[i];
    }
  }
}
