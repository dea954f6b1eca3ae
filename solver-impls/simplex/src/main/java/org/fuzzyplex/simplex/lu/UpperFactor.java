package org.fuzzyplex.simplex.lu;

import static org.fuzzyplex.simplex.data.SparseVector.TINY;

import org.fuzzyplex.simplex.data.SparseVector;

/** U: upper triangular in slot order, kept by columns and by rows, with its diagonal apart. */
final class UpperFactor {
  private static final int SPARE_PER_ROW = 3;

  final SparseLines columns;
  final double[] inversePivot;
  private final SparseLines rows;
  private int slots;

  UpperFactor(int capacity) {
    columns = new SparseLines(capacity);
    rows = new SparseLines(capacity);
    inversePivot = new double[capacity];
  }

  /** Prepares the solves, once {@link #columns} and {@link #inversePivot} have been filled. */
  void finish(int size) {
    slots = size;
    rows.transpose(columns, size, SPARE_PER_ROW);
  }

  int slotCount() {
    return slots;
  }

  /** Deletes a slot's row and column, and appends the spike as the column of a new last slot. */
  void replace(int retired, EntryList spike, double pivot) {
    for (int place = columns.start[retired]; place < columns.end[retired]; place++) {
      rows.remove(columns.pool.index[place], retired);
    }
    for (int place = rows.start[retired]; place < rows.end[retired]; place++) {
      columns.remove(rows.pool.index[place], retired);
    }
    columns.open(retired, 0);
    rows.open(retired, 0);
    int fresh = slots++;
    columns.open(fresh, spike.size);
    rows.open(fresh, SPARE_PER_ROW);
    inversePivot[fresh] = 1 / pivot;
    for (int k = 0; k < spike.size; k++) {
      if (spike.index[k] != retired) {
        columns.push(fresh, spike.index[k], spike.value[k]);
        rows.append(spike.index[k], fresh, spike.value[k]);
      }
    }
  }

  /** Moves U⁻¹x into the result, indexed by basis position, and leaves x zero. */
  void solve(SlotVector vector, int[] positionOfSlot, SparseVector result) {
    double[] x = vector.value;
    long[] marks = vector.marks;
    if (vector.hyperSparse) {
      for (int word = SlotVector.wordsFor(slots) - 1; word >= 0; word--) {
        for (long bits = marks[word]; bits != 0; bits = marks[word]) {
          int slot = word << 6 | 63 - Long.numberOfLeadingZeros(bits);
          marks[word] = bits ^ 1L << slot;
          double entry = x[slot];
          x[slot] = 0;
          if (Math.abs(entry) > TINY) {
            entry *= inversePivot[slot];
            result.put(positionOfSlot[slot], entry);
            columns.subtract(slot, entry, x, marks);
          }
        }
      }
      return;
    }
    for (int slot = slots - 1; slot >= 0; slot--) {
      double entry = x[slot];
      x[slot] = 0;
      if (Math.abs(entry) > TINY) {
        entry *= inversePivot[slot];
        result.put(positionOfSlot[slot], entry);
        columns.subtract(slot, entry, x);
      }
    }
  }

  /** Replaces x, which is zero before slot {@code first}, with U⁻ᵀx, and lists its non-zeros. */
  void solveTransposed(SlotVector vector, int first, EntryList nonZeros) {
    double[] x = vector.value;
    long[] marks = vector.marks;
    nonZeros.size = 0;
    nonZeros.reserve(slots);
    if (vector.hyperSparse) {
      for (int word = first >>> 6; word < SlotVector.wordsFor(slots); word++) {
        long ahead = -1;
        for (long bits = marks[word]; bits != 0; bits = marks[word] & ahead) {
          int slot = word << 6 | Long.numberOfTrailingZeros(bits);
          ahead = -2L << slot;
          if (divide(x, slot, nonZeros)) {
            rows.subtract(slot, x[slot], x, marks);
          }
        }
      }
      return;
    }
    for (int slot = first; slot < slots; slot++) {
      if (divide(x, slot, nonZeros)) {
        rows.subtract(slot, x[slot], x);
      }
    }
  }

  private boolean divide(double[] x, int slot, EntryList nonZeros) {
    if (Math.abs(x[slot]) > TINY) {
      x[slot] *= inversePivot[slot];
      nonZeros.index[nonZeros.size] = slot;
      nonZeros.value[nonZeros.size++] = x[slot];
      return true;
    }
    x[slot] = 0;
    return false;
  }

  /** Becomes a copy of another with the same diagonal, to which updates only append. */
  void copyFrom(UpperFactor source) {
    slots = source.slots;
    columns.copyFrom(source.columns, slots);
    rows.copyFrom(source.rows, slots);
  }
}
