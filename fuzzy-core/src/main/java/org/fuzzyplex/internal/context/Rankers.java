package org.fuzzyplex.internal.context;

import java.util.Optional;
import java.util.Set;
import org.fuzzyplex.internal.option.NamedPlugin;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.plugin.Plugins;
import org.fuzzyplex.ranking.Ranking;
import org.fuzzyplex.result.Warning;
import org.jspecify.annotations.Nullable;

/** The rankings of one solve. They are made on first use, so it is known which went unused. */
public final class Rankers {
  private static final String DEFAULT = "yager";

  private final FuzzyModel model;
  private final @Nullable NamedPlugin<Ranking> chosen;
  private final @Nullable NamedPlugin<Ranking> chosenForRows;
  private final Plugins plugins;
  private final ModelTraits traits;
  private final Set<String> shared;
  private @Nullable Ranker main;
  private @Nullable Ranker rows;
  private boolean objectivesReadByCuts;
  private boolean rowsReadByCuts;

  /** Takes the user's choices, each null for the default. */
  Rankers(
      FuzzyModel model,
      @Nullable NamedPlugin<Ranking> chosen,
      @Nullable NamedPlugin<Ranking> chosenForRows,
      Plugins plugins) {
    this.model = model;
    this.chosen = chosen;
    this.chosenForRows = chosenForRows;
    this.plugins = plugins;
    traits = new ModelTraits(model);
    shared = ModelEntry.sharedParameters(model);
  }

  /** Returns the same rankings for another model, none of them used yet. */
  Rankers afresh(FuzzyModel other) {
    return new Rankers(other, chosen, chosenForRows, plugins);
  }

  /** Returns whether the model has fuzzy data and tolerances. */
  public ModelTraits traits() {
    return traits;
  }

  /** Returns the ranking of the objectives. */
  public Ranker forObjectives() {
    if (main == null) {
      main = chosen != null ? new Ranker(chosen, shared) : named(DEFAULT);
    }
    return main;
  }

  /** Returns the ranking of the rows: the user's own choice, or else that of the objectives. */
  public Ranker forRows() {
    if (rows == null) {
      rows = chosenForRows != null ? new Ranker(chosenForRows, shared) : forObjectives();
    }
    return rows;
  }

  /** Returns a further ranking, by its id and options. */
  public Ranker named(String spec) {
    return new Ranker(new NamedPlugin<>(spec, plugins.ranking(spec)), shared);
  }

  /** Notes that the rows are read by their cuts, which ignore heights whatever the ranking. */
  public void noteRowsReadByCuts() {
    rowsReadByCuts = true;
  }

  /** Notes the same of the objectives. */
  public void noteObjectivesReadByCuts() {
    objectivesReadByCuts = true;
  }

  /** Returns the label of the objectives' ranking, if it was used. */
  public Optional<String> label() {
    return main == null ? Optional.empty() : Optional.of(main.label());
  }

  /** Returns the label of the rows' ranking, if it was used and is another one. */
  public Optional<String> rowLabel() {
    return rows == null || rows == main ? Optional.empty() : Optional.of(rows.label());
  }

  /** Adds the warnings about doubtful ranks, unused rankings and ignored heights. */
  public void addWarningsTo(Warnings warnings, String method) {
    noteUse(warnings, main, chosen, method, "the ranking ");
    if (rows != null || !model.constraints().isEmpty()) {
      noteUse(warnings, rows, chosenForRows, method, "the constraint ranking ");
    }
    traits
        .nestedPairs()
        .ifPresent(
            pair ->
                warnings.add(
                    Warning.Kind.INPUT,
                    "a nested pair is ranked by the mean of its halves' ranks, and cuts,"
                        + " possibilities and draws read its outer number: "
                        + pair));
    noteHeights(warnings, traits.objectiveHeights(), objectivesReadByCuts ? null : main, method);
    noteHeights(warnings, traits.rowHeights(), rowsReadByCuts ? null : rows, method);
  }

  private static void noteUse(
      Warnings warnings,
      @Nullable Ranker ranker,
      @Nullable NamedPlugin<Ranking> choice,
      String method,
      String role) {
    if (ranker != null) {
      ranker.addWarningsTo(warnings);
    }
    if (choice != null && ranker == null) {
      warnings.unused(method + " does not use " + role + choice.label());
    } else if (choice != null
        && ranker != null
        && !ranker.metFuzzyNumber()
        && !choice.label().equals(DEFAULT)) {
      warnings.unused(role + choice.label() + " changed nothing, since it met no fuzzy number");
    }
  }

  private static void noteHeights(
      Warnings warnings, Optional<String> heights, @Nullable Ranker ranker, String method) {
    if (heights.isPresent() && (ranker == null || !ranker.ranking().usesHeight())) {
      String reader = ranker == null ? method : "the ranking " + ranker.label();
      warnings.unused(reader + " ignores the height of " + heights.get());
    }
  }
}
