package org.fuzzyplex.simplex.mip.model;

import static org.fuzzyplex.simplex.engine.Tolerances.HUGE_TERM;
import static org.fuzzyplex.simplex.engine.Tolerances.SUM_ROUNDING;

/** Finds the step of which a set of numbers are all whole multiples. */
public final class CommonDivisor {
  private static final long GREATEST_DENOMINATOR = 100_000;

  private CommonDivisor() {}

  /** Returns the greatest such step, or 0 if they have no common denominator of modest size. */
  public static double step(double[] numbers) {
    long denominator = 1;
    for (double number : numbers) {
      denominator *= denominator(Math.abs(number) * denominator);
      if (denominator == 0 || denominator > GREATEST_DENOMINATOR) {
        return 0;
      }
    }
    long divisor = 0;
    for (int k = 0; k < numbers.length; k++) {
      double whole = Math.abs(numbers[k]) * denominator;
      if (whole > HUGE_TERM) {
        return 0;
      }
      divisor = gcd(Math.round(whole), divisor);
    }
    return (double) divisor / denominator;
  }

  /** Returns whether a number is whole, but for its last few bits. */
  public static boolean isWhole(double number) {
    return Math.abs(number - Math.rint(number)) <= SUM_ROUNDING * Math.abs(number);
  }

  /** Follows the continued fraction to the first denominator that makes the number whole. */
  private static long denominator(double number) {
    double previous = 0;
    double current = 1;
    double rest = number;
    while (!isWhole(number * current)) {
      rest = 1 / (rest - Math.floor(rest));
      double next = Math.floor(rest) * current + previous;
      if (!(next <= GREATEST_DENOMINATOR)) {
        return 0;
      }
      previous = current;
      current = next;
    }
    return (long) current;
  }

  private static long gcd(long a, long b) {
    return b == 0 ? a : gcd(b, a % b);
  }
}
