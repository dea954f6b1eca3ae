package org.fuzzyplex.simplex.lu;

import java.util.Arrays;
import org.fuzzyplex.simplex.data.ColumnMatrix;

/**
 * Takes the pivots that need no arithmetic: logicals, then columns with one entry left, then rows
 * with one entry left. Most of a typical basis goes this way, in linear time. The rest is the
 * kernel.
 */
final class Singletons {
  private final ColumnMatrix matrix;
  private final Pivots pivots;
  private final SparseLines rows;
  private final int[] rowLength;
  private final int[] columnLength;
  private final int[] queue;

  Singletons(ColumnMatrix matrix, Pivots pivots) {
    this.matrix = matrix;
    this.pivots = pivots;
    rows = new SparseLines(matrix.rowCount());
    rowLength = new int[matrix.rowCount()];
    columnLength = new int[matrix.rowCount()];
    queue = new int[matrix.rowCount()];
  }

  void eliminate(int[] basic) {
    for (int position = 0; position < basic.length; position++) {
      if (basic[position] >= matrix.columnCount()) {
        pivots.take(basic[position] - matrix.columnCount(), position, 1);
      }
    }
    indexByRows(basic);
    takeColumnSingletons(basic);
    takeRowSingletons(basic);
  }

  /** Returns how many entries an active row has in the kernel. */
  int rowLength(int row) {
    return rowLength[row];
  }

  private void indexByRows(int[] basic) {
    int[] start = matrix.start();
    int[] rowOf = matrix.row();
    Arrays.fill(rowLength, 0);
    for (int variable : basic) {
      if (variable < matrix.columnCount()) {
        for (int entry = start[variable]; entry < start[variable + 1]; entry++) {
          rowLength[rowOf[entry]]++;
        }
      }
    }
    rows.clear();
    for (int row = 0; row < basic.length; row++) {
      rows.open(row, pivots.isRowActive(row) ? rowLength[row] : 0);
    }
    for (int position = 0; position < basic.length; position++) {
      int length = 0;
      if (pivots.isColumnActive(position)) {
        for (int entry = start[basic[position]]; entry < start[basic[position] + 1]; entry++) {
          if (pivots.isRowActive(rowOf[entry])) {
            rows.push(rowOf[entry], position, matrix.value()[entry]);
            length++;
          }
        }
      }
      columnLength[position] = length;
    }
  }

  private void takeColumnSingletons(int[] basic) {
    int queued = 0;
    for (int position = 0; position < basic.length; position++) {
      if (columnLength[position] == 1) {
        queue[queued++] = position;
      }
    }
    for (int next = 0; next < queued; next++) {
      int position = queue[next];
      if (columnLength[position] != 1) {
        continue;
      }
      int entry = matrix.start()[basic[position]];
      while (!pivots.isRowActive(matrix.row()[entry])) {
        entry++;
      }
      int row = matrix.row()[entry];
      if (Math.abs(matrix.value()[entry]) >= Pivots.SMALLEST) {
        pivots.take(row, position, matrix.value()[entry]);
        for (int place = rows.start[row]; place < rows.end[row]; place++) {
          if (--columnLength[rows.pool.index[place]] == 1) {
            queue[queued++] = rows.pool.index[place];
          }
        }
      }
    }
  }

  private void takeRowSingletons(int[] basic) {
    int queued = 0;
    for (int row = 0; row < basic.length; row++) {
      if (rowLength[row] == 1 && pivots.isRowActive(row)) {
        queue[queued++] = row;
      }
    }
    for (int next = 0; next < queued; next++) {
      int row = queue[next];
      if (rowLength[row] != 1) {
        continue;
      }
      int place = rows.start[row];
      while (!pivots.isColumnActive(rows.pool.index[place])) {
        place++;
      }
      int position = rows.pool.index[place];
      if (Math.abs(rows.pool.value[place]) >= Pivots.SMALLEST) {
        pivots.take(row, position, rows.pool.value[place]);
        int end = matrix.start()[basic[position] + 1];
        for (int entry = matrix.start()[basic[position]]; entry < end; entry++) {
          int other = matrix.row()[entry];
          if (--rowLength[other] == 1 && pivots.isRowActive(other)) {
            queue[queued++] = other;
          }
        }
      }
    }
  }
}
