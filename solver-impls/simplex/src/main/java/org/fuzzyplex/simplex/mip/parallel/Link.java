package org.fuzzyplex.simplex.mip.parallel;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.fuzzyplex.simplex.data.Deadline;
import org.jspecify.annotations.Nullable;

/**
 * Messages between a search and its helper thread, which arrive at the same point of the work in
 * every run. Each side's work is its clock, and a message is due a fixed delay after it was sent. A
 * side that asks for its messages waits only if the other is more than that delay behind. See
 * Chandy and Misra, "Distributed simulation", 1979.
 *
 * <p>If other searches occupy the cores, the helper runs only while its own search waits for it.
 */
public final class Link<M> implements AutoCloseable {
  private static final long DELAY = 30 * Deadline.TICK;

  /** The links that are open in this JVM. Each wants two cores. */
  private static final AtomicInteger OPEN = new AtomicInteger();

  /** The search's end. */
  public final End near;

  private final End far;
  private final Thread thread;
  private final int cores;
  private boolean closed;
  private @Nullable Throwable failure;

  private record Letter<M>(long due, M message) {}

  /** What one of the two threads sees. */
  public final class End {
    public final Deadline deadline;
    private final Deque<Letter<M>> inbox = new ArrayDeque<>();
    private final long start;
    private final double pace;

    /** The work as last published. No later message bears an earlier time. */
    private long clock;

    /** The other end's clock that this one is waiting for, or 0. */
    private long awaited;

    private End(Deadline deadline, double pace) {
      this.deadline = deadline;
      this.pace = pace;
      start = deadline.work();
      clock = start;
    }

    private long now() {
      return start + (long) (pace * (deadline.work() - start));
    }

    private End other() {
      return this == near ? far : near;
    }

    public void send(M message) {
      synchronized (Link.this) {
        other().inbox.add(new Letter<>(now() + DELAY, message));
      }
    }

    /** Returns the messages that are due, in the order in which they were sent. */
    public List<M> receive() {
      synchronized (Link.this) {
        tick();
        awaited = clock - DELAY;
        if (other().clock < awaited) {
          Link.this.notifyAll();
          waitWhile(() -> other().clock < awaited);
        }
        awaited = 0;
        if (failure != null) {
          throw new IllegalStateException("the helper thread failed", failure);
        }
        List<M> due = new ArrayList<>();
        while (!inbox.isEmpty() && inbox.getFirst().due < clock) {
          due.add(inbox.removeFirst().message);
        }
        return due;
      }
    }

    /** Publishes this end's clock. */
    public void tick() {
      synchronized (Link.this) {
        clock = now();
        if (other().awaited > 0 && clock >= other().awaited) {
          Link.this.notifyAll();
        }
        if (this == far) {
          waitWhile(() -> 2 * OPEN.get() > cores && near.awaited <= clock);
        }
      }
    }
  }

  /**
   * Starts a helper, whose clock goes on from the search's. The search must call its end's tick.
   *
   * @param pace how fast the helper's clock runs for its work. Above 1 it does less, and is seldom
   *     waited for
   */
  public Link(Deadline deadline, int cores, double pace, Consumer<Link<M>.End> helper) {
    this.cores = cores;
    near = new End(deadline, 1);
    far = new End(deadline.fork(), pace);
    far.deadline.onTick(far::tick);
    thread = new Thread(() -> run(helper), "fuzzyplex-search");
    thread.setDaemon(true);
    OPEN.incrementAndGet();
    thread.start();
  }

  private void run(Consumer<Link<M>.End> helper) {
    Throwable thrown = null;
    try {
      helper.accept(far);
    } catch (RuntimeException | Error e) {
      thrown = e;
    }
    synchronized (this) {
      failure = thrown;
      far.clock = Long.MAX_VALUE;
      notifyAll();
    }
  }

  private synchronized void waitWhile(BooleanSupplier condition) {
    try {
      while (!closed && condition.getAsBoolean()) {
        wait();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** Stops the helper, and waits for it to end. */
  @Override
  public void close() {
    far.deadline.cancel();
    synchronized (this) {
      closed = true;
      notifyAll();
    }
    OPEN.decrementAndGet();
    boolean interrupted = Thread.interrupted();
    try {
      thread.join();
    } catch (InterruptedException e) {
      interrupted = true;
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
