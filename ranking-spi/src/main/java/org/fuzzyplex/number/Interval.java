package org.fuzzyplex.number;

/**
 * A closed interval of reals, such as a cut.
 *
 * @param lower the least value
 * @param upper the greatest value
 */
public record Interval(double lower, double upper) {
  /** Refuses ends that are out of order or NaN. */
  public Interval {
    if (!(lower <= upper)) {
      throw new IllegalArgumentException("ends out of order: [" + lower + ", " + upper + "]");
    }
  }

  /** Returns the point halfway between the ends. */
  public double midpoint() {
    return lower / 2 + upper / 2;
  }

  /** Returns the distance between the ends. */
  public double width() {
    return upper - lower;
  }

  /** Returns whether the value lies between the ends, or on one. */
  public boolean contains(double value) {
    return lower <= value && value <= upper;
  }
}
