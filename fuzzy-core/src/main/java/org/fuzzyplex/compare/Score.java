package org.fuzzyplex.compare;

import java.time.Duration;
import java.util.Comparator;
import java.util.Optional;
import java.util.OptionalDouble;
import org.fuzzyplex.result.ObjectiveResult;
import org.fuzzyplex.solver.Sense;
import org.fuzzyplex.solver.Status;

/**
 * What a study keeps of one run. Of several plans, as at levels, it has the best possible one.
 *
 * @param model the model's name
 * @param caseName the variant of the model
 * @param asked what was chosen; a default is empty
 * @param used what ran, with the defaults filled in
 * @param status how the run ended
 * @param reason why it has no optimum, where more is known than the status
 * @param time the wall-clock time of the whole solve
 * @param plan the figures of its plan, if it found an optimal one
 */
public record Score(
    String model,
    Optional<String> caseName,
    Contender asked,
    Contender used,
    Status status,
    boolean isRefused,
    Optional<String> reason,
    Duration time,
    Optional<Figures> plan) {

  /**
   * A plan's worth in the first objective, which is 0 without one, and its risk.
   *
   * @param sense whether more or less is better
   * @param value the objective as the method valued it
   * @param expected its {@linkplain Plan#expected expected value}
   * @param isPossible whether {@linkplain Plan#isPossible some data} let every row hold
   * @param feasible the share of simulated draws in which every row held
   */
  public record Figures(
      Sense sense, double value, double expected, boolean isPossible, OptionalDouble feasible) {
    /** Returns the expected value, signed so that less is better. */
    double cost() {
      return sense.sign() * expected;
    }
  }

  static Score of(Comparison comparison, Run run) {
    Optional<Figures> best =
        comparison.plans().stream()
            .filter(plan -> plan.sources().stream().anyMatch(source -> source.run().equals(run)))
            .map(plan -> figures(plan, run))
            .min(
                Comparator.comparing((Figures plan) -> !plan.isPossible())
                    .thenComparingDouble(Figures::cost));
    Contender asked = run.contender();
    return new Score(
        comparison.name(),
        comparison.caseName(),
        asked,
        new Contender(run.method(), run.compromise(), run.ranking(), run.solver(), asked.plan()),
        run.status(),
        run.isRefused(),
        run.reason(),
        run.time(),
        best);
  }

  private static Figures figures(Plan plan, Run run) {
    // A plan's result is that of the first run to find it, which may have valued it otherwise.
    double value =
        run
            .result()
            .filter(own -> !own.objectives().isEmpty())
            .orElse(plan.result())
            .objectives()
            .stream()
            .mapToDouble(ObjectiveResult::value)
            .findFirst()
            .orElse(0);
    var objectives = plan.result().model().objectives();
    return new Figures(
        objectives.isEmpty() ? Sense.MINIMIZE : objectives.get(0).sense(),
        value,
        plan.expected().orElse(0),
        plan.isPossible(),
        plan.simulation().stream().mapToDouble(Simulation::feasible).findFirst());
  }
}
