package org.fuzzyplex.internal.ortools;

import java.util.function.Supplier;
import org.fuzzyplex.internal.ortools.Response.Ending;
import org.fuzzyplex.solver.Limits;
import org.jspecify.annotations.Nullable;

/**
 * Follows HiGHS's search for an integer plan. It tells the listener, and keeps the best plan in
 * case the solver does not stop in time to hand it in. It also decides when the gap is reached,
 * since HiGHS defines the gap in its own way. Numbers come in the solver's units.
 */
final class SearchMonitor {
  private final ScaledProgram scaled;
  private final Limits limits;
  private double @Nullable [] plan;
  private double value = Double.NaN;
  private double bound = Double.NaN;
  private boolean moved;

  SearchMonitor(ScaledProgram scaled, Limits limits) {
    this.scaled = scaled;
    this.limits = limits;
  }

  /** Notes the best plan so far. Its values are fetched only if its objective is new. */
  synchronized void notePlan(double objective, Supplier<double[]> values) {
    if (Math.abs(objective) < Tolerances.INFINITE && objective != value) {
      value = objective;
      plan = values.get();
      moved = true;
    }
  }

  synchronized void noteBound(double latest) {
    moved |= latest != bound;
    bound = latest;
  }

  /** Tells the listener what has moved. It is called on the thread that asked for the solve. */
  void report() {
    double best;
    double proved;
    synchronized (this) {
      if (!moved) {
        return;
      }
      moved = false;
      best = scaled.objective(value);
      proved = scaled.objective(bound);
    }
    double unknown = scaled.program().sense().sign() * Double.NEGATIVE_INFINITY;
    limits.listener().progress(best, Double.isNaN(proved) ? unknown : proved);
  }

  /** Returns whether a gap was asked for, and the best plan is within it. */
  synchronized boolean isCloseEnough() {
    return limits.gap() > 0
        && Tolerances.isWithinGap(scaled.objective(value), scaled.objective(bound), limits.gap());
  }

  /** Returns what is known of a run that is given up. */
  synchronized Response bestSoFar() {
    return new Response(Ending.UNFINISHED, plan, new double[0], bound, 0, "abandoned");
  }
}
