package org.fuzzyplex.simplex.engine;

import java.util.List;

/**
 * How far a scaled solution may be from feasible.
 *
 * @param primal by which a value may pass its bound
 * @param dual by which a reduced cost may have the wrong sign
 */
public record Tolerances(double primal, double dual) {
  /** For the bulk of the iterations. */
  public static final Tolerances WORKING = new Tolerances(1e-7, 1e-7);

  /** For a crossover, whose estimate is no more exact than this. */
  static final Tolerances CROSSOVER = new Tolerances(1e-5, 1e-5);

  /** Ever tighter ones, for the last few. */
  public static final List<Tolerances> POLISHING =
      List.of(
          new Tolerances(1e-9, 1e-9), new Tolerances(1e-11, 1e-11), new Tolerances(1e-13, 1e-13));

  /** For the nodes of a branch and cut, whose bounds lose what the duals are off by. */
  public static final Tolerances NODES = new Tolerances(1e-7, 1e-9);

  /** A value this near a whole number is not branched on, as long as rounding it gives a plan. */
  public static final double INTEGRALITY = 1e-6;

  /** A nearer value is branched on too, if rounding it would move a row by more than this. */
  public static final double ROUNDING_EFFECT = 1e-2;

  /**
   * A plan may miss a row of rounded data by this much, in its own unit, so no smaller miss rules a
   * point out. It is half of what the answer checker allows, and lets 33.33333333 stand for a
   * third.
   */
  public static final double ROW_SLACK = 5e-7;

  /** A difference that is too small for any plan to depend on. */
  public static final double NEGLIGIBLE = 1e-9;

  /** A plan counts as better only if it gains this many units of the objective. */
  public static final double LEAST_GAIN = 1e-7;

  /** The share of the size of its terms by which a computed sum may be off. */
  public static final double SUM_ROUNDING = 2e-15;

  /** A sum below this share of its terms is what rounding left of a zero. */
  public static final double CANCELLATION = 1e-12;

  /** A plan counts as better only if it gains this share of the objective. */
  public static final double IMPROVEMENT = 1e-9;

  /** A node is solved again with care if its proved bound is this share below its objective. */
  public static final double DUALITY_GAP = 1e-6;

  /** A cut must remove the relaxation's point by this distance. */
  public static final double CUT_DEPTH = 1e-4;

  /** The greatest ratio of two coefficients in a cut or in a substituted equation. */
  public static final double COEFFICIENT_RANGE = 1e6;

  /** A bound or a term beyond this counts as infinite in sums, as it would swamp the others. */
  public static final double HUGE_TERM = 1e14;

  Tolerances times(double factor) {
    return new Tolerances(primal * factor, dual * factor);
  }
}
