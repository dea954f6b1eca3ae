package org.fuzzyplex.internal.reading;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Predicate;
import org.fuzzyplex.internal.context.ModelEntry;
import org.fuzzyplex.internal.context.Ranker;
import org.fuzzyplex.internal.context.SolveContext;
import org.fuzzyplex.internal.crisp.CrispObjective;
import org.fuzzyplex.internal.crisp.CrispProgram;
import org.fuzzyplex.internal.draws.RiskRelation;
import org.fuzzyplex.internal.numeric.Rounding;
import org.fuzzyplex.internal.text.WarningTally;
import org.fuzzyplex.model.Constraint;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.model.InputException;
import org.fuzzyplex.model.Relation;
import org.fuzzyplex.number.FuzzyNumber;

/**
 * Reads every inequality so that it holds with a necessity, possibility or credibility p. For D =
 * left − right, necessity asks U(1 − p) ≤ 0 and possibility L(p) ≤ 0. Credibility is their mean:
 * necessity 2p − 1 above one half, else possibility 2p. Objectives and equalities are ranked.
 */
public final class ChanceReading implements CrispReading {
  /** How the chance that a row holds is measured. */
  public enum ChanceMeasure {
    NECESSITY,
    POSSIBILITY,
    CREDIBILITY
  }

  private final SolveContext context;
  private final ChanceMeasure measure;
  private final OptionalDouble budget;
  private final SidedRows rows;
  private final Set<String> guardedInGrid = new HashSet<>();
  private final List<CrispObjective> objectives;

  /** Ranks the objectives. A {@link DeviationBudget} goes with necessity alone. */
  public ChanceReading(SolveContext context, ChanceMeasure measure, OptionalDouble budget) {
    this.context = context;
    this.measure = measure;
    this.budget = budget;
    rows = new SidedRows(context);
    objectives = RankedReading.objectives(context);
    WarningTally equalities = new WarningTally();
    for (int index = 0; index < context.model().constraints().size(); index++) {
      Constraint row = context.model().constraints().get(index);
      if (RiskRelation.of(context.model(), index) != row.relation()) {
        guardedInGrid.add(row.name());
      } else if (row.relation() == Relation.EQUAL && Ranker.isRanked(row) && equalities.count()) {
        equalities.describe(
            ("the level of %s changes nothing in %s, since a fuzzy equality is ranked; to protect"
                    + " one side, write <= or >=")
                .formatted(context.method(), row.name()));
      }
    }
    equalities.summary().ifPresent(context.warnings()::unused);
    SidedRows.warnIfAllCrisp(context);
  }

  @Override
  public Optional<Predicate<Constraint>> rankedRows() {
    return Optional.of(
        row -> row.relation() == Relation.EQUAL && !guardedInGrid.contains(row.name()));
  }

  @Override
  public CrispProgram at(double level) {
    if (budget.isPresent()) {
      DeviationBudget guard = new DeviationBudget(context.model(), budget.getAsDouble(), 1 - level);
      return rows.withRankedEqualities(SideValues.worstOfCuts(1), guard).build(objectives);
    }
    SideValues sides =
        switch (measure) {
          case NECESSITY -> SideValues.worstOfCuts(1 - level);
          case POSSIBILITY -> SideValues.bestOfCuts(withinHeights(level));
          case CREDIBILITY -> {
            double possibility = withinHeights(Math.min(1, 2 * level));
            yield level > 0.5
                ? SideValues.worstOfCuts(2 - 2 * level)
                : SideValues.bestOfCuts(possibility);
          }
        };
    return rows.withRankedEqualities(sides, null).build(objectives);
  }

  /** No value of a number is more possible than its height. */
  private double withinHeights(double possibility) {
    FuzzyModel model = context.model();
    for (ModelEntry entry :
        context.ranks().traits().hasHeights() ? ModelEntry.allOf(model) : List.<ModelEntry>of()) {
      FuzzyNumber number = entry.quantity().value();
      if (entry.isInRow()
          && number.height() < possibility
          && model.constraints().get(entry.index()).relation() != Relation.EQUAL) {
        throw new InputException(
            "%s cannot hold with possibility %s, since %s has the height %s; choose a lower level"
                .formatted(
                    model.constraints().get(entry.index()).name(),
                    Rounding.text(possibility),
                    number,
                    Rounding.text(number.height())));
      }
    }
    return possibility;
  }
}
