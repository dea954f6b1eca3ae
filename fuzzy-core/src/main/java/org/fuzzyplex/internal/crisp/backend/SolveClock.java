package org.fuzzyplex.internal.crisp.backend;

import java.time.Duration;
import org.fuzzyplex.internal.crisp.CheckedAnswer;
import org.fuzzyplex.internal.numeric.Rounding;
import org.fuzzyplex.solver.Limits;
import org.fuzzyplex.solver.Status;
import org.jspecify.annotations.Nullable;

/** The one time limit that covers all solves of a run, and the gap at which each may stop. */
public final class SolveClock {
  private final @Nullable Duration limit;
  private final Limits untimed;
  private long start = System.nanoTime();

  /** Starts the clock, with a limit or with none. */
  public SolveClock(@Nullable Duration limit, double gap) {
    this.limit = limit;
    untimed = Limits.none().withGap(gap);
  }

  /** Takes time that was no part of solving, such as loading native code, off the clock. */
  void exclude(long nanos) {
    start += nanos;
  }

  /** Returns whether the limit has passed or the thread is interrupted. */
  public boolean isUp() {
    return Thread.currentThread().isInterrupted() || isPastLimit();
  }

  boolean isPastLimit() {
    return limit != null && left(limit).isZero();
  }

  Limits limits() {
    return capped(untimed);
  }

  /** Returns the limits with no more time than is left. */
  Limits capped(Limits limits) {
    if (limit == null) {
      return limits;
    }
    Duration left = left(limit);
    return limits.withTime(limits.time().filter(own -> own.compareTo(left) < 0).orElse(left));
  }

  /** Returns the outcome of a solve that ended for that reason. */
  public CheckedAnswer stopped() {
    return CheckedAnswer.without(Status.LIMIT, reason());
  }

  String reason() {
    if (Thread.currentThread().isInterrupted()) {
      return "the solve was interrupted";
    }
    // Some backends stop early so as not to overrun, but none with half of the time left.
    return limit == null || left(limit).compareTo(limit.dividedBy(2)) > 0
        ? "the solver reached a limit of its own"
        : "the time limit of "
            + Rounding.text(limit.getSeconds() + limit.getNano() / 1e9)
            + " s ran out";
  }

  private Duration left(Duration allowed) {
    Duration left = allowed.minusNanos(System.nanoTime() - start);
    return left.isNegative() ? Duration.ZERO : left;
  }
}
