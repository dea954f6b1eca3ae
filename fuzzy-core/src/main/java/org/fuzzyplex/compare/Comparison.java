package org.fuzzyplex.compare;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fuzzyplex.model.Change;
import org.fuzzyplex.model.FuzzyModel;

/** What comparing the ways to solve one model found. */
public interface Comparison {
  /** Returns the name that the model was given. */
  String name();

  /** Returns the changes that make this a {@linkplain ModelSource#cases case} of its model. */
  List<Change> changes();

  /** Returns which case of the model this is, such as {@code demand=-10%}. */
  default Optional<String> caseName() {
    return ModelSource.nameOf(changes());
  }

  /** Returns the model. */
  FuzzyModel model();

  /** Returns the runs, ordered by method, ranking and solver as given. */
  List<Run> runs();

  /** Returns the distinct optimal plans, in the order in which the runs first found them. */
  List<Plan> plans();

  /** Returns the undominated plan of the best expected objective, if there is a plan. */
  Optional<Plan> best();

  /** Returns the undominated plan of the greatest {@link Plan#safety}, if there is a plan. */
  Optional<Plan> safest();

  /** Returns the rankings that do not apply, each with its reason, when every one was tried. */
  Map<String, String> skippedRankings();

  /** Returns the groups of runs that differ only in their backend, yet reached other optima. */
  List<Disagreement> disagreements();

  /**
   * Returns what was left out of the comparison, and why. Each run's result has its own warnings.
   */
  default List<String> warnings() {
    return List.of();
  }
}
