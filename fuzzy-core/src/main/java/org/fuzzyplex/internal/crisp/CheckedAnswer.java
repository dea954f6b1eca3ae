package org.fuzzyplex.internal.crisp;

import java.util.Optional;
import org.fuzzyplex.solver.Answer;
import org.fuzzyplex.solver.Status;
import org.jspecify.annotations.Nullable;

/**
 * A backend's answer once it is checked and cleaned, in the model's own words. Its arrays are
 * shared, and nobody changes them.
 */
public final class CheckedAnswer {
  private final Status status;
  private final double @Nullable [] values;
  private final double @Nullable [] duals;
  private final @Nullable String reason;
  private final Conflict conflict;
  private final @Nullable Answer answer;
  private final @Nullable Bound bound;

  /** Takes the parts of a checked answer, and the answer itself for a warm start. */
  public CheckedAnswer(
      Status status,
      double @Nullable [] values,
      double @Nullable [] duals,
      @Nullable String reason,
      Conflict conflict,
      @Nullable Answer answer) {
    this(status, values, duals, reason, conflict, answer, null);
  }

  private CheckedAnswer(
      Status status,
      double @Nullable [] values,
      double @Nullable [] duals,
      @Nullable String reason,
      Conflict conflict,
      @Nullable Answer answer,
      @Nullable Bound bound) {
    this.status = status;
    this.values = values;
    this.duals = duals;
    this.reason = reason;
    this.conflict = conflict;
    this.answer = answer;
    this.bound = bound;
  }

  /** Returns an outcome with no plan. */
  public static CheckedAnswer without(Status status, String reason) {
    return new CheckedAnswer(status, null, null, reason, Conflict.NONE, null);
  }

  /** Returns an optimum that a method found with no backend. */
  public static CheckedAnswer optimal(double[] values, double @Nullable [] duals) {
    return new CheckedAnswer(Status.OPTIMAL, values, duals, null, Conflict.NONE, null);
  }

  /** Returns this outcome with another reason for its status. */
  public CheckedAnswer because(String newReason) {
    return new CheckedAnswer(status, values, duals, newReason, conflict, answer, bound);
  }

  /** Returns this outcome with another plan, which is as good. */
  public CheckedAnswer withValues(double[] newValues) {
    return new CheckedAnswer(status, newValues, duals, reason, conflict, answer, bound);
  }

  /** Returns this outcome with what no integer plan can beat, or with no such bound. */
  public CheckedAnswer withBound(@Nullable Bound newBound) {
    return new CheckedAnswer(status, values, duals, reason, conflict, answer, newBound);
  }

  /** Returns this outcome without its duals, for when they price some other objective. */
  public CheckedAnswer withoutDuals() {
    return new CheckedAnswer(status, values, null, reason, conflict, answer, bound);
  }

  /** Returns this outcome; at a limit with no plan, the plan of an earlier stage stands in. */
  public CheckedAnswer orIncumbent(CheckedAnswer earlier) {
    return status == Status.LIMIT && values == null
        ? new CheckedAnswer(status, earlier.values, null, reason, conflict, answer, earlier.bound)
        : this;
  }

  /** Returns how the solve ended. */
  public Status status() {
    return status;
  }

  /** Returns whether the plan is optimal. */
  public boolean isOptimal() {
    return status == Status.OPTIMAL;
  }

  /** Returns whether there is a plan: an optimum, or the best one found before a limit. */
  public boolean hasValues() {
    return values != null;
  }

  /** Returns one value per column. Requires {@link #hasValues}. */
  public double[] values() {
    if (values == null) {
      throw new IllegalStateException("there is no plan: the status is " + status);
    }
    return values;
  }

  /** Returns the first goal's change per unit of each row's bound, if the backend told. */
  public Optional<double[]> duals() {
    return Optional.ofNullable(duals);
  }

  /** Returns what no plan can beat, if the program has integer columns. */
  public @Nullable Bound bound() {
    return bound;
  }

  /** Returns whether an integer search ended before it proved that no plan is better. */
  public boolean hasGap() {
    return bound != null && bound.gap() > 0;
  }

  /** Returns why there is no optimum, where more is known than the status. */
  public Optional<String> reason() {
    return Optional.ofNullable(reason);
  }

  /** Returns why an infeasible program has no plan. */
  public Conflict conflict() {
    return conflict;
  }

  /** Returns the backend's own answer, to start a similar solve from. */
  public @Nullable Answer answer() {
    return answer;
  }
}
