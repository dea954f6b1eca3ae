package org.fuzzyplex.internal.engine;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.fuzzyplex.model.Constraint;
import org.fuzzyplex.model.FuzzyModel;
import org.jspecify.annotations.Nullable;

/** What a result shares with the results of its levels: the model, and what solved it. */
final class Origin {
  final FuzzyModel model;
  final String method;
  final Optional<String> ranking;
  final Optional<String> constraintRanking;
  final Optional<String> solver;
  private @Nullable Map<String, Integer> rowByName;

  Origin(
      FuzzyModel model,
      String method,
      Optional<String> ranking,
      Optional<String> constraintRanking,
      Optional<String> solver) {
    this.model = model;
    this.method = method;
    this.ranking = ranking;
    this.constraintRanking = constraintRanking;
    this.solver = solver;
  }

  /** Returns each row's place by its name. Built on first use, which most results never see. */
  synchronized Map<String, Integer> rowByName() {
    if (rowByName == null) {
      rowByName = new HashMap<>();
      for (Constraint row : model.constraints()) {
        rowByName.put(row.name(), rowByName.size());
      }
    }
    return rowByName;
  }
}
