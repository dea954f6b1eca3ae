package org.fuzzyplex.internal.method.fullyfuzzy;

import java.util.Arrays;
import java.util.List;
import org.fuzzyplex.internal.crisp.CrispObjective;
import org.fuzzyplex.internal.numeric.Tolerances;

/**
 * How good a plan is for each objective in turn. An objective that improves without end ends the
 * list.
 */
final class ObjectiveScore {
  /** What {@link #firstDifference} gives for scores that tie. */
  static final int NONE = Integer.MAX_VALUE;

  /** Greater is better. */
  private final double[] values;

  private final double[] sizes;

  /**
   * Scores a plan.
   *
   * @param bounded how many first objectives the plan optimises
   * @param endless whether the objective after those has no optimum
   */
  ObjectiveScore(List<CrispObjective> objectives, double[] plan, int bounded, boolean endless) {
    values = new double[endless ? bounded + 1 : bounded];
    sizes = new double[values.length];
    Arrays.fill(values, Double.POSITIVE_INFINITY);
    for (int index = 0; index < bounded; index++) {
      CrispObjective objective = objectives.get(index);
      values[index] = -objective.sense().sign() * objective.termsAt(plan);
      sizes[index] = objective.sizeAt(plan);
    }
  }

  /** Returns the first objective, of those that both have, in which the scores differ. */
  int firstDifference(ObjectiveScore other) {
    for (int objective = 0; objective < Math.min(values.length, other.values.length); objective++) {
      if (!isWithin(Tolerances.SAME_OPTIMUM, other, objective)) {
        return objective;
      }
    }
    return NONE;
  }

  boolean beats(ObjectiveScore other) {
    int objective = firstDifference(other);
    return objective != NONE && values[objective] > other.values[objective];
  }

  /** Returns whether the values of an objective differ by at most that share of its terms. */
  boolean isWithin(double share, ObjectiveScore other, int objective) {
    return values[objective] == other.values[objective]
        || Math.abs(values[objective] - other.values[objective])
            <= share * Math.max(sizes[objective], other.sizes[objective]);
  }
}
