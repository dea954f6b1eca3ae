package org.fuzzyplex.simplex.lu;

import static org.fuzzyplex.simplex.data.SparseVector.TINY;

import java.util.Arrays;
import org.fuzzyplex.simplex.data.SparseVector;

/** L: unit lower triangular in slot order, kept by columns and by rows. Updates leave it alone. */
final class LowerFactor {
  final SparseLines columns;
  private final SparseLines rows;
  private final int size;

  /** A bit for each column with entries. Most have none. */
  private final long[] nonEmpty;

  LowerFactor(int size) {
    this.size = size;
    columns = new SparseLines(size);
    rows = new SparseLines(size);
    nonEmpty = new long[SlotVector.wordsFor(size)];
  }

  /** Prepares the solves, once {@link #columns} has been filled. */
  void finish() {
    rows.transpose(columns, size, 0);
    Arrays.fill(nonEmpty, 0);
    for (int slot = 0; slot < size; slot++) {
      if (columns.length(slot) > 0) {
        nonEmpty[slot >>> 6] |= 1L << slot;
      }
    }
  }

  int entryCount() {
    return rows.pool.size;
  }

  /** Replaces x with L⁻¹x. */
  void solve(SlotVector vector) {
    double[] x = vector.value;
    long[] marks = vector.marks;
    if (vector.hyperSparse) {
      for (int word = 0; word < nonEmpty.length; word++) {
        long ahead = nonEmpty[word];
        for (long bits = marks[word] & ahead; bits != 0; bits = marks[word] & ahead) {
          int slot = word << 6 | Long.numberOfTrailingZeros(bits);
          ahead &= -2L << slot;
          if (Math.abs(x[slot]) > TINY) {
            columns.subtract(slot, x[slot], x, marks);
          }
        }
      }
      return;
    }
    for (int word = 0; word < nonEmpty.length; word++) {
      for (long bits = nonEmpty[word]; bits != 0; bits &= bits - 1) {
        int slot = word << 6 | Long.numberOfTrailingZeros(bits);
        if (Math.abs(x[slot]) > TINY) {
          columns.subtract(slot, x[slot], x);
        }
      }
    }
  }

  /** Moves L⁻ᵀx into the result, indexed by row, and leaves x zero. */
  void solveTransposed(SlotVector vector, int[] rowOfSlot, SparseVector result) {
    double[] x = vector.value;
    long[] marks = vector.marks;
    if (vector.hyperSparse) {
      for (int word = marks.length - 1; word >= 0; word--) {
        for (long bits = marks[word]; bits != 0; bits = marks[word]) {
          int slot = word << 6 | 63 - Long.numberOfLeadingZeros(bits);
          marks[word] = bits ^ 1L << slot;
          double entry = x[slot];
          x[slot] = 0;
          if (Math.abs(entry) > TINY) {
            result.put(rowOfSlot[slot], entry);
            rows.subtract(slot, entry, x, marks);
          }
        }
      }
      return;
    }
    for (int slot = size - 1; slot >= 0; slot--) {
      double entry = x[slot];
      x[slot] = 0;
      if (Math.abs(entry) > TINY) {
        result.put(rowOfSlot[slot], entry);
        rows.subtract(slot, entry, x);
      }
    }
  }
}
