package org.fuzzyplex.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.fuzzyplex.internal.numeric.Tolerances;
import org.fuzzyplex.result.ConstraintResult;
import org.fuzzyplex.result.Result;

/**
 * Finds the rows that a plan is not certain to meet, and orders them from the weakest.
 *
 * <p>The weaker of two rows is the one with the lower possibility, then the lower necessity, then
 * the larger share of simulated draws in which it broke. Rows that tie keep the model's order.
 */
public final class WeakRows {

  private WeakRows() {}

  /** Returns the rows whose necessity is below 1, the weakest first. */
  public static List<ConstraintResult> of(Result result) {
    return of(result, Map.of());
  }

  /** Returns those rows, and any other that broke in the plan's simulation, the weakest first. */
  public static List<ConstraintResult> of(Result result, Simulation simulation) {
    return of(result, simulation.brokenRows());
  }

  private static List<ConstraintResult> of(Result result, Map<String, Double> broken) {
    List<ConstraintResult> weak = new ArrayList<>();
    for (ConstraintResult row : result.constraints()) {
      if (row.necessity().orElse(1) < 1 - Tolerances.NEARLY_CERTAIN
          || broken.containsKey(row.name())) {
        weak.add(row);
      }
    }
    // The JVM's class archive cannot hold the lambdas of Comparator's own factories.
    weak.sort(
        (first, second) ->
            strength(first) != strength(second)
                ? Long.compare(strength(first), strength(second))
                : Double.compare(
                    broken.getOrDefault(second.name(), 0.0),
                    broken.getOrDefault(first.name(), 0.0)));
    return List.copyOf(weak);
  }

  /** Necessity leaves 0 only once possibility is 1, so their sum orders rows by both. */
  private static long strength(ConstraintResult row) {
    return Math.round(
        (row.possibility().orElse(1) + row.necessity().orElse(1)) / Tolerances.SAME_MEASURE);
  }
}
