package org.fuzzyplex.simplex.engine;

import org.fuzzyplex.simplex.data.Deadline;

/** Counts iterations, and ends a run at its deadline or when it has clearly lost its way. */
final class Budget {
  private static final int STEPS_PER_CLOCK_READING = 32;

  private final Deadline deadline;
  long iterations;
  private long stepsLeft;
  private boolean late;

  /** How many more nearly singular bases are put up with. */
  long patience = Long.MAX_VALUE;

  Budget(Deadline deadline) {
    this.deadline = deadline;
  }

  void allow(long steps) {
    stepsLeft = steps;
    late = deadline.hasPassed();
  }

  /** Accounts for one attempt at an iteration, and returns whether it may be made. */
  boolean spend() {
    if (--stepsLeft % STEPS_PER_CLOCK_READING == 0) {
      late = deadline.hasPassed();
    }
    return !late && stepsLeft > 0 && patience > 0;
  }

  Outcome outcomeWhenSpent() {
    if (late) {
      return Outcome.STOPPED;
    }
    return patience > 0 ? Outcome.GAVE_UP : Outcome.ADRIFT;
  }
}
