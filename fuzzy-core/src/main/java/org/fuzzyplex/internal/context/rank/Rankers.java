package org.fuzzyplex.internal.context.rank;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.fuzzyplex.internal.option.NamedPlugin;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.model.Parameter;
import org.fuzzyplex.model.Quantity;
import org.fuzzyplex.plugin.Plugins;
import org.fuzzyplex.ranking.Ranking;
import org.jspecify.annotations.Nullable;

/** The rankings of one run. They are made on first use, so it is known which went unused. */
public final class Rankers {
  private static final String DEFAULT = "yager";

  private final FuzzyModel model;
  private final @Nullable NamedPlugin<Ranking> chosen;
  private final @Nullable NamedPlugin<Ranking> chosenForRows;
  private final Plugins plugins;
  private @Nullable Ranker main;
  private @Nullable Ranker rows;
  private boolean objectivesReadByCuts;
  private boolean rowsReadByCuts;

  /** Takes the user's choices, each null for the default. */
  public Rankers(
      FuzzyModel model,
      @Nullable NamedPlugin<Ranking> chosen,
      @Nullable NamedPlugin<Ranking> chosenForRows,
      Plugins plugins) {
    this.model = model;
    this.chosen = chosen;
    this.chosenForRows = chosenForRows;
    this.plugins = plugins;
  }

  /** Returns the ranking of the objectives. */
  public Ranker forObjectives() {
    if (main == null) {
      main = chosen != null ? new Ranker(model, chosen) : named(DEFAULT);
    }
    return main;
  }

  /** Returns the ranking of the rows: the user's own choice, or else that of the objectives. */
  public Ranker forRows() {
    if (rows == null) {
      rows = chosenForRows != null ? new Ranker(model, chosenForRows) : forObjectives();
    }
    return rows;
  }

  /** Returns a further ranking, by its id and options. */
  public Ranker named(String spec) {
    return new Ranker(model, new NamedPlugin<>(spec, plugins.ranking(spec)));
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
  public void addWarningsTo(Collection<String> warnings, String method, ModelTraits traits) {
    if (main != null) {
      main.addWarningsTo(warnings);
    } else if (chosen != null) {
      warnings.add(method + " does not use the ranking " + chosen.label());
    }
    if (rows != null) {
      rows.addWarningsTo(warnings);
    } else if (chosenForRows != null && !model.constraints().isEmpty()) {
      warnings.add(method + " does not use the constraint ranking " + chosenForRows.label());
    }
    noteIfIdle(warnings, main, chosen, "the ranking ");
    noteIfIdle(warnings, rows, chosenForRows, "the constraint ranking ");
    if (!model.parameters().isEmpty()) {
      Set<Parameter> shared = SharedParameters.of(model);
      noteRankedApart(
          warnings,
          objectivesReadByCuts ? null : main,
          SharedParameters.objectiveEntries(model),
          shared);
      noteRankedApart(
          warnings,
          rowsReadByCuts ? null : rows,
          SharedParameters.gatheredRowEntries(model),
          shared);
    }
    noteHeights(warnings, traits.objectiveHeights(), objectivesReadByCuts ? null : main, method);
    noteHeights(warnings, traits.rowHeights(), rowsReadByCuts ? null : rows, method);
  }

  private static void noteRankedApart(
      Collection<String> warnings,
      @Nullable Ranker ranker,
      List<Quantity> entries,
      Set<Parameter> shared) {
    Set<Parameter> apart = ranker == null ? Set.of() : ranker.rankedApart(entries, shared);
    if (ranker != null && !apart.isEmpty()) {
      warnings.add(
          SharedParameters.warning(
              "the ranking " + ranker.label(),
              apart,
              "their ranks do not come from one value; those of yager do"));
    }
  }

  private static void noteIfIdle(
      Collection<String> warnings,
      @Nullable Ranker ranker,
      @Nullable NamedPlugin<Ranking> choice,
      String kind) {
    if (ranker != null
        && choice != null
        && !ranker.metFuzzyNumber()
        && !choice.label().equals(DEFAULT)) {
      warnings.add(kind + choice.label() + " changed nothing, since it met no fuzzy number");
    }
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
