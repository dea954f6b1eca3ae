package org.example.plugin;

import java.time.Duration;
import org.apache.commons.math3.exception.TooManyIterationsException;
import org.apache.commons.math3.optim.linear.SimplexSolver;
import org.fuzzyplex.solver.Limits;

/** One solve that looks at the clock, and for an interruption, before every pivot. */
final class StoppableSimplex extends SimplexSolver {
  private final long start = System.nanoTime();
  private final Limits limits;

  StoppableSimplex(Limits limits) {
    this.limits = limits;
  }

  @Override
  protected void incrementIterationCount() {
    Duration spent = Duration.ofNanos(System.nanoTime() - start);
    boolean timeIsUp = limits.time().filter(allowed -> spent.compareTo(allowed) >= 0).isPresent();
    if (timeIsUp || Thread.currentThread().isInterrupted()) {
      throw new TooManyIterationsException(getIterations());
    }
    super.incrementIterationCount();
  }
}
