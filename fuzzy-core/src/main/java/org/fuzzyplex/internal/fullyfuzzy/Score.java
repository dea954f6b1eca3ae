package org.fuzzyplex.internal.fullyfuzzy;

import java.util.Arrays;
import java.util.List;
import org.fuzzyplex.internal.engine.Goal;

/** How good a plan is for each goal in turn. A goal that improves without end ends the list. */
final class Score {
  /** What {@link #firstDifference} gives for scores that tie. */
  static final int NONE = Integer.MAX_VALUE;

  /** The share of a goal's terms within which two values are the same. */
  private static final double TIE = 1e-9;

  /** Greater is better. */
  private final double[] values;

  private final double[] sizes;

  /**
   * Scores a plan.
   *
   * @param bounded how many first goals the plan optimises
   * @param endless whether the goal after those has no optimum
   */
  Score(List<Goal> goals, double[] plan, int bounded, boolean endless) {
    values = new double[endless ? bounded + 1 : bounded];
    sizes = new double[values.length];
    Arrays.fill(values, Double.POSITIVE_INFINITY);
    for (int index = 0; index < bounded; index++) {
      Goal goal = goals.get(index);
      values[index] = -goal.sense().sign() * goal.termsAt(plan);
      sizes[index] = goal.sizeAt(plan);
    }
  }

  /** Returns the first goal, of those that both have, in which the scores differ. */
  int firstDifference(Score other) {
    for (int goal = 0; goal < Math.min(values.length, other.values.length); goal++) {
      if (!isWithin(TIE, other, goal)) {
        return goal;
      }
    }
    return NONE;
  }

  boolean beats(Score other) {
    int goal = firstDifference(other);
    return goal != NONE && values[goal] > other.values[goal];
  }

  /** Returns whether the values of a goal differ by at most that share of its terms. */
  boolean isWithin(double share, Score other, int goal) {
    return values[goal] == other.values[goal]
        || Math.abs(values[goal] - other.values[goal])
            <= share * Math.max(sizes[goal], other.sizes[goal]);
  }
}
