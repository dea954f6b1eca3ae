package org.fuzzyplex.simplex.lu;

import java.util.Arrays;

/** Rows, or columns, in doubly linked lists by their count of entries. */
final class LengthBuckets {
  static final int END = -1;

  private final int[] first;
  private final int[] next;

  /** The line before; for the first of a list, the complement of its length. */
  private final int[] previous;

  LengthBuckets(int size) {
    first = new int[size + 1];
    next = new int[size];
    previous = new int[size];
  }

  void clear(int longest) {
    Arrays.fill(first, 0, longest + 1, END);
  }

  int first(int length) {
    return first[length];
  }

  int next(int line) {
    return next[line];
  }

  void add(int line, int length) {
    int head = first[length];
    next[line] = head;
    previous[line] = ~length;
    first[length] = line;
    if (head != END) {
      previous[head] = line;
    }
  }

  void remove(int line) {
    int before = previous[line];
    int after = next[line];
    if (before >= 0) {
      next[before] = after;
    } else {
      first[~before] = after;
    }
    if (after != END) {
      previous[after] = before;
    }
  }

  void move(int line, int length) {
    remove(line);
    add(line, length);
  }
}
