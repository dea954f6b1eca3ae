package org.fuzzyplex.simplex.lu;

import java.util.Arrays;

/**
 * The pivots of an elimination in the order taken, and what eliminating the kernel produced. A
 * pivot's number in that order is its slot.
 */
final class Pivots {
  /** No smaller entry is a pivot. A column left without one makes the basis singular. */
  static final double SMALLEST = 1e-11;

  static final int NONE = -1;

  final int[] rowOfSlot;
  final int[] slotOfRow;
  final int[] positionOfSlot;
  final int[] slotOfPosition;
  final double[] value;
  int count;

  /** By kernel slot: the multipliers under the pivot, indexed by row. */
  final SparseLines multipliers;

  /** By kernel slot: the rest of the pivot's row, indexed by basis position. */
  final SparseLines pivotRows;

  Pivots(int size, int slotCapacity) {
    rowOfSlot = new int[size];
    slotOfRow = new int[size];
    positionOfSlot = new int[slotCapacity];
    slotOfPosition = new int[size];
    value = new double[size];
    multipliers = new SparseLines(size);
    pivotRows = new SparseLines(size);
  }

  void clear() {
    count = 0;
    Arrays.fill(slotOfRow, NONE);
    Arrays.fill(slotOfPosition, NONE);
    multipliers.clear();
    pivotRows.clear();
  }

  /** Records the next pivot, and returns its slot. */
  int take(int row, int position, double pivot) {
    rowOfSlot[count] = row;
    slotOfRow[row] = count;
    positionOfSlot[count] = position;
    slotOfPosition[position] = count;
    value[count] = pivot;
    return count++;
  }

  boolean isRowActive(int row) {
    return slotOfRow[row] == NONE;
  }

  boolean isColumnActive(int position) {
    return slotOfPosition[position] == NONE;
  }
}
