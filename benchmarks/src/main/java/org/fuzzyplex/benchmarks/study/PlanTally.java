package org.fuzzyplex.benchmarks.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.fuzzyplex.compare.Comparison;
import org.fuzzyplex.compare.Plan;
import org.fuzzyplex.compare.Run;
import org.fuzzyplex.result.VariableResult;

/** How one ranking's plans fare over many models, beside those of a baseline ranking. */
public final class PlanTally {
  /** The names of the {@link #figures}. */
  public static final List<String> HEADER =
      List.of(
          "plans",
          "same basket %",
          "distance %",
          "value %",
          "possibility",
          "necessity",
          "feasible %");

  private record Pair(Plan own, Plan baseline) {}

  private final List<Pair> pairs = new ArrayList<>();

  /** Takes the plans of two runs, by their places in each comparison, where both have one. */
  public PlanTally(List<Comparison> comparisons, int run, int baselineRun) {
    for (Comparison comparison : comparisons) {
      Optional<Plan> own = plan(comparison, run);
      Optional<Plan> baseline = plan(comparison, baselineRun);
      if (own.isPresent() && baseline.isPresent()) {
        pairs.add(new Pair(own.get(), baseline.get()));
      }
    }
  }

  /** Returns the count of plans, and then means over them. */
  public List<Object> figures() {
    return List.of(
        pairs.size(),
        mean(pair -> basket(pair.own).equals(basket(pair.baseline)) ? 100 : 0),
        mean(pair -> 100 * distance(pair.own, pair.baseline)),
        mean(pair -> 100 * value(pair.own) / value(pair.baseline)),
        mean(pair -> pair.own.possibility().orElseThrow()),
        mean(pair -> pair.own.necessity().orElseThrow()),
        mean(pair -> 100 * pair.own.simulation().orElseThrow().feasible()));
  }

  private double mean(ToDoubleFunction<Pair> figure) {
    return pairs.stream().mapToDouble(figure).average().orElse(Double.NaN);
  }

  /** Returns the variables that are not zero. */
  private static List<String> basket(Plan plan) {
    return plan.result().variables().stream()
        .filter(variable -> variable.value() > 1e-9)
        .map(VariableResult::name)
        .toList();
  }

  /** Returns Σ|x − b| / Σ|b|, for the baseline's plan b. */
  private static double distance(Plan plan, Plan baseline) {
    double moved = 0;
    double total = 0;
    for (VariableResult variable : baseline.result().variables()) {
      moved += Math.abs(plan.result().value(variable.name()) - variable.value());
      total += Math.abs(variable.value());
    }
    return moved / total;
  }

  /** One yardstick for all plans, whichever ranking chose them. */
  private static double value(Plan plan) {
    return plan.objective().orElseThrow().expectedInterval().midpoint();
  }

  private static Optional<Plan> plan(Comparison comparison, int place) {
    Run run = comparison.runs().get(place);
    return comparison.plans().stream()
        .filter(plan -> plan.sources().stream().anyMatch(source -> source.run().equals(run)))
        .findFirst();
  }
}
