package org.fuzzyplex.internal.evaluate.draws;

import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.Comparator;
import java.util.function.IntToDoubleFunction;

/** Weighted values in ascending order. Each figure of an empty distribution is NaN. */
public final class Distribution {
  /** Keeps rounding in a sum of weights from moving a quantile to the next value. */
  private static final double WEIGHT_ROUNDING = 1e-12;

  private final double[] values;
  private final double[] weights;
  private final double total;

  /** Takes the values that are not NaN, with the weight at each index. */
  public Distribution(double[] unsorted, IntToDoubleFunction weightAt) {
    int[] order = new int[unsorted.length];
    int count = 0;
    boolean even = true;
    for (int at = 0; at < unsorted.length; at++) {
      if (!Double.isNaN(unsorted[at])) {
        order[count++] = at;
        even &= weightAt.applyAsDouble(at) == weightAt.applyAsDouble(order[0]);
      }
    }
    if (!even) {
      Ints.asList(order).subList(0, count).sort(Comparator.comparingDouble(at -> unsorted[at]));
    }
    values = new double[count];
    weights = new double[count];
    for (int rank = 0; rank < count; rank++) {
      values[rank] = unsorted[order[rank]];
      weights[rank] = weightAt.applyAsDouble(order[rank]);
    }
    // Equal weights need not follow their values, and plain numbers sort much faster.
    Arrays.sort(values);
    total = Arrays.stream(weights).sum();
  }

  /** Returns the weighted mean. */
  public double mean() {
    return tailMean(1, -1);
  }

  /** Returns the standard deviation. */
  public double deviation() {
    double mean = mean();
    double squares = 0;
    for (int rank = 0; rank < values.length; rank++) {
      squares += weights[rank] * (values[rank] - mean) * (values[rank] - mean);
    }
    return Math.sqrt(squares / total);
  }

  /** Returns the least value at or below which that share of the weight lies. */
  public double quantile(double share) {
    double left = (share - WEIGHT_ROUNDING) * total;
    for (int rank = 0; rank < values.length; rank++) {
      left -= weights[rank];
      if (left <= 0 || rank == values.length - 1) {
        return values[rank];
      }
    }
    return Double.NaN;
  }

  /** Returns the mean over a share of the weight: the highest for the sign 1, the lowest for −1. */
  public double tailMean(double share, int sign) {
    if (values.length == 0) {
      return Double.NaN;
    }
    // Summing differences from one of the values keeps the mean of equal values exact.
    double base = values[values.length / 2];
    double left = share * total;
    double sum = 0;
    for (int step = 0; step < values.length && left > 0; step++) {
      int rank = sign < 0 ? step : values.length - 1 - step;
      sum += Math.min(left, weights[rank]) * (values[rank] - base);
      left -= weights[rank];
    }
    return base + sum / (share * total);
  }
}
