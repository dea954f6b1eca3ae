package org.fuzzyplex.simplex.data;

import java.time.Duration;
import org.fuzzyplex.solver.Limits;

/** When a solve must stop: once its time is up, or its thread is interrupted. */
public final class Deadline {
  private static final Duration LONGEST = Duration.ofDays(36_500);

  private final long start = System.nanoTime();
  private final long allowedNanos;

  public Deadline(Limits limits) {
    Duration time = limits.time().orElse(LONGEST);
    allowedNanos = (time.compareTo(LONGEST) < 0 ? time : LONGEST).toNanos();
  }

  public boolean hasPassed() {
    return System.nanoTime() - start >= allowedNanos || Thread.currentThread().isInterrupted();
  }
}
