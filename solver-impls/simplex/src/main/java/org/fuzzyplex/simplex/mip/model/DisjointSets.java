package org.fuzzyplex.simplex.mip.model;

import java.util.Arrays;

/** Sets of indices that can be joined. Each set is known by one of its members. */
public final class DisjointSets {
  private final int[] parent;

  /** Starts with each index in a set of its own. */
  public DisjointSets(int size) {
    parent = new int[size];
    Arrays.setAll(parent, index -> index);
  }

  /** Returns the member by which the set of an index is known. */
  public int find(int index) {
    int at = index;
    while (parent[at] != at) {
      parent[at] = parent[parent[at]];
      at = parent[at];
    }
    return at;
  }

  public void join(int first, int second) {
    parent[find(second)] = find(first);
  }
}
