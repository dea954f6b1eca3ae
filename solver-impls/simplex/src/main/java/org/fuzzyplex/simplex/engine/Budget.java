package org.fuzzyplex.simplex.engine;

import org.fuzzyplex.simplex.data.Deadline;

/** Counts iterations, and ends a run at its deadline or when it has clearly lost its way. */
final class Budget {
  private static final int STEPS_PER_CLOCK_READING = 32;

  private static final int ITERATION_OVERHEAD = 200;

  private final Deadline deadline;
  long iterations;

  /**
   * Roughly the entries that the iterations have handled: a clock that is the same on every run.
   */
  long work;

  long workLimit = Long.MAX_VALUE;

  private long countedFactorizationWork;
  private long stepsLeft;
  private boolean late;

  /** How many more signs of a barely infeasible program are put up with. */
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
    return !late && stepsLeft > 0 && patience > 0 && work < workLimit;
  }

  void count(long entries, long factorizationWork) {
    iterations++;
    work += entries;
    deadline.spend(
        entries + ITERATION_OVERHEAD + (factorizationWork - countedFactorizationWork) / 3);
    countedFactorizationWork = factorizationWork;
  }

  boolean isLate() {
    return late;
  }

  SimplexStatus outcomeWhenSpent() {
    if (late) {
      return SimplexStatus.STOPPED;
    }
    return patience > 0 ? SimplexStatus.GAVE_UP : SimplexStatus.ILL_CONDITIONED;
  }
}
