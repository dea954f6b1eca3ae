package org.fuzzyplex.internal.engine;

import java.util.Collection;
import java.util.Optional;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.plugin.Plugins;
import org.fuzzyplex.ranking.Ranking;
import org.jspecify.annotations.Nullable;

/** The rankings of one run. They are made on first use, so it is known which went unused. */
final class Rankers {
  private static final String DEFAULT = "yager";

  private final FuzzyModel model;
  private final Request request;
  private final Plugins plugins;
  private @Nullable Ranker main;
  private @Nullable Ranker rows;
  boolean objectivesReadByCuts;
  boolean rowsReadByCuts;

  Rankers(FuzzyModel model, Request request, Plugins plugins) {
    this.model = model;
    this.request = request;
    this.plugins = plugins;
  }

  Ranker forObjectives() {
    if (main == null) {
      Choice<Ranking> given = request.ranking();
      main = given != null ? new Ranker(model, given) : named(DEFAULT);
    }
    return main;
  }

  Ranker forRows() {
    if (rows == null) {
      Choice<Ranking> given = request.constraintRanking();
      rows = given != null ? new Ranker(model, given) : forObjectives();
    }
    return rows;
  }

  Ranker named(String spec) {
    return new Ranker(model, new Choice<>(spec, plugins.ranking(spec)));
  }

  Optional<String> label() {
    return main == null ? Optional.empty() : Optional.of(main.label());
  }

  Optional<String> rowLabel() {
    return rows == null || rows == main ? Optional.empty() : Optional.of(rows.label());
  }

  void addWarningsTo(Collection<String> warnings, String method, Survey survey) {
    if (main != null) {
      main.addWarningsTo(warnings);
    } else if (request.ranking() != null) {
      warnings.add(method + " does not use the ranking " + request.ranking().label());
    }
    if (rows != null) {
      rows.addWarningsTo(warnings);
    } else if (request.constraintRanking() != null && !model.constraints().isEmpty()) {
      warnings.add(
          method + " does not use the constraint ranking " + request.constraintRanking().label());
    }
    noteHeights(warnings, survey.objectiveHeights(), objectivesReadByCuts ? null : main, method);
    noteHeights(warnings, survey.rowHeights(), rowsReadByCuts ? null : rows, method);
  }

  private static void noteHeights(
      Collection<String> warnings,
      Optional<String> heights,
      @Nullable Ranker ranker,
      String method) {
    if (heights.isPresent() && (ranker == null || !ranker.ranking().usesHeight())) {
      String reader = ranker == null ? method : "the ranking " + ranker.label();
      warnings.add(reader + " ignores the height of " + heights.get());
    }
  }
}
