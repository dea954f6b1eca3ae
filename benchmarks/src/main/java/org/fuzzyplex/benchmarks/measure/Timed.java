package org.fuzzyplex.benchmarks.measure;

import java.util.function.Supplier;

/** A result, and the wall-clock time that it took. */
public record Timed<T>(T result, double millis) {
  /** Returns the quickest of several runs, each after a garbage collection. */
  public static <T> Timed<T> bestOf(int repeats, Supplier<T> work) {
    Timed<T> best = once(work);
    for (int done = 1; done < repeats; done++) {
      Timed<T> next = once(work);
      best = next.millis < best.millis ? next : best;
    }
    return best;
  }

  private static <T> Timed<T> once(Supplier<T> work) {
    System.gc();
    long start = System.nanoTime();
    T result = work.get();
    return new Timed<>(result, (System.nanoTime() - start) / 1e6);
  }
}
