package org.fuzzyplex.simplex.mip.domain;

import java.util.Arrays;

/** The changes of bounds in the order that they were made, to be undone or explained. */
public final class Trail {
  /**
   * The reason for a change that nothing forced. Other reasons are the sides of rows, from 0 up.
   */
  public static final int NO_REASON = -1;

  /** The position of a change that never happened. */
  public static final int NEVER = -1;

  // By position.
  public int[] bound = new int[64];
  public double[] oldValue = new double[64];
  public double[] newValue = new double[64];
  public int[] reason = new int[64];

  /** By position: that of the same bound's change before. */
  public int[] earlier = new int[64];

  /** By bound: the position of its last change. */
  public final int[] latest;

  public int size;

  Trail(int bounds) {
    latest = new int[bounds];
    Arrays.fill(latest, NEVER);
  }

  void push(int changed, double old, double value, int why) {
    if (size == bound.length) {
      bound = Arrays.copyOf(bound, 2 * size);
      oldValue = Arrays.copyOf(oldValue, 2 * size);
      newValue = Arrays.copyOf(newValue, 2 * size);
      reason = Arrays.copyOf(reason, 2 * size);
      earlier = Arrays.copyOf(earlier, 2 * size);
    }
    bound[size] = changed;
    oldValue[size] = old;
    newValue[size] = value;
    reason[size] = why;
    earlier[size] = latest[changed];
    latest[changed] = size++;
  }

  void pop() {
    size--;
    latest[bound[size]] = earlier[size];
  }
}
