package org.fuzzyplex.internal.evaluate;

import com.google.common.collect.Lists;
import java.time.Duration;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Supplier;
import org.fuzzyplex.internal.crisp.Bound;
import org.fuzzyplex.internal.crisp.CheckedAnswer;
import org.fuzzyplex.result.ConstraintResult;
import org.fuzzyplex.result.GoalResult;
import org.fuzzyplex.result.ObjectiveResult;
import org.fuzzyplex.result.Sensitivity;
import org.fuzzyplex.result.Step;
import org.fuzzyplex.result.ValueRange;
import org.fuzzyplex.result.VariableResult;
import org.fuzzyplex.solver.Status;
import org.jspecify.annotations.Nullable;

/**
 * What a method found. The core then adds what was used, the warnings and the time. Lists of
 * variables and rows are kept and not copied, so they may be views, and must not change afterwards.
 */
public final class Solution {
  Status status;
  final Map<String, Double> figures = new LinkedHashMap<>();
  private final Set<String> warnings = new LinkedHashSet<>();
  @Nullable String reason;
  @Nullable Bound bound;
  List<String> conflict = List.of();
  List<ObjectiveResult> objectives = List.of();
  List<? extends VariableResult> variables = List.of();
  List<? extends ConstraintResult> constraints = List.of();
  List<Solution> levels = List.of();
  List<Solution> front = List.of();
  List<GoalResult> goals = List.of();
  List<Sensitivity> sensitivity = List.of();
  private @Nullable Supplier<Solution> frontSearch;
  List<Step> steps = List.of();
  OptionalDouble satisfaction = OptionalDouble.empty();
  OptionalDouble level = OptionalDouble.empty();
  @Nullable ValueRange range;
  Duration solveTime = Duration.ZERO;

  private Solution(Status status) {
    this.status = status;
  }

  /** Starts a result with no plan yet. */
  public static Solution of(Status status) {
    return new Solution(status);
  }

  /** Starts a result with an outcome's status, reason and conflict, and no plan yet. */
  public static Solution of(CheckedAnswer outcome) {
    Solution result = of(outcome.status()).conflict(outcome.conflict());
    result.reason = outcome.reason().orElse(null);
    result.bound = outcome.bound();
    return result;
  }

  /** Returns how the solve ended. */
  public Status status() {
    return status;
  }

  /** Returns why there is no optimum, if that is known. */
  public Optional<String> reason() {
    return Optional.ofNullable(reason);
  }

  /** Returns the level that this is the result of, if any. */
  public OptionalDouble level() {
    return level;
  }

  /** Returns a result with this one's status, reason and conflict, and nothing else. */
  public Solution statusOnly() {
    Solution copy = of(status).conflict(conflict);
    copy.reason = reason;
    return copy;
  }

  /** Keeps this plan, but takes the status and reason of a later solve that did not finish. */
  public Solution endedBy(Solution unfinished) {
    status = unfinished.status;
    reason = unfinished.reason;
    return this;
  }

  /** Sets the time spent inside the backend. */
  public Solution solveTime(Duration time) {
    solveTime = time;
    return this;
  }

  /** Says why there is no optimum, in a sentence that starts in lower case. */
  public Solution reason(String why) {
    reason = why;
    return this;
  }

  /**
   * Adds a warning that is true of this result, and perhaps not of another level's. It is dropped
   * with the result.
   */
  public Solution warn(String warning) {
    warnings.add(warning);
    return this;
  }

  /** Returns the warnings that are true of this result. */
  public Set<String> warnings() {
    return Collections.unmodifiableSet(warnings);
  }

  /** Names the rows that cannot hold together. */
  public Solution conflict(List<String> rows) {
    conflict = List.copyOf(rows);
    return this;
  }

  /** Sets the objectives at the plan, the most important first. */
  public Solution objectives(List<? extends ObjectiveResult> values) {
    objectives = List.copyOf(values);
    return this;
  }

  /** Sets the plan: every variable, in the model's order. */
  public Solution variables(List<? extends VariableResult> values) {
    variables = values;
    return this;
  }

  /** Returns the plan, which is empty if there is none. */
  public List<? extends VariableResult> variables() {
    return variables;
  }

  /** Sets the rows at the plan: every one, in the model's order. */
  public Solution constraints(List<? extends ConstraintResult> values) {
    constraints = values;
    return this;
  }

  /** Sets the level that a max-min method reached. */
  public Solution satisfaction(double value) {
    satisfaction = OptionalDouble.of(value);
    return this;
  }

  /** Sets the goals at the plan. */
  public Solution goals(List<GoalValue> values) {
    goals = List.copyOf(values);
    return this;
  }

  /** Sets the plans of a Pareto front, from the best first objective to the worst. */
  public Solution front(List<Solution> plans) {
    front = List.copyOf(plans);
    return this;
  }

  /** Says how to find the front around this plan, should {@link #addFront} ask for it. */
  public Solution frontOnRequest(Supplier<Solution> search) {
    frontSearch = search;
    return this;
  }

  /** Finds the front around the plan, or around that of the highest level that can have one. */
  public void addFront() {
    for (Solution each : levels.isEmpty() ? List.of(this) : Lists.reverse(levels)) {
      if (each.frontSearch != null) {
        each.front = each.frontSearch.get().front;
        return;
      }
    }
  }

  /** Sets the least and the greatest optimum. */
  public Solution range(ValueRange ends) {
    range = ends;
    return this;
  }

  /** Appends one of the method's own figures. */
  public Solution figure(String name, double value) {
    figures.put(name, value);
    return this;
  }

  /** Sets the working of a teaching method. */
  public Solution steps(List<? extends Step> working) {
    steps = List.copyOf(working);
    return this;
  }

  /** Makes this the result of one level, which took that long in the backend. */
  public Solution atLevel(double value, Duration time) {
    level = OptionalDouble.of(value);
    solveTime = time;
    return this;
  }

  /** Sets the results of a run over levels, ascending by level. */
  public Solution levels(List<Solution> results) {
    levels = List.copyOf(results);
    return this;
  }
}
