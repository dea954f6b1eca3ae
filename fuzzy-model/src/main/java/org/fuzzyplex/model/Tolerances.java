package org.fuzzyplex.model;

/** The numerical tolerances of this module. */
final class Tolerances {
  /**
   * The share of a sum's terms that is put down to rounding when they cancel. It is about 200 units
   * in the last place.
   */
  static final double ROUNDING = 5e-14;

  private Tolerances() {}
}
