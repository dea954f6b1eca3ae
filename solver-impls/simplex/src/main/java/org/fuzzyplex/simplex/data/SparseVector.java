package org.fuzzyplex.simplex.data;

import java.util.Arrays;

/** A dense array with a list of its non-zeros, so that sparse work takes sparse time. */
public final class SparseVector {
  /** Below this magnitude a computed entry is taken for zero. */
  public static final double TINY = 1e-14;

  /** Stands for a zero that is already listed, so that it is not listed twice. */
  private static final double CANCELLED = 1e-100;

  public final double[] value;
  public final int[] index;
  public int count;

  /** A running mean of the share of non-zeros, which predicts that of the next solve. */
  private double density;

  public SparseVector(int size) {
    value = new double[size];
    index = new int[size + 1];
  }

  public void clear() {
    if (count > value.length / 8) {
      Arrays.fill(value, 0);
    } else {
      for (int k = 0; k < count; k++) {
        value[index[k]] = 0;
      }
    }
    count = 0;
  }

  /** Sets an entry that is zero so far. */
  public void put(int at, double entry) {
    value[at] = entry;
    index[count++] = at;
  }

  public void add(int at, double amount) {
    double old = value[at];
    if (old == 0) {
      index[count++] = at;
    }
    double sum = old + amount;
    value[at] = sum == 0 ? CANCELLED : sum;
  }

  public double squaredNorm() {
    double sum = 0;
    for (int k = 0; k < count; k++) {
      sum += value[index[k]] * value[index[k]];
    }
    return sum;
  }

  public double expectedDensity() {
    return density;
  }

  public void recordDensity() {
    density += 0.1 * ((double) count / Math.max(1, value.length) - density);
  }
}
