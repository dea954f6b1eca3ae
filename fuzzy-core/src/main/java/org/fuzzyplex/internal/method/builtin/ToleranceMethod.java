package org.fuzzyplex.internal.method.builtin;

import org.fuzzyplex.internal.context.SolveContext;
import org.fuzzyplex.internal.evaluate.Solution;
import org.fuzzyplex.internal.method.Method;
import org.fuzzyplex.internal.reading.RankedReading;
import org.fuzzyplex.internal.reading.ToleranceReading;

/** A method for rows with tolerances. It ranks the model, and then lets the rows give way. */
abstract class ToleranceMethod implements Method {
  @Override
  public final boolean usesTolerances() {
    return true;
  }

  @Override
  public final Solution solve(SolveContext context) {
    if (!context.traits().hasTolerances()) {
      context.warn("no row has a tolerance, so " + id() + " finds the same plans at every level");
    }
    return solveLevels(context, reading(context));
  }

  /** Solves the model at the levels that this method picks. */
  abstract Solution solveLevels(SolveContext context, ToleranceReading reading);

  static ToleranceReading reading(SolveContext context) {
    return new ToleranceReading(context, new RankedReading(context).at(1));
  }
}
