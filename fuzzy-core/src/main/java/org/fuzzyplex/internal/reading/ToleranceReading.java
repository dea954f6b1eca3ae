package org.fuzzyplex.internal.reading;

import java.util.List;
import org.fuzzyplex.internal.context.SolveContext;
import org.fuzzyplex.internal.crisp.CrispObjective;
import org.fuzzyplex.internal.crisp.CrispProgram;

/** Lets the rows of another reading give way: at level h, each by 1 − h of its tolerance. */
public final class ToleranceReading implements Reading {
  private final CrispModel strict;
  private final RowTolerances tolerances;

  /** Takes the model as it is read with no tolerance used. */
  public ToleranceReading(SolveContext context, CrispModel strict) {
    this.strict = strict;
    tolerances = RowTolerances.of(context, strict.program());
  }

  @Override
  public CrispModel at(double level) {
    return strict.with(tolerances.at(level));
  }

  /** Returns how far each row gives way. */
  public RowTolerances tolerances() {
    return tolerances;
  }

  /** Returns the most important objective. */
  public CrispObjective objective() {
    return strict.program().firstObjective();
  }

  /** Returns whether any variable must be whole. */
  public boolean hasIntegers() {
    return strict.program().linear().hasIntegers();
  }

  /** Returns the column that holds the level, in the programs that look for the highest. */
  public int levelColumn() {
    return strict.program().linear().columnCount();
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
    CrispProgram.Builder builder = strict.program().columnsOnly();
    int level = builder.addColumn("satisfaction", 0, 1, false);
    tolerances.addRows(builder, goal -> level);
    return builder;
  }
}
