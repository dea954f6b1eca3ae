package org.fuzzyplex.solver.conformance;

import java.util.concurrent.Callable;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;

/** Runs a backend on daemon threads, so that one which hangs cannot keep the JVM alive. */
final class Background {
  private Background() {}

  static <T> Future<T> start(Callable<T> work) {
    FutureTask<T> task = new FutureTask<>(work);
    thread(task);
    return task;
  }

  /** Returns the thread, started. */
  static Thread thread(Runnable task) {
    Thread thread = new Thread(task, "fuzzyplex-conformance");
    thread.setDaemon(true);
    thread.start();
    return thread;
  }
}
