package org.fuzzyplex.solversheets.internal.formula;

/** The numerical tolerances of this module. */
public final class Tolerances {
  /** The share of a sum's terms that is put down to rounding when they cancel. */
  public static final double ROUNDING = 5e-14;

  private Tolerances() {}
}
