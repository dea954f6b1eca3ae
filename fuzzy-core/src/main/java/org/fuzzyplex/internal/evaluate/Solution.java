package org.fuzzyplex.internal.evaluate;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.base.Preconditions.checkNotNull;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.time.Duration;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.fuzzyplex.internal.context.Warnings;
import org.fuzzyplex.internal.crisp.Bound;
import org.fuzzyplex.internal.crisp.CheckedAnswer;
import org.fuzzyplex.internal.crisp.Conflict;
import org.fuzzyplex.method.MethodResult;
import org.fuzzyplex.result.FigureResult;
import org.fuzzyplex.result.GoalResult;
import org.fuzzyplex.result.Repair;
import org.fuzzyplex.result.SavedPlan;
import org.fuzzyplex.result.Sensitivity;
import org.fuzzyplex.result.Step;
import org.fuzzyplex.result.ValueRange;
import org.fuzzyplex.solver.Status;
import org.jspecify.annotations.Nullable;

/**
 * What the stages have found so far. Each field is what the accessor of that name in {@code Result}
 * returns, once {@link FinalResult} has taken it over. Its lists may be views, and never change.
 */
public final class Solution implements MethodResult {
  /** The most levels, or plans of a front, that one solution may have. */
  public static final int MOST_PARTS = 10_001;

  public Status status;
  public @Nullable String reason;
  public @Nullable Bound bound;
  public Conflict conflict = Conflict.NONE;
  public @Nullable Repair repair;
  public @Nullable SavedPlan savedPlan;

  /** Whether a repair was looked for, so that an outer stage need not look again. */
  public boolean repairTried;

  public List<ObjectiveValue> objectives = List.of();
  public List<VariableValue> variables = List.of();
  public List<RowValue> constraints = List.of();
  public List<? extends GoalResult> goals = List.of();
  public List<? extends Sensitivity> sensitivity = List.of();
  public List<FigureResult> reported = List.of();
  public @Nullable ScriptView scriptView;
  public List<? extends Step> steps = List.of();
  public final Map<String, Double> figures = new LinkedHashMap<>();
  public OptionalDouble satisfaction = OptionalDouble.empty();
  public OptionalDouble level = OptionalDouble.empty();
  public @Nullable ValueRange range;
  public Duration solveTime = Duration.ZERO;
  public List<Solution> levels = List.of();

  /**
   * May evaluate a plan anew each time it is asked for, so change those only by {@link #editParts}.
   */
  public List<Solution> front = List.of();

  /** Finds the front around this plan, should {@link #addRequestedFront} ask for it. */
  public @Nullable Supplier<List<Solution>> frontSearch;

  /** What is true of this solution, and perhaps not of another level's. */
  public final Warnings warnings = new Warnings();

  private Solution(Status status) {
    this.status = status;
  }

  /** Starts a solution with no plan yet. */
  public static Solution of(Status status) {
    return new Solution(status);
  }

  /** Starts a solution with an answer's status, reason, conflict and bound, and no plan yet. */
  public static Solution of(CheckedAnswer answer) {
    Solution solution =
        of(answer.conflict() == Conflict.REFUTED ? Status.FAILED : answer.status())
            .conflict(answer.conflict());
    solution.reason = answer.reason().orElse(null);
    solution.bound = answer.bound();
    return solution;
  }

  /** Returns a solution with this one's status, reason and conflict, and nothing else. */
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

  /** Says why there is no optimum, in a sentence that starts in lower case. */
  public Solution reason(String why) {
    reason = why;
    return this;
  }

  /** Says why there is no plan. */
  public Solution conflict(Conflict cause) {
    conflict = cause;
    return this;
  }

  /** Makes this the solution at one level, which took that long in the backend. */
  public Solution atLevel(double value, Duration time) {
    level = OptionalDouble.of(value);
    solveTime = time;
    return this;
  }

  @Override
  public Solution figure(String name, double value) {
    checkArgument(Double.isFinite(value), "the figure %s is %s", name, value);
    figures.put(checkNotNull(name), value);
    return this;
  }

  @Override
  public Solution satisfaction(double value) {
    checkArgument(0 <= value && value <= 1, "a satisfaction is from 0 to 1, but is %s", value);
    satisfaction = OptionalDouble.of(value);
    return this;
  }

  /** Returns whether it has a plan of its own. */
  public boolean hasPlan() {
    return !variables.isEmpty() || !objectives.isEmpty() || !constraints.isEmpty();
  }

  /** Returns the crisp value of each variable of the plan. */
  public double[] values() {
    double[] values = new double[variables.size()];
    Arrays.setAll(values, index -> variables.get(index).value());
    return values;
  }

  /**
   * Returns this solution, then those of its levels and their fronts, then those of its own front.
   */
  public Iterable<Solution> parts() {
    if (levels.isEmpty() && front.isEmpty()) {
      return List.of(this);
    }
    return Iterables.concat(
        List.of(this), Iterables.concat(Lists.transform(levels, Solution::parts)), front);
  }

  /** Changes each of the {@link #parts}, and any front that is found later. Returns this. */
  public Solution editParts(Consumer<Solution> edit) {
    edit.accept(this);
    levels.forEach(part -> part.editParts(edit));
    front = edited(front, edit);
    Supplier<List<Solution>> search = frontSearch;
    frontSearch = search == null ? null : () -> edited(search.get(), edit);
    return this;
  }

  /** Finds the front around the plan, or around that of the highest level that can have one. */
  public void addRequestedFront() {
    List<Solution> plans = levels.isEmpty() ? List.of(this) : levels;
    boolean found = false;
    for (int index = plans.size() - 1; index >= 0; index--) {
      Solution plan = plans.get(index);
      if (plan.frontSearch != null && !found) {
        plan.front = plan.frontSearch.get();
        found = true;
      }
      plan.frontSearch = null;
    }
  }

  private static List<Solution> edited(List<Solution> plans, Consumer<Solution> edit) {
    if (plans instanceof LazyList) {
      return LazyList.of(plans.size(), index -> plans.get(index).editParts(edit));
    }
    plans.forEach(plan -> plan.editParts(edit));
    return plans;
  }
}
