package org.fuzzyplex.simplex.lu;

import static org.fuzzyplex.simplex.data.SparseVector.TINY;

import org.fuzzyplex.simplex.data.Branchless;
import org.fuzzyplex.simplex.data.SparseVector;

/**
 * The vector that passes through the factors, indexed by slot. It is all zero between solves.
 *
 * <p>In a hyper-sparse solve a bit marks each entry that may be non-zero. The factors are
 * triangular in slot order, so scanning the bits visits just those entries, in a valid order, with
 * no depth-first search.
 */
final class SlotVector {
  final double[] value;
  final long[] marks;
  boolean hyperSparse;

  SlotVector(int capacity) {
    value = new double[capacity];
    marks = new long[wordsFor(capacity)];
  }

  static int wordsFor(int slots) {
    return (slots + 63) >>> 6;
  }

  void mark(int slot) {
    marks[slot >>> 6] |= 1L << slot;
  }

  void load(SparseVector source, int[] slotOf, boolean sparse) {
    hyperSparse = sparse;
    for (int k = 0; k < source.count; k++) {
      int at = source.index[k];
      value[slotOf[at]] = source.value[at];
      if (sparse) {
        mark(slotOf[at]);
      }
    }
  }

  /** Lists the non-zeros among the first slots. */
  void copyTo(EntryList list, int slots) {
    list.size = 0;
    list.reserve(slots + 1);
    int[] index = list.index;
    double[] entries = list.value;
    int size = 0;
    if (hyperSparse) {
      for (int word = 0; word < wordsFor(slots); word++) {
        for (long bits = marks[word]; bits != 0; bits &= bits - 1) {
          int slot = word << 6 | Long.numberOfTrailingZeros(bits);
          index[size] = slot;
          entries[size] = value[slot];
          size += Branchless.exceeds(Math.abs(value[slot]), TINY);
        }
      }
    } else {
      for (int slot = 0; slot < slots; slot++) {
        index[size] = slot;
        entries[size] = value[slot];
        size += Branchless.exceeds(Math.abs(value[slot]), TINY);
      }
    }
    list.size = size;
  }
}
