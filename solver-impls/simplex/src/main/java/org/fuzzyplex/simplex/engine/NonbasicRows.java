package org.fuzzyplex.simplex.engine;

import org.fuzzyplex.simplex.data.ColumnMatrix;

/**
 * The matrix by rows, each row partitioned so that the entries of priced columns come first. A
 * column changes sides in time proportional to its own length.
 */
final class NonbasicRows {
  final int[] start;
  final int[] pricedEnd;
  final int[] column;
  final double[] value;

  private final ColumnMatrix matrix;
  private final int[] placeOfEntry;
  private final int[] entryAt;

  NonbasicRows(ColumnMatrix matrix) {
    this.matrix = matrix;
    start = new int[matrix.rowCount() + 1];
    pricedEnd = new int[matrix.rowCount()];
    column = new int[matrix.entryCount()];
    value = new double[column.length];
    placeOfEntry = new int[column.length];
    entryAt = new int[column.length];
    for (int entry = 0; entry < column.length; entry++) {
      start[matrix.row()[entry] + 1]++;
    }
    for (int row = 0; row < pricedEnd.length; row++) {
      start[row + 1] += start[row];
      pricedEnd[row] = start[row];
    }
    for (int j = 0; j < matrix.columnCount(); j++) {
      for (int entry = matrix.start()[j]; entry < matrix.start()[j + 1]; entry++) {
        store(pricedEnd[matrix.row()[entry]]++, entry, j, matrix.value()[entry]);
      }
    }
  }

  void include(int j) {
    for (int entry = matrix.start()[j]; entry < matrix.start()[j + 1]; entry++) {
      swapInto(pricedEnd[matrix.row()[entry]]++, entry, j);
    }
  }

  void exclude(int j) {
    for (int entry = matrix.start()[j]; entry < matrix.start()[j + 1]; entry++) {
      swapInto(--pricedEnd[matrix.row()[entry]], entry, j);
    }
  }

  private void swapInto(int place, int entry, int j) {
    store(placeOfEntry[entry], entryAt[place], column[place], value[place]);
    store(place, entry, j, matrix.value()[entry]);
  }

  private void store(int place, int entry, int j, double coefficient) {
    column[place] = j;
    value[place] = coefficient;
    entryAt[place] = entry;
    placeOfEntry[entry] = place;
  }
}
