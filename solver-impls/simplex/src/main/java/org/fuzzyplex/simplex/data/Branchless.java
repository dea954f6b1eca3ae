package org.fuzzyplex.simplex.data;

/** Comparisons for filters whose outcome the processor cannot predict. */
public final class Branchless {
  private Branchless() {}

  /** Returns 1 if a is greater than b, else 0, from the sign bit of their difference. */
  public static int exceeds(double a, double b) {
    return (int) (Double.doubleToRawLongBits(b - a) >>> 63);
  }
}
