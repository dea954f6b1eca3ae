package org.fuzzyplex.internal.ortools;

import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/**
 * Native code does not notice an interruption and may overrun its time, so it runs on another
 * thread while the caller watches both. A run that will not stop is left to end by itself, and the
 * best plan that it has reported stands for its answer.
 */
final class Watchdog {
  private static final long POLL_MILLIS = 5;

  /** How long a solver gets to hand in its best point once its time is up. */
  private static final double OVERRUN_SECONDS = 0.5;

  /** How long a solver gets to stop after an interruption. */
  private static final long STOPPING_NANOS = 200_000_000;

  private Watchdog() {}

  /** Returns the solver's response. An interruption stays set on the thread. */
  static Response await(NativeRun run, Deadline deadline) {

    FutureTask<Response> task = new FutureTask<>(() -> NativeOutput.discardedDuring(run::solve));
    NativeCode.THREADS.execute(task);
    long interruptedAt = 0;
    boolean interrupted = false;
    try {
      while (deadline.secondsLeft() > -OVERRUN_SECONDS
          && !(interrupted && System.nanoTime() - interruptedAt > STOPPING_NANOS)) {
        try {
          return task.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
          interruptedAt = interrupted ? interruptedAt : System.nanoTime();
          interrupted = true;
        } catch (TimeoutException e) {
          run.reportProgress();
        }
        if (interrupted || deadline.isUp()) {
          // Again on every round: SCIP forgets a request that comes before it has begun.
          run.stop();
        }
      }
      return run.bestSoFar();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof OutOfMemoryError error) {
        throw error;
      }
      return Response.unfinished(String.valueOf(e.getCause()));
    } finally {
      run.stop();
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }
}
