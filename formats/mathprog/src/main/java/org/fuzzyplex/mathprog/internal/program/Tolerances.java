package org.fuzzyplex.mathprog.internal.program;

/** The numerical tolerances of this module. */
final class Tolerances {
  /**
   * Limits that a model computes may cross by rounding, as 0.1 * 3 and 0.3 do. Within this share of
   * 1 + their size they are one number, as they are to GLPK.
   */
  private static final double SAME_LIMIT = 1e-9;

  private Tolerances() {}

  /** Returns the target if only rounding parts the value from it, and otherwise the value. */
  static double snap(double value, double target) {
    return Math.abs(value - target)
            <= SAME_LIMIT * (1 + Math.min(Math.abs(value), Math.abs(target)))
        ? target
        : value;
  }
}
