package org.fuzzyplex.internal.reading;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.fuzzyplex.internal.context.SolveContext;
import org.fuzzyplex.internal.crisp.CrispObjective;
import org.fuzzyplex.internal.crisp.CrispProgram;
import org.fuzzyplex.model.Constraint;

/**
 * Reads the rows at a degree of feasibility h, and ranks the objectives. With the expected interval
 * [E₁, E₂] of each number, a "≤" row is Σ((1 − h)E₁(a) + hE₂(a))x ≤ hE₁(b) + (1 − h)E₂(b). An
 * equality is both inequalities at h/2.
 */
public final class ExpectedIntervalReading implements CrispReading {
  private final List<CrispObjective> objectives;
  private final SidedRows rows;

  /** Ranks the objectives. */
  public ExpectedIntervalReading(SolveContext context) {
    objectives = RankedReading.objectives(context);
    SidedRows.warnIfAllCrisp(context);
    rows = new SidedRows(context);
  }

  @Override
  public Optional<Predicate<Constraint>> rankedRows() {
    return Optional.of(row -> false);
  }

  @Override
  public CrispProgram at(double level) {
    return rows.read(SideValues.expected(level), SideValues.expected(level / 2), objectives);
  }
}
