package org.fuzzyplex.internal.evaluate.draws;

import com.google.common.base.Throwables;
import com.google.common.util.concurrent.ThreadFactoryBuilder;
import java.util.ArrayDeque;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;

/** Runs tasks on every core and hands back their answers in order. Closing interrupts the rest. */
final class OrderedTasks<T> implements AutoCloseable {
  private static final int MILLIS_BETWEEN_LOOKS = 20;

  private final int threads = Runtime.getRuntime().availableProcessors();
  private final ExecutorService pool =
      Executors.newFixedThreadPool(
          threads,
          new ThreadFactoryBuilder().setDaemon(true).setNameFormat("fuzzyplex-draws-%d").build());
  private final Queue<Future<T>> pending = new ArrayDeque<>();
  private final BooleanSupplier timeIsUp;

  OrderedTasks(BooleanSupplier timeIsUp) {
    this.timeIsUp = timeIsUp;
  }

  /** Returns whether few enough answers are outstanding that their memory does not matter. */
  boolean hasRoom() {
    return pending.size() < 2 * threads;
  }

  void submit(Callable<T> task) {
    pending.add(pool.submit(task));
  }

  /** Waits for the answer of the oldest task. */
  T next() throws NoVerdictException {
    Future<T> oldest = pending.remove();
    while (!timeIsUp.getAsBoolean() && !Thread.currentThread().isInterrupted()) {
      try {
        return oldest.get(MILLIS_BETWEEN_LOOKS, TimeUnit.MILLISECONDS);
      } catch (InterruptedException interrupt) {
        Thread.currentThread().interrupt();
      } catch (TimeoutException stillRunning) {
        // The loop looks at the clock again.
      } catch (ExecutionException failure) {
        Throwable cause = Objects.requireNonNullElse(failure.getCause(), failure);
        Throwables.throwIfInstanceOf(cause, NoVerdictException.class);
        Throwables.throwIfUnchecked(cause);
        throw new IllegalStateException(failure);
      }
    }
    throw NoVerdictException.stopped();
  }

  @Override
  public void close() {
    pool.shutdownNow();
  }
}
