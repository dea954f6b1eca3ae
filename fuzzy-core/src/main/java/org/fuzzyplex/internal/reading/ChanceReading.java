package org.fuzzyplex.internal.reading;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.fuzzyplex.internal.context.Ranker;
import org.fuzzyplex.internal.context.SolveContext;
import org.fuzzyplex.internal.crisp.CrispObjective;
import org.fuzzyplex.internal.crisp.CrispProgram;
import org.fuzzyplex.internal.text.WarningTally;
import org.fuzzyplex.model.Constraint;
import org.fuzzyplex.model.Relation;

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

  private final ChanceMeasure measure;
  private final SidedRows rows;
  private final List<CrispObjective> objectives;

  /** Ranks the objectives. */
  public ChanceReading(SolveContext context, ChanceMeasure measure) {
    this.measure = measure;
    rows = new SidedRows(context);
    objectives = RankedReading.objectives(context);
    warnWhereLevelsAreIdle(context);
  }

  private static void warnWhereLevelsAreIdle(SolveContext context) {
    WarningTally equalities = new WarningTally();
    for (Constraint row : context.model().constraints()) {
      if (row.relation() == Relation.EQUAL && Ranker.isRanked(row) && equalities.count()) {
        equalities.describe(
            "the level of %s changes nothing in %s, since a fuzzy equality is ranked; to protect one side, write <= or >="
                .formatted(context.method(), row.name()));
      }
    }
    equalities.summary().ifPresent(context.warnings()::unused);
    SidedRows.warnIfAllCrisp(context);
  }

  @Override
  public Optional<Predicate<Constraint>> rankedRows() {
    return Optional.of(row -> row.relation() == Relation.EQUAL);
  }

  @Override
  public CrispProgram at(double level) {
    SideValues sides =
        switch (measure) {
          case NECESSITY -> SideValues.worstOfCuts(1 - level);
          case POSSIBILITY -> SideValues.bestOfCuts(level);
          case CREDIBILITY ->
              level > 0.5
                  ? SideValues.worstOfCuts(2 - 2 * level)
                  : SideValues.bestOfCuts(2 * level);
        };
    return rows.withRankedEqualities(sides, objectives);
  }
}
