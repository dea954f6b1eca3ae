package org.fuzzyplex.compare;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fuzzyplex.internal.draws.UnabsorbedRows;
import org.fuzzyplex.internal.evaluate.draws.Simulator;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.model.Variable;
import org.fuzzyplex.plugin.Plugins;
import org.fuzzyplex.result.Result;

/**
 * How a plan fares over seeded random draws of the data, by the {@link #rule}.
 *
 * <p>Fuzzy numbers state no probabilities, so the rule is an assumption, and so is the independence
 * of the draws. A draw depends only on the seed and on the number's place in the model: all plans
 * meet the same data.
 */
public interface Simulation {
  /**
   * How a waiting variable spreads over the feasible draws.
   *
   * @param low the 5th percentile
   * @param high the 95th percentile
   */
  record Band(double mean, double low, double median, double high) {}

  /**
   * Simulates a result's plan with seed 1, and 10,000 draws or as many as a large model affords.
   * Empty without a plan, with fuzzy variables, with nothing uncertain to draw, for the reason that
   * {@link #whyNone} gives, or if a draw is unbounded or interrupted.
   */
  static Optional<Simulation> of(Result result) {
    return Simulations.of(
            result.model(),
            result.variables().isEmpty() ? List.of() : List.of(result),
            new Sampling(Sampling.AFFORDABLE, Simulator.DEFAULT_SEED),
            Plugins::load,
            Optional.empty(),
            unused -> {})
        .at(0);
  }

  /**
   * Returns why no share of safe draws is given for a model that has an equality with uncertain
   * data and no waiting variable. The sentence names the rows, and shows what to add.
   */
  static Optional<String> whyNone(FuzzyModel model) {
    return model.has(Variable.Kind.FUZZY)
        ? Optional.empty()
        : UnabsorbedRows.explain(model).map(cause -> "safety is not simulated, since " + cause);
  }

  /** Returns the sampling rule, fit to show beside the figures. */
  String rule();

  /** Returns the count of draws. */
  int draws();

  /** Returns the seed. */
  long seed();

  /** Returns whether the draws are the model's observations themselves, and so need no seed. */
  boolean isExact();

  /** Returns the share of draws, from 0 to 1, in which every row held. */
  double feasible();

  /**
   * Returns the rows that ever broke, each with its share of the draws, the most often first. Of
   * rows that the {@code later} variables cannot meet together, the one whose data strayed furthest
   * counts. A variable is listed if its rule leaves its bounds.
   */
  Map<String, Double> brokenRows();

  /** Returns 0, since a model with an equality that no draw meets is not simulated. */
  default int skippedEqualities() {
    return 0;
  }

  /** Returns the band of each waiting variable, in the model's order, if any draw is feasible. */
  Map<String, Band> bands();

  /**
   * Returns the mean of the first objective; 0 without one. Like the figures below, it covers all
   * draws, or where variables wait the feasible ones. If there are none, it is NaN.
   */
  double mean();

  /** Returns the objective's standard deviation. */
  double deviation();

  /**
   * Returns the value that the objective stayed at or below in so many percent of the draws.
   *
   * @throws IllegalArgumentException unless the percentage is from 0 to 100
   */
  double percentile(int percent);
}
