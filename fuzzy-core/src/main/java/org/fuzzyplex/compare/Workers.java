package org.fuzzyplex.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Maps a list on several threads, keeping its order. Unlike an executor's shutdown, an interrupt of
 * the caller abandons nothing: every task, running or yet to start, sees the interrupt and still
 * gives its answer, so a stopped comparison keeps what it has found.
 */
final class Workers {
  private final int jobs;
  private volatile boolean stopped;

  Workers(int jobs) {
    this.jobs = jobs;
  }

  <T, R> List<R> map(List<T> tasks, Function<T, R> work) {
    stopped |= Thread.currentThread().isInterrupted();
    AtomicReferenceArray<R> answers = new AtomicReferenceArray<>(tasks.size());
    AtomicInteger next = new AtomicInteger();
    AtomicReference<Throwable> fault = new AtomicReference<>();
    Runnable loop =
        () -> {
          for (int task = next.getAndIncrement();
              task < tasks.size();
              task = next.getAndIncrement()) {
            // An interrupt that one task left behind must not stop the next.
            Thread.interrupted();
            if (stopped) {
              Thread.currentThread().interrupt();
            }
            answers.set(task, work.apply(tasks.get(task)));
          }
        };
    List<Thread> threads = new ArrayList<>();
    for (int job = 0; job < Math.min(jobs, tasks.size()); job++) {
      Thread thread = new Thread(loop, "fuzzyplex-compare-" + job);
      thread.setDaemon(true);
      thread.setUncaughtExceptionHandler((source, thrown) -> fault.compareAndSet(null, thrown));
      thread.start();
      threads.add(thread);
    }
    await(threads);
    if (fault.get() instanceof Error error) {
      throw error;
    }
    if (fault.get() instanceof RuntimeException exception) {
      throw exception;
    }
    return IntStream.range(0, tasks.size()).mapToObj(answers::get).toList();
  }

  private void await(List<Thread> threads) {
    for (Thread thread : threads) {
      while (thread.isAlive()) {
        try {
          thread.join();
        } catch (InterruptedException interrupt) {
          stopped = true;
          threads.forEach(Thread::interrupt);
        }
      }
    }
    if (stopped) {
      Thread.currentThread().interrupt();
    }
  }
}
