package org.fuzzyplex.simplex.lu;

import java.util.Arrays;

/** A growing list of (index, value) pairs that keeps its storage from one use to the next. */
final class EntryList {
  int[] index = new int[64];
  double[] value = new double[64];
  int size;

  void add(int at, double entry) {
    reserve(1);
    index[size] = at;
    value[size++] = entry;
  }

  /** Makes room for so many more pairs. The arrays may be replaced. */
  void reserve(int more) {
    if (size + more > index.length) {
      int capacity = Math.max(size + more, 2 * index.length);
      index = Arrays.copyOf(index, capacity);
      value = Arrays.copyOf(value, capacity);
    }
  }
}
