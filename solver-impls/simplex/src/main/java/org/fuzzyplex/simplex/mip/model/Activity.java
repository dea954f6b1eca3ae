package org.fuzzyplex.simplex.mip.model;

import static java.lang.Double.NEGATIVE_INFINITY;
import static org.fuzzyplex.simplex.engine.Tolerances.HUGE_TERM;

/** The least value of sign·(a·x) within bounds, as a finite part and a count of infinite terms. */
public final class Activity {
  public double finite;
  public int infinite;

  /** The sum of the magnitudes of the finite terms, which bounds the rounding. */
  public double size;

  /** Computes it afresh, and returns this. */
  public Activity of(SparseRow row, int sign, double[] lower, double[] upper) {
    int[] column = row.column();
    double[] value = row.value();
    double sum = 0;
    double magnitudes = 0;
    int unbounded = 0;
    for (int k = 0; k < column.length; k++) {
      double a = sign * value[k];
      double term = a * (a > 0 ? lower[column[k]] : upper[column[k]]);
      if (isFinite(term)) {
        sum += term;
        magnitudes += Math.abs(term);
      } else {
        unbounded++;
      }
    }
    finite = sum;
    size = magnitudes;
    infinite = unbounded;
    return this;
  }

  public double least() {
    return infinite > 0 ? NEGATIVE_INFINITY : finite;
  }

  public static boolean isFinite(double term) {
    return Math.abs(term) < HUGE_TERM;
  }
}
