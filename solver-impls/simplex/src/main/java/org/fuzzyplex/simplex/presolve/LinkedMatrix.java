package org.fuzzyplex.simplex.presolve;

import java.util.Arrays;
import org.fuzzyplex.simplex.data.ColumnMatrix;

/** A sparse matrix whose entries are linked along rows and columns, to come and go in O(1). */
final class LinkedMatrix {
  static final int END = -1;

  final int[] firstInRow;
  final int[] firstInColumn;
  final int[] rowLength;
  final int[] columnLength;

  // By entry.
  int[] row;
  int[] column;
  double[] value;
  int[] nextInRow;
  int[] nextInColumn;
  private int[] previousInRow;
  private int[] previousInColumn;
  private int used;

  LinkedMatrix(ColumnMatrix source) {
    firstInRow = new int[source.rowCount()];
    firstInColumn = new int[source.columnCount()];
    rowLength = new int[firstInRow.length];
    columnLength = new int[firstInColumn.length];
    Arrays.fill(firstInRow, END);
    Arrays.fill(firstInColumn, END);
    int capacity = source.entryCount() + source.entryCount() / 8 + 16;
    row = new int[capacity];
    column = new int[capacity];
    value = new double[capacity];
    nextInRow = new int[capacity];
    nextInColumn = new int[capacity];
    previousInRow = new int[capacity];
    previousInColumn = new int[capacity];
    for (int j = source.columnCount() - 1; j >= 0; j--) {
      for (int entry = source.start()[j + 1] - 1; entry >= source.start()[j]; entry--) {
        insert(source.row()[entry], j, source.value()[entry]);
      }
    }
  }

  /** Adds an entry where there is none, and returns it. The arrays by entry may be replaced. */
  int insert(int i, int j, double coefficient) {
    if (used == value.length) {
      grow();
    }
    int entry = used++;
    row[entry] = i;
    column[entry] = j;
    value[entry] = coefficient;
    link(entry, i, firstInRow, nextInRow, previousInRow);
    link(entry, j, firstInColumn, nextInColumn, previousInColumn);
    rowLength[i]++;
    columnLength[j]++;
    return entry;
  }

  /** Removes an entry. Its own fields stay, so a walk that stands on it can go on. */
  void remove(int entry) {
    unlink(entry, row[entry], firstInRow, nextInRow, previousInRow);
    unlink(entry, column[entry], firstInColumn, nextInColumn, previousInColumn);
    rowLength[row[entry]]--;
    columnLength[column[entry]]--;
  }

  /** Returns the entry at a place, or {@link #END}, by walking the shorter of its two lines. */
  int find(int i, int j) {
    boolean byRow = rowLength[i] < columnLength[j];
    int entry = byRow ? firstInRow[i] : firstInColumn[j];
    while (entry != END && (row[entry] != i || column[entry] != j)) {
      entry = byRow ? nextInRow[entry] : nextInColumn[entry];
    }
    return entry;
  }

  private static void link(int entry, int line, int[] first, int[] next, int[] previous) {
    next[entry] = first[line];
    previous[entry] = END;
    if (first[line] != END) {
      previous[first[line]] = entry;
    }
    first[line] = entry;
  }

  private static void unlink(int entry, int line, int[] first, int[] next, int[] previous) {
    if (previous[entry] == END) {
      first[line] = next[entry];
    } else {
      next[previous[entry]] = next[entry];
    }
    if (next[entry] != END) {
      previous[next[entry]] = previous[entry];
    }
  }

  private void grow() {
    int capacity = used + used / 2;
    row = Arrays.copyOf(row, capacity);
    column = Arrays.copyOf(column, capacity);
    value = Arrays.copyOf(value, capacity);
    nextInRow = Arrays.copyOf(nextInRow, capacity);
    nextInColumn = Arrays.copyOf(nextInColumn, capacity);
    previousInRow = Arrays.copyOf(previousInRow, capacity);
    previousInColumn = Arrays.copyOf(previousInColumn, capacity);
  }
}
