package org.fuzzyplex.simplex.mip.heuristics;

import java.util.SplittableRandom;

/** A set of indices, from which one can be drawn at random in constant time. */
final class IndexSet {
  private final int[] members;

  /** By index: 1 more than its place among the members, or 0. */
  private final int[] place;

  private int size;

  IndexSet(int capacity) {
    members = new int[capacity];
    place = new int[capacity];
  }

  void set(int index, boolean member) {
    if (member && place[index] == 0) {
      members[size++] = index;
      place[index] = size;
    } else if (!member && place[index] > 0) {
      int last = members[--size];
      members[place[index] - 1] = last;
      place[last] = place[index];
      place[index] = 0;
    }
  }

  int size() {
    return size;
  }

  int get(int at) {
    return members[at];
  }

  int any(SplittableRandom random) {
    return members[random.nextInt(size)];
  }
}
