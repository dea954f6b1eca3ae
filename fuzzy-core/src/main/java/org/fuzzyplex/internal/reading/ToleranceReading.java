package org.fuzzyplex.internal.reading;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.fuzzyplex.internal.context.SolveContext;
import org.fuzzyplex.internal.crisp.CrispObjective;
import org.fuzzyplex.internal.crisp.CrispProgram;
import org.fuzzyplex.model.Constraint;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.model.Tolerance;

/** Lets the rows of a crisp program give way: at level h, each by 1 − h of its tolerance. */
public final class ToleranceReading implements CrispReading {
  private final FuzzyModel model;
  private final CrispProgram strict;
  private final RowTolerances tolerances;

  /** Takes the ranked model, with no tolerance used. */
  public ToleranceReading(SolveContext context, CrispProgram strict) {
    this.strict = strict;
    model = context.model();
    tolerances = RowTolerances.of(context, strict);
  }

  @Override
  public CrispProgram at(double level) {
    return tolerances.at(level);
  }

  /** A percentage of a fuzzy side makes the bound move by more than the side does. */
  @Override
  public Optional<Predicate<Constraint>> rankedRows() {
    return model.constraints().stream()
            .anyMatch(
                row ->
                    !row.isCrisp() && row.tolerance().filter(Tolerance::isPercentage).isPresent())
        ? Optional.empty()
        : Optional.of(row -> true);
  }

  /** Returns how far each row gives way. */
  public RowTolerances tolerances() {
    return tolerances;
  }

  /** Returns the most important objective. */
  public CrispObjective objective() {
    return strict.firstObjective();
  }

  /** Returns whether any variable must be whole. */
  public boolean hasIntegers() {
    return strict.linear().hasIntegers();
  }

  /** Returns the column that holds the level, in the programs that look for the highest. */
  public int levelColumn() {
    return strict.linear().columnCount();
  }

  /** Returns the program for the highest level at which the rows can hold. */
  public CrispProgram highestLevel() {
    return maximizeLevel(withLevelColumn());
  }

  /** Returns the program for the highest level h whose c·x is within (1 − h)t of a target. */
  public CrispProgram highestLevel(double target, double tolerance) {
    CrispProgram.Builder builder = withLevelColumn();
    int sign = objective().sense().sign();
    int row = builder.addObjectiveRow(objective(), target + sign * tolerance);
    builder.addEntry(row, levelColumn(), sign * tolerance);
    return maximizeLevel(builder);
  }

  private CrispProgram maximizeLevel(CrispProgram.Builder builder) {
    return builder.build(List.of(CrispObjective.maximize("satisfaction", levelColumn())));
  }

  private CrispProgram.Builder withLevelColumn() {
    CrispProgram.Builder builder = strict.columnsOnly();
    int level = builder.addColumn("satisfaction", 0, 1, false);
    tolerances.addRows(builder, goal -> level);
    return builder;
  }
}
