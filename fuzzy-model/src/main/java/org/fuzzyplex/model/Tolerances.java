package org.fuzzyplex.model;

/** The numerical tolerances of this module. */
final class Tolerances {
  /**
   * The share of a sum's terms that is put down to rounding when they cancel. It is about 200 units
   * in the last place.
   */
  static final double ROUNDING = 5e-14;

  /** The share by which a given value may miss a bound or a whole number, and mean it. */
  static final double GIVEN_VALUE = 1e-9;

  private Tolerances() {}
}
