package org.fuzzyplex.simplex.data;

import java.time.Duration;
import org.fuzzyplex.solver.Limits;

/**
 * When a solve must stop: once its time is up, its work is spent, or its thread is interrupted. The
 * work is roughly a count of the coefficients handled, and so a clock that is the same in every
 * run.
 */
public final class Deadline {
  private static final Duration LONGEST = Duration.ofDays(36_500);

  private final long start = System.nanoTime();
  private final long allowedNanos;
  private long allowedWork = Long.MAX_VALUE;
  private long work;

  /** Takes the time from the limits. */
  public Deadline(Limits limits) {
    allowedNanos = limits.time().orElse(LONGEST).toNanos();
  }

  public void limitWork(long allowed) {
    allowedWork = allowed;
  }

  public void spend(long amount) {
    work += amount;
  }

  public long work() {
    return work;
  }

  public boolean hasPassed() {
    return work >= allowedWork
        || System.nanoTime() - start >= allowedNanos
        || Thread.currentThread().isInterrupted();
  }
}
