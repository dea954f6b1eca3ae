package org.fuzzyplex.compare;

import com.google.common.base.Stopwatch;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.fuzzyplex.internal.draws.Draws;
import org.fuzzyplex.internal.evaluate.draws.FixedPlan;
import org.fuzzyplex.internal.evaluate.draws.NoVerdictException;
import org.fuzzyplex.internal.evaluate.draws.Simulator;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.plugin.Plugins;
import org.fuzzyplex.result.Result;
import org.fuzzyplex.solver.Status;

/**
 * The simulations of one model's plans in the same draws.
 *
 * @param all one for every plan or none at all, since plans with and without one have no common
 *     measure
 * @param warnings why there are none, where some were to be expected
 */
record Simulations(List<Simulation> all, List<String> warnings) {

  /** Simulates the plans of these results, all within the time limit. */
  static Simulations of(
      FuzzyModel model,
      List<Result> results,
      Sampling sampling,
      Supplier<Plugins> plugins,
      Optional<Duration> timeLimit,
      Consumer<String> progress) {
    if (results.isEmpty() || sampling.draws() == 0 || !Simulator.appliesTo(model)) {
      return new Simulations(List.of(), List.of());
    }
    Optional<String> obstacle = Simulation.whyNone(model);
    if (obstacle.isPresent()) {
      return none(obstacle.get());
    }
    Stopwatch clock = Stopwatch.createStarted();
    Simulator.Resources means =
        Simulator.Resources.of(
            plugins,
            () -> timeLimit.filter(limit -> clock.elapsed().compareTo(limit) >= 0).isPresent(),
            progress);
    List<Simulator> simulators =
        results.stream()
            .map(result -> Simulator.of(FixedPlan.of(model, result.variables())))
            .toList();
    int count =
        sampling.draws() == Sampling.AFFORDABLE
            ? Simulator.affordableDraws(simulators)
            : sampling.draws();
    Draws draws = Draws.of(model, count, sampling.seed());
    List<Simulation> all = new ArrayList<>();
    try {
      for (Simulator simulator : simulators) {
        all.add(SimulatedPlan.of(model, simulator.run(draws, means)));
      }
    } catch (NoVerdictException failure) {
      return none(explain(failure));
    }
    return new Simulations(all, List.of());
  }

  private static Simulations none(String cause) {
    return new Simulations(List.of(), List.of(cause));
  }

  private static String explain(NoVerdictException failure) {
    if (failure.status() != Status.LIMIT) {
      return "the plans were not simulated, since " + failure.getMessage();
    }
    return Thread.currentThread().isInterrupted()
        ? "the comparison was stopped, so its plans were not simulated"
        : "the simulation reached the time limit and was left out; give it more time or fewer"
            + " draws";
  }

  /** Returns the simulation of the plan at that place. */
  Optional<Simulation> at(int place) {
    return all.isEmpty() ? Optional.empty() : Optional.of(all.get(place));
  }
}
