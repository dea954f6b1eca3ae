package org.fuzzyplex.result;

import com.google.common.collect.ImmutableMap;
import java.util.Map;
import java.util.OptionalDouble;

/**
 * How the plan that a model's file holds compares with the one that was found.
 *
 * @param broken the amount by which it misses each row, as the method read it, or else each
 *     variable's bounds or whole value
 * @param value its objective, unless a variable cannot take its value
 * @param shortfall by how much that is worse than the result's, if it holds and both have a value
 */
public record SavedPlan(
    Map<String, Double> broken, OptionalDouble value, OptionalDouble shortfall) {
  /** Copies what is broken, in its order. */
  public SavedPlan {
    broken = ImmutableMap.copyOf(broken);
  }

  /** Returns whether it meets every row and bound. */
  public boolean holds() {
    return broken.isEmpty();
  }
}
