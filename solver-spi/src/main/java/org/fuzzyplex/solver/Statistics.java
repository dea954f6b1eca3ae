package org.fuzzyplex.solver;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BinaryOperator;

/**
 * What one solve took, or several together. A figure that a backend does not tell is zero or
 * absent.
 *
 * @param nodes of the search tree, the root included
 * @param cuts how many entered the relaxation, by kind
 * @param seconds where the time went, by phase; a phase that runs on two cores counts once
 */
public record Statistics(
    long nodes, long iterations, Map<String, Long> cuts, Map<String, Double> seconds) {
  /** No work at all. */
  public static final Statistics NONE = new Statistics(0, 0, Map.of(), Map.of());

  /** Copies the maps, and keeps their order. */
  public Statistics {
    cuts = Collections.unmodifiableMap(new LinkedHashMap<>(cuts));
    seconds = Collections.unmodifiableMap(new LinkedHashMap<>(seconds));
  }

  /** Returns the sums of these figures and others. */
  public Statistics plus(Statistics other) {
    return new Statistics(
        nodes + other.nodes,
        iterations + other.iterations,
        sums(cuts, other.cuts, Long::sum),
        sums(seconds, other.seconds, Double::sum));
  }

  private static <T> Map<String, T> sums(
      Map<String, T> first, Map<String, T> second, BinaryOperator<T> sum) {
    Map<String, T> sums = new LinkedHashMap<>(first);
    second.forEach((name, figure) -> sums.merge(name, figure, sum));
    return sums;
  }
}
