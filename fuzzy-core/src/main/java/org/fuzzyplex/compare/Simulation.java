package org.fuzzyplex.compare;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fuzzyplex.internal.evaluate.draws.Simulator;
import org.fuzzyplex.result.Result;

/**
 * How a fixed plan fares over seeded random draws of the data, by the {@link #rule}.
 *
 * <p>Fuzzy numbers state no probabilities, so the rule is an assumption, and so is the independence
 * of the draws. A draw depends only on the seed and on the number's place in the model: all plans
 * meet the same data.
 */
public interface Simulation {
  /**
   * Simulates a result's plan with seed 1, and 10,000 draws or as many as a large model affords.
   * Empty without a plan, with fuzzy variables, with nothing uncertain to draw, or if interrupted.
   */
  static Optional<Simulation> of(Result result) {
    if (result.variables().isEmpty() || !Simulator.appliesTo(result.model())) {
      return Optional.empty();
    }
    Simulator simulator = new Simulator(result.model(), result.variables());
    int draws = Simulator.affordableDraws(List.of(simulator));
    return simulator.run(draws, Simulator.DEFAULT_SEED).map(SimulatedPlan::of);
  }

  /** Returns the sampling rule, fit to show beside the figures. */
  String rule();

  /** Returns the count of draws. */
  int draws();

  /** Returns the seed. */
  long seed();

  /** Returns the share of draws, from 0 to 1, in which every row held. */
  double feasible();

  /** Returns the rows that ever broke, each with its share of the draws, the most often first. */
  Map<String, Double> brokenRows();

  /** Returns the count of equalities with fuzzy data left out, since no draw meets one exactly. */
  int skippedEqualities();

  /** Returns the mean of the first objective over all draws, feasible or not; 0 without one. */
  double mean();

  /** Returns the objective's standard deviation over all draws. */
  double deviation();

  /**
   * Returns the value that the objective stayed at or below in so many percent of the draws.
   *
   * @throws IllegalArgumentException unless the percentage is from 0 to 100
   */
  double percentile(int percent);
}
