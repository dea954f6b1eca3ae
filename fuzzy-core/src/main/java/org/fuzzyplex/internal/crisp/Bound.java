package org.fuzzyplex.internal.crisp;

import org.fuzzyplex.internal.numeric.Rounding;
import org.fuzzyplex.internal.numeric.Tolerances;

/**
 * How far an integer plan may be from the best.
 *
 * @param name that of the crisp objective that was optimised
 * @param reached its value at the plan
 * @param value what no plan can beat
 */
public record Bound(String name, double reached, double value) {
  /** Returns the bound of a plan. One that only noise parts from the plan's value is that value. */
  public static Bound of(CrispObjective objective, double[] plan, double bound) {
    double reached = objective.valueAt(plan);
    boolean attained =
        objective.sense().sign() * (reached - bound) <= Tolerances.objectiveNoise(reached);
    return new Bound(objective.name(), reached, attained ? reached : Rounding.tidy(bound));
  }

  /** Returns whether this bounds the objective that has that name, and that value at the plan. */
  public boolean isOn(String objective, double atPlan) {
    return name.equals(objective)
        && Math.abs(atPlan - reached) <= Tolerances.objectiveNoise(atPlan);
  }

  /** Returns |reached − value| / max(1, |reached|). */
  public double gap() {
    return Math.abs(reached - value) / Math.max(1, Math.abs(reached));
  }
}
