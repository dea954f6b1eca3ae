package org.fuzzyplex.simplex.mip.domain;

import java.util.Arrays;

/** A list of new bounds, each with its {@link SearchDomain} number. */
public final class BoundChanges {
  private int[] bound = {};
  private double[] value = {};
  private int size;

  public void add(int changed, double newValue) {
    if (size == bound.length) {
      bound = Arrays.copyOf(bound, 2 * size + 1);
      value = Arrays.copyOf(value, bound.length);
    }
    bound[size] = changed;
    value[size++] = newValue;
  }

  public int size() {
    return size;
  }

  public int bound(int k) {
    return bound[k];
  }

  public double value(int k) {
    return value[k];
  }

  /** Makes the changes, without propagating them. */
  public void applyTo(SearchDomain domain) {
    for (int k = 0; k < size; k++) {
      domain.tighten(bound[k], value[k]);
    }
  }
}
