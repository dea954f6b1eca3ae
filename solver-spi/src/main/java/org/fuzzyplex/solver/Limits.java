package org.fuzzyplex.solver;

import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * How much effort one solve may take, and who is told how it goes. Immutable.
 *
 * <p>Every backend honours the time. The gap, the nodes, the work and the listener concern the
 * search for an integer plan, and a backend may ignore them.
 */
public final class Limits {
  /** A longer time is cut to this, so that it can be added to a clock in nanoseconds. */
  private static final Duration CENTURY = Duration.ofDays(36_525);

  private static final Limits NONE =
      new Limits(null, 0, OptionalLong.empty(), OptionalLong.empty(), (value, bound) -> {});

  private final @Nullable Duration time;
  private final double gap;
  private final OptionalLong nodes;
  private final OptionalLong work;
  private final ProgressListener listener;

  private Limits(
      @Nullable Duration time,
      double gap,
      OptionalLong nodes,
      OptionalLong work,
      ProgressListener listener) {
    this.time = time;
    this.gap = gap;
    this.nodes = nodes;
    this.work = work;
    this.listener = listener;
  }

  /** Returns no limit at all. */
  public static Limits none() {
    return NONE;
  }

  /** Returns a limit on the wall-clock time. Zero means that the time is already up. */
  public static Limits ofTime(Duration time) {
    return NONE.withTime(time);
  }

  /** Returns these limits with another limit on the wall-clock time. */
  public Limits withTime(Duration time) {
    if (time.isNegative()) {
      throw new IllegalArgumentException("a time limit cannot be negative, but is " + time);
    }
    return new Limits(time.compareTo(CENTURY) < 0 ? time : CENTURY, gap, nodes, work, listener);
  }

  /**
   * Returns these limits with the {@linkplain Answer#gap gap} at which a plan counts as optimal.
   *
   * @param gap a share, so that 0.01 is 1%
   */
  public Limits withGap(double gap) {
    if (!(gap >= 0 && Double.isFinite(gap))) {
      throw new IllegalArgumentException("a gap must be finite and at least 0, but is " + gap);
    }
    return new Limits(time, gap, nodes, work, listener);
  }

  /**
   * Returns these limits with a limit on the nodes of the search tree, the root included. Unlike a
   * time limit, it stops a search at the same place on every machine, with {@link Status#LIMIT}.
   */
  public Limits withNodes(long count) {
    if (count < 1) {
      throw new IllegalArgumentException("a node limit must be at least 1, but is " + count);
    }
    return new Limits(time, gap, OptionalLong.of(count), work, listener);
  }

  /**
   * Returns these limits with a limit on the work of the search, which is roughly a count of the
   * coefficients that it handles. Like the nodes it is the same on every machine, but it follows
   * the time far more closely.
   */
  public Limits withWork(long amount) {
    if (amount < 0) {
      throw new IllegalArgumentException("a limit on work cannot be negative, but is " + amount);
    }
    return new Limits(time, gap, nodes, OptionalLong.of(amount), listener);
  }

  /** Returns these limits with a listener to the search. */
  public Limits withListener(ProgressListener listener) {
    return new Limits(time, gap, nodes, work, Objects.requireNonNull(listener));
  }

  /** Returns the time allowed from the start of the solve, if it is limited: a century at most. */
  public Optional<Duration> time() {
    return Optional.ofNullable(time);
  }

  /** Returns the gap at which a plan counts as optimal; 0 unless set. */
  public double gap() {
    return gap;
  }

  /** Returns how many nodes the search may solve, if that is limited. */
  public OptionalLong nodes() {
    return nodes;
  }

  /** Returns how much work the search may do, if that is limited. */
  public OptionalLong work() {
    return work;
  }

  /** Returns the listener to the search; unless set, one that does nothing. */
  public ProgressListener listener() {
    return listener;
  }

  @Override
  public String toString() {
    StringJoiner text = new StringJoiner(", ").setEmptyValue("no limits");
    time().ifPresent(allowed -> text.add("time " + allowed));
    if (gap > 0) {
      text.add("gap " + gap);
    }
    nodes.ifPresent(count -> text.add("nodes " + count));
    work.ifPresent(amount -> text.add("work " + amount));
    return text.toString();
  }
}
