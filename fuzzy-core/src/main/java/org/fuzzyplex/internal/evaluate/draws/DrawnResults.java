package org.fuzzyplex.internal.evaluate.draws;

import com.google.common.collect.ImmutableMap;
import java.util.Arrays;
import java.util.BitSet;
import org.fuzzyplex.internal.draws.Draws;

/**
 * How a plan fared in the draws of a {@link Simulator}.
 *
 * @param feasible the share of draws in which every row held
 * @param infeasible the other draws
 * @param brokenRows the rows that ever broke, each with its share of the draws, the most often
 *     first
 * @param objectives the first objective in each draw. Where variables wait, it is NaN in a draw
 *     that is not feasible
 * @param waiting how each waiting variable spread over the feasible draws, in the model's order
 */
public record DrawnResults(
    Draws draws,
    double feasible,
    BitSet infeasible,
    ImmutableMap<String, Double> brokenRows,
    double[] objectives,
    ImmutableMap<String, Spread> waiting) {

  /** A variable's mean, and its 5th, 50th and 95th percentiles. */
  public record Spread(double mean, double low, double median, double high) {}

  /** Returns the distribution of the first objective. */
  public Distribution objective() {
    return objectiveInFirst(objectives.length);
  }

  /** Returns that distribution over the first so many draws. */
  public Distribution objectiveInFirst(int count) {
    return new Distribution(Arrays.copyOf(objectives, count), draws::weight);
  }
}
