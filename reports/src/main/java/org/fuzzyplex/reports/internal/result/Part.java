package org.fuzzyplex.reports.internal.result;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.fuzzyplex.result.Result;

/**
 * A result, or one within it, with its place there.
 *
 * @param point its place in a Pareto front, from 1
 */
public record Part(OptionalDouble level, OptionalInt point, Result result) {
  /**
   * Returns the result, and then its levels and the plans of their fronts, made as they are read.
   */
  static Iterable<Part> all(Result result) {
    List<Result> front = GoalTables.isFront(result) ? result.front() : List.of();
    List<Integer> places = IntStream.range(0, front.size()).boxed().toList();
    return Iterables.concat(
        List.of(new Part(result.level(), OptionalInt.empty(), result)),
        Iterables.concat(Lists.transform(result.levels(), Part::all)),
        Lists.transform(
            places,
            index -> new Part(result.level(), OptionalInt.of(index + 1), front.get(index))));
  }

  /** Returns the parts that have none of their own: each is a plan, or says why there is none. */
  public static Iterable<Part> innermost(Result result) {
    return Iterables.filter(all(result), Part::isInnermost);
  }

  boolean isInnermost() {
    return result.levels().isEmpty() && !GoalTables.isFront(result);
  }
}
