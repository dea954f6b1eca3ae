package org.fuzzyplex.simplex.mip.symmetry;

import java.util.Arrays;

/**
 * A symmetry, by the integer columns that it moves.
 *
 * @param from those columns, in rising order
 * @param to where each goes
 */
public record Permutation(int[] from, int[] to) {
  int imageOf(int column) {
    int at = Arrays.binarySearch(from, column);
    return at < 0 ? column : to[at];
  }

  /** Returns this symmetry as it acts on the columns that another has moved. */
  Permutation conjugatedBy(Permutation other) {
    long[] pairs = new long[from.length];
    Arrays.setAll(pairs, k -> (long) other.imageOf(from[k]) << Integer.SIZE | other.imageOf(to[k]));
    return of(pairs);
  }

  /** Takes pairs of a column and its image, each packed into a long, and sorts them. */
  static Permutation of(long[] pairs) {
    Arrays.sort(pairs);
    Permutation sorted = new Permutation(new int[pairs.length], new int[pairs.length]);
    Arrays.setAll(sorted.from, k -> (int) (pairs[k] >> Integer.SIZE));
    Arrays.setAll(sorted.to, k -> (int) pairs[k]);
    return sorted;
  }

  long hash() {
    return (long) Arrays.hashCode(from) << Integer.SIZE ^ Arrays.hashCode(to);
  }
}
