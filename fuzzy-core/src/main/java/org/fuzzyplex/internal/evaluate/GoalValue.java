package org.fuzzyplex.internal.evaluate;

import com.google.common.primitives.Doubles;
import java.util.List;
import org.fuzzyplex.internal.crisp.CrispObjective;
import org.fuzzyplex.internal.crisp.RowSums;
import org.fuzzyplex.internal.numeric.Rounding;
import org.fuzzyplex.internal.numeric.Tolerances;
import org.fuzzyplex.internal.reading.RowTolerances;
import org.fuzzyplex.result.GoalResult;
import org.fuzzyplex.solver.LinearProgram;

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

  /** Returns the rows' goals at a plan, each by the bound that is most violated, or is nearest. */
  public static List<GoalValue> ofRows(RowTolerances rows, double[] plan) {
    LinearProgram linear = rows.strict().linear();
    RowSums sums = RowSums.of(linear, plan);
    GoalValue[] goals = new GoalValue[rows.names().size()];
    double[] excesses = new double[goals.length];
    for (int row = 0; row < linear.rowCount(); row++) {
      int goal = rows.goalOf(row);
      if (goal == RowTolerances.NO_GOAL) {
        continue;
      }
      double value = sums.value(row);
      boolean lower = linear.rowLower(row) - value > value - linear.rowUpper(row);
      double best = lower ? linear.rowLower(row) : linear.rowUpper(row);
      double excess = lower ? best - value : value - best;
      GoalValue found =
          of(
              rows.names().get(goal),
              value,
              rows.loosest(row, lower),
              best,
              Tolerances.BINDING_ROW * sums.size(row));
      if (goals[goal] == null
          || found.membership < goals[goal].membership
          || (found.membership == goals[goal].membership && excess > excesses[goal])) {
        goals[goal] = found;
        excesses[goal] = excess;
      }
    }
    return List.of(goals);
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
