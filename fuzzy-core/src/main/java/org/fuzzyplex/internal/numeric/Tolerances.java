package org.fuzzyplex.internal.numeric;

import com.google.common.primitives.ImmutableDoubleArray;

/**
 * The numerical tolerances of this module. Most are shares of a size, so that units do not matter.
 */
public final class Tolerances {
  // Cleaning of results.

  /**
   * The share of a value, or of the terms of a sum, that is put down to rounding. It is about 200
   * units in the last place.
   */
  public static final double ROUNDING = 5e-14;

  /**
   * However large its other values, a plan's value is never moved onto a bound from further than
   * this.
   */
  public static final double FARTHEST_SNAP = 1e-9;

  /**
   * The share of the objective by which exactly whole values may fall short of a backend's plan.
   */
  public static final double INTEGER_LOSS = 1e-5;

  /** How far from whole a backend's integer may be. The answer checker allows the same. */
  public static final double NEARLY_WHOLE = 1e-5;

  /**
   * The share of its size by which a coefficient times an integer may be off. The integer is exact,
   * so this is only the last places of a double, and a big M hides nothing.
   */
  public static final double INTEGER_TERM = 4e-15;

  /**
   * The share of a row's terms that a backend's arithmetic is taken to be off by. A row that is
   * this near its bound is binding.
   */
  public static final double BINDING_ROW = 1e-11;

  /** The same for a row over fuzzy variables, whose points are sums of several crisp columns. */
  public static final double BINDING_FUZZY_ROW = 1e-10;

  /**
   * Two levels closer than this differ by the allowance for noise, and not by a step in a side of a
   * fuzzy number.
   */
  public static final double RISK_STEP = 1e-5;

  // Ranks.

  /** The share of a number's size that a ranking's own arithmetic may be off by. */
  public static final double RANK_ROUNDING = 8e-15;

  /**
   * The share of a number's size by which a rank may miss a law such as R(−A) = −R(A), as
   * quadrature can.
   */
  public static final double RANK_LAW = 1e-9;

  /** The share of a number's size by which it is shifted to find the slope of its rank. */
  public static final double RANK_STEP = 1e-4;

  // Optima.

  /** The share of an objective's terms within which two of its values are the same. */
  public static final double SAME_OPTIMUM = 1e-9;

  /**
   * The share of its width by which an estimate is shifted to measure the optimum's slope. It is
   * far above a backend's rounding, and seldom changes the optimal basis.
   */
  public static final double MEASURING_SHIFT = 1e-4;

  /** Slopes to the two sides that differ by more than this share lie at a kink. */
  public static final double KINK = 1e-2;

  /** The share by which a backend may miss an optimum that it has found before. */
  public static final double REPEATED_OPTIMUM = 1e-6;

  /**
   * The shares of its size by which a fixed optimum is eased in turn, until a backend reaches it
   * again.
   */
  public static final ImmutableDoubleArray EASINGS =
      ImmutableDoubleArray.of(0, 1e-13, 1e-11, 1e-9, 1e-7, 1e-6);

  // Goals and fronts.

  /**
   * The share of an objective's moving terms within which the plans of a payoff table tie in it. It
   * lies above the noise of a held optimum, which would otherwise pass for a trade-off.
   */
  public static final double SAME_GOAL_VALUE = 1e-7;

  /** A gain in the sum of memberships up to this size comes from a backend's tolerance. */
  public static final double MEMBERSHIP_GAIN = 1e-6;

  /** The search for a safe level ends this near, where 10,000 draws no longer tell levels apart. */
  public static final double SAFE_LEVEL = 2e-4;

  // The exact curve over levels.

  /** A bend of less than this share of the objective is put down to the backend's arithmetic. */
  public static final double CURVE_BEND = 1e-10;

  /** The same for cancellation, as a share of the objective's terms. */
  public static final double CURVE_CANCELLATION = 1e-13;

  /**
   * An interval of levels this narrow is not searched for a breakpoint, so that the search ends.
   */
  public static final double NARROWEST_PIECE = 1e-9;

  /**
   * A probe stays this share of an interval away from its ends, where it would only repeat a solve.
   */
  public static final double PROBE_MARGIN = 1e-6;

  // Fuzzy variables and fuzzy linear systems.

  /**
   * The share of a criterion's size by which rounding may break it before the search branches on
   * it.
   */
  public static final double BROKEN_CRITERION = 1e-9;

  /** How far weights may miss a sum of 1. It lets a third be typed as 0.333333. */
  public static final double WEIGHT_SUM = 1.5e-6;

  /** The share of an equation's terms by which a solution may miss it. */
  public static final double MISSED_EQUATION = 1e-9;

  /** The share of a solution's largest value that elimination may leave in any other. */
  public static final double ELIMINATION_ROUNDING = 1e-13;

  /** The share of a column's largest entry below which a pivot is taken for rounding. */
  public static final double NEGLIGIBLE_PIVOT = 1e-11;

  /** The share of the largest multiplier below which an equation has no part in a contradiction. */
  public static final double NEGLIGIBLE_MULTIPLIER = 1e-9;

  /**
   * The share of a solution's largest value by which another must differ from it, which is beyond a
   * backend's own tolerance.
   */
  public static final double DISTINCT_SOLUTION = 1e-7;

  /** The share of a fuzzified value's size by which rounding may put its points out of order. */
  public static final double FUZZIFIED_POINT = 1e-13;

  /** The share of a row's terms by which rounding may carry a fuzzified plan past its bound. */
  public static final double FUZZIFIED_ROW = 1e-9;

  // The teaching methods.

  /**
   * Ranks are doubles, so tableau rows that depend on each other cancel only to about this share.
   */
  public static final double CANCELLED_RANKS = 1e-12;

  /**
   * Badly scaled rows truly cancel further than that, so a second try takes the ranks as exact and
   * allows only for the tableau's own digits.
   */
  public static final double CANCELLED_TABLEAU = 1e-50;

  /** The share of a reduced cost's terms within which its rank is zero. */
  public static final double ZERO_REDUCED_COST = 1e-10;

  /** The share of a size within which a number in the steps is shown as zero or as whole. */
  public static final double SHOWN_AS_EXACT = 1e-12;

  // Method plugins.

  /** The share of a value, or of a row's terms, by which a plugin's plan may pass a crisp bound. */
  public static final double PLUGIN_PLAN = 1e-6;

  /** The share by which a method may miss a known value. It allows for a search over levels. */
  public static final double CONFORMING_VALUE = 1e-4;

  // Comparisons and the simulation.

  /** The share within which two runs give the same value. Backends agree to about six digits. */
  public static final double SAME_ACROSS_RUNS = 1e-6;

  /** The share of a plan's largest value below which a difference in any other is noise. */
  public static final double PLAN_NOISE = 1e-9;

  /** Levels this near are the same, so that 0.1 + 0.2 matches 0.3. */
  public static final double SAME_LEVEL = 1e-12;

  /**
   * The share of a row's terms by which a backend's plan may break it without counting in a draw.
   */
  public static final double DRAWN_ROW = 1e-7;

  /**
   * By what share of its terms a row must be missed for all data to be called broken. It is above
   * what the answer checker allows, so a backend's rounding never counts.
   */
  public static final double BROKEN_ROW = 1e-5;

  /** A necessity this near to 1 is 1 but for rounding. */
  public static final double NEARLY_CERTAIN = 1e-9;

  /**
   * Rows are ordered by their risk in steps of this size, so that a backend's last digits do not
   * choose the weakest.
   */
  public static final double SAME_MEASURE = 1e-6;

  // Assignments.

  /** A share of a job this near to 0 or 1 is whole but for a backend's rounding. */
  public static final double WHOLE_SHARE = 1e-6;

  /** The share of its terms below which a column has cancelled out of a proof of infeasibility. */
  public static final double CANCELLED_PROOF = 1e-11;

  /** The share of its size by which a given plan may miss a row, since its values were rounded. */
  public static final double GIVEN_PLAN = 1e-6;

  private Tolerances() {}

  /**
   * Returns by how much two backends' values of one optimum may differ: a millionth of it, but no
   * more than a thousandth of a unit where doubles allow.
   */
  public static double objectiveNoise(double value) {
    double size = Math.max(1, Math.abs(value));
    return Math.min(1e-6 * size, Math.max(1e-3, 1e-9 * size));
  }
}
