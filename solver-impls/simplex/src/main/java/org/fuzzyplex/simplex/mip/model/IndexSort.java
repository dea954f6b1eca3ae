package org.fuzzyplex.simplex.mip.model;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** Sorts indices by a score, without boxing them. */
public final class IndexSort {
  private IndexSort() {}

  /**
   * Returns the indices from the highest score down. Scores that agree as floats keep their order.
   */
  public static int[] descending(int[] indices, IntToDoubleFunction score) {
    long[] keys = new long[indices.length];
    for (int k = 0; k < keys.length; k++) {
      int bits = Float.floatToIntBits((float) (0.0 - score.applyAsDouble(indices[k])));
      keys[k] = (long) (bits < 0 ? bits ^ Integer.MAX_VALUE : bits) << 32 | k;
    }
    Arrays.sort(keys);
    int[] sorted = new int[keys.length];
    for (int k = 0; k < keys.length; k++) {
      sorted[k] = indices[(int) keys[k]];
    }
    return sorted;
  }

  /** Returns 0 to count − 1 from the highest score down. */
  public static int[] descending(int count, IntToDoubleFunction score) {
    int[] indices = new int[count];
    Arrays.setAll(indices, k -> k);
    return descending(indices, score);
  }
}
