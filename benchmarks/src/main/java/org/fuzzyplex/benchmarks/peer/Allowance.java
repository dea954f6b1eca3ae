package org.fuzzyplex.benchmarks.peer;

import java.time.Duration;
import org.fuzzyplex.solver.Limits;

/** The time that one solve has left. */
final class Allowance {
  private static final Duration LONGEST = Duration.ofDays(365);

  private final long end;

  Allowance(Limits limits) {
    Duration time = limits.time().filter(limit -> limit.compareTo(LONGEST) < 0).orElse(LONGEST);
    end = System.nanoTime() + time.toNanos();
  }

  /** Rounded up, so that a library which stops after this long finds the allowance spent. */
  long millisLeft() {
    return (end - System.nanoTime()) / 1_000_000 + 2;
  }

  boolean isSpent() {
    return end - System.nanoTime() <= 0 || Thread.currentThread().isInterrupted();
  }
}
