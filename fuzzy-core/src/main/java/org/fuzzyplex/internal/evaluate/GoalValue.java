package org.fuzzyplex.internal.evaluate;

import com.google.common.primitives.Doubles;
import org.fuzzyplex.internal.crisp.CrispObjective;
import org.fuzzyplex.internal.numeric.Rounding;
import org.fuzzyplex.internal.numeric.Tolerances;
import org.fuzzyplex.result.GoalResult;

/** One goal at a plan. */
public record GoalValue(
    String name, double value, double membership, double worst, double best, double weight)
    implements GoalResult {
  /**
   * Returns a goal, still without a weight, whose membership follows from its value.
   *
   * @param noise how near the best a value counts as there
   */
  public static GoalValue of(String name, double value, double worst, double best, double noise) {
    // A tolerance on a side near the largest double has no end, so no share of it is ever used.
    boolean met = worst == best || Double.isInfinite(worst) || Math.abs(value - best) <= noise;
    double membership = met ? 1 : Doubles.constrainToRange((value - worst) / (best - worst), 0, 1);
    return new GoalValue(
        name,
        Rounding.tidy(value),
        Rounding.tidySum(membership, 1),
        Rounding.tidy(worst),
        Rounding.tidy(best),
        0);
  }

  /** Does the same for an objective at a plan. */
  public static GoalValue at(CrispObjective objective, double[] plan, double worst, double best) {
    return of(
        objective.name(),
        objective.valueAt(plan),
        worst,
        best,
        Tolerances.BINDING_ROW * objective.sizeAt(plan));
  }

  /** Returns this goal with a weight. */
  public GoalValue withWeight(double newWeight) {
    return new GoalValue(name, value, membership, worst, best, newWeight);
  }

  @Override
  public String toString() {
    return name + " = " + Rounding.text(value) + ", membership " + Rounding.text(membership);
  }
}
