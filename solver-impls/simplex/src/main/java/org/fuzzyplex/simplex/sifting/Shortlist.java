package org.fuzzyplex.simplex.sifting;

import org.fuzzyplex.simplex.data.ColumnMatrix;

/** For each row, the few cheapest of the offered columns that have an entry there. */
final class Shortlist {
  private final ColumnMatrix matrix;
  private final int perRow;
  private final int[] length;

  // By row, then by rank.
  private final int[] column;
  private final double[] price;

  Shortlist(ColumnMatrix matrix, int perRow) {
    this.matrix = matrix;
    this.perRow = perRow;
    length = new int[matrix.rowCount()];
    column = new int[matrix.rowCount() * perRow];
    price = new double[column.length];
  }

  void offer(int j, double rate) {
    // Scattered ties keep every row from choosing among the same first columns.
    double scatter = ((j * 0x9E3779B97F4A7C15L) >>> 40) * 0x1p-54;
    double offered = rate + (1 + Math.abs(rate)) * scatter;
    for (int entry = matrix.start()[j]; entry < matrix.start()[j + 1]; entry++) {
      insert(matrix.row()[entry], j, offered);
    }
  }

  private void insert(int row, int j, double offered) {
    int first = row * perRow;
    if (length[row] < perRow) {
      length[row]++;
    } else if (offered >= price[first + perRow - 1]) {
      return;
    }
    int place = first + length[row] - 1;
    for (; place > first && price[place - 1] > offered; place--) {
      column[place] = column[place - 1];
      price[place] = price[place - 1];
    }
    column[place] = j;
    price[place] = offered;
  }

  /** Returns whether there was any column to admit. */
  boolean admitTo(WorkingSet working) {
    boolean any = false;
    for (int row = 0; row < length.length; row++) {
      for (int rank = 0; rank < length[row]; rank++) {
        working.admit(column[row * perRow + rank]);
        any = true;
      }
    }
    return any;
  }
}
