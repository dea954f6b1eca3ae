package org.fuzzyplex.internal.reading;

import java.util.List;
import org.fuzzyplex.internal.context.SolveContext;
import org.fuzzyplex.internal.crisp.CrispObjective;

/**
 * Reads the rows at a degree of feasibility h, and ranks the objectives. With the expected interval
 * [E₁, E₂] of each number, a "≤" row is Σ((1 − h)E₁(a) + hE₂(a))x ≤ hE₁(b) + (1 − h)E₂(b). An
 * equality is both inequalities at h/2.
 */
public final class ExpectedIntervalReading implements Reading {
  private final List<CrispObjective> objectives;
  private final SidedRows rows;

  /** Ranks the objectives. */
  public ExpectedIntervalReading(SolveContext context) {
    objectives = RankedReading.objectives(context);
    SidedRows.warnIfAllCrisp(context);
    rows = new SidedRows(context);
  }

  @Override
  public CrispModel at(double level) {
    return rows.read(SideValues.expected(level), SideValues.expected(level / 2), objectives);
  }
}
