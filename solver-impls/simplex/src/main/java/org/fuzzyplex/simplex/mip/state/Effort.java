package org.fuzzyplex.simplex.mip.state;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import org.fuzzyplex.simplex.data.Deadline;
import org.fuzzyplex.simplex.mip.model.Incumbent;
import org.fuzzyplex.solver.Limits;
import org.fuzzyplex.solver.Sense;

/**
 * The limits on one solve and the work done so far, shared by its restarts and smaller searches.
 */
public final class Effort {
  public final Deadline deadline;

  public final Tally tally = new Tally();

  private final Limits limits;
  private final Sense sense;
  private final Incumbent incumbent;
  private double bound = NEGATIVE_INFINITY;
  private double reportedValue = POSITIVE_INFINITY;
  private double reportedBound = NEGATIVE_INFINITY;

  public Effort(Limits limits, Deadline deadline, Sense sense, Incumbent incumbent) {
    this.limits = limits;
    this.deadline = deadline;
    this.incumbent = incumbent;
    this.sense = sense;
  }

  /**
   * Returns the effort of a heuristic's search, whose nodes, cuts and bounds are not the solve's.
   */
  public Effort forHeuristic() {
    Effort own =
        new Effort(limits.withListener((value, ignored) -> report()), deadline, sense, incumbent);
    own.bound = bound;
    return own;
  }

  /** Returns the effort of a helper thread, which has no limits of its own and tells nobody. */
  public static Effort ofHelper(Deadline deadline, Incumbent incumbent) {
    return new Effort(Limits.none(), deadline, Sense.MINIMIZE, incumbent);
  }

  public boolean hasSpentItsNodes() {
    return tally.nodes + tally.helperNodes >= limits.nodes().orElse(Long.MAX_VALUE);
  }

  /** Notes that no plan better than the incumbent lies below this objective. */
  public void raiseBound(double proved) {
    bound = Math.max(bound, proved);
    report();
  }

  /** Returns the objective that no plan is below. */
  public double bound() {
    return Math.min(bound, incumbent.value());
  }

  /** Tells the listener if the plan or the bound has moved. */
  public void report() {
    if (bound() < POSITIVE_INFINITY
        && (incumbent.value() != reportedValue || bound() != reportedBound)) {
      reportedValue = incumbent.value();
      reportedBound = bound();
      int sign = sense.sign();
      double value = incumbent.exists() ? sign * reportedValue + 0.0 : Double.NaN;
      limits.listener().progress(value, sign * reportedBound + 0.0);
    }
  }

  /** Returns whether the plan is proved to be as near the best as was asked for. */
  public boolean isGapClosed() {
    double value = incumbent.value();
    return incumbent.exists() && value - bound <= limits.gap() * Math.max(1, Math.abs(value));
  }

  public boolean mustStop() {
    return bound == POSITIVE_INFINITY || isGapClosed() || deadline.hasPassed();
  }
}
