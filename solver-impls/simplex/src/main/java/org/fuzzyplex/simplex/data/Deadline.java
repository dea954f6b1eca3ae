package org.fuzzyplex.simplex.data;

import java.time.Duration;
import org.fuzzyplex.solver.Limits;
import org.jspecify.annotations.Nullable;

/**
 * When a solve must stop: once its time is up, its work is spent, or its thread is interrupted. The
 * work is roughly a count of the coefficients handled, and so a clock that is the same in every
 * run. Only one thread may use it, but any may cancel it.
 */
public final class Deadline {
  /** The work between two calls of the listener: a few milliseconds. */
  public static final long TICK = 1_000_000;

  private static final Duration LONGEST = Duration.ofDays(36_500);

  private final long start;
  private final long allowedNanos;
  private long allowedWork = Long.MAX_VALUE;
  private long work;
  private long nextTick = TICK;
  private @Nullable Runnable listener;
  private volatile boolean cancelled;

  /** Takes the time from the limits. */
  public Deadline(Limits limits) {
    this(System.nanoTime(), limits.time().orElse(LONGEST).toNanos());
  }

  private Deadline(long start, long allowedNanos) {
    this.start = start;
    this.allowedNanos = allowedNanos;
  }

  /** Returns one for another thread, with the same time, whose work goes on from this one's. */
  public Deadline fork() {
    Deadline forked = new Deadline(start, allowedNanos);
    forked.work = work;
    return forked;
  }

  public void limitWork(long allowed) {
    allowedWork = allowed;
  }

  /** Sets what to call after every {@link #TICK} of work. */
  public void onTick(Runnable listener) {
    this.listener = listener;
  }

  public void spend(long amount) {
    work += amount;
    if (work >= nextTick && listener != null) {
      nextTick = work + TICK;
      listener.run();
    }
  }

  public long work() {
    return work;
  }

  public void cancel() {
    cancelled = true;
  }

  public boolean hasPassed() {
    return work >= allowedWork
        || cancelled
        || System.nanoTime() - start >= allowedNanos
        || Thread.currentThread().isInterrupted();
  }
}
