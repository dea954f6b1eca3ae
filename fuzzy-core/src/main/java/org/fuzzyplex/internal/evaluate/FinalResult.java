package org.fuzzyplex.internal.evaluate;

import com.google.common.base.Suppliers;
import com.google.common.collect.Lists;
import java.io.IOException;
import java.lang.ref.SoftReference;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Supplier;
import org.fuzzyplex.internal.context.SolveContext;
import org.fuzzyplex.internal.crisp.Bound;
import org.fuzzyplex.internal.crisp.Conflict;
import org.fuzzyplex.internal.crisp.RowNames;
import org.fuzzyplex.internal.crisp.StartingPoint;
import org.fuzzyplex.internal.option.Spec;
import org.fuzzyplex.internal.text.Suggestions;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.model.GivenPlan;
import org.fuzzyplex.model.Variable;
import org.fuzzyplex.result.ConflictBound;
import org.fuzzyplex.result.ConstraintResult;
import org.fuzzyplex.result.FigureResult;
import org.fuzzyplex.result.GoalResult;
import org.fuzzyplex.result.ObjectiveResult;
import org.fuzzyplex.result.Repair;
import org.fuzzyplex.result.Result;
import org.fuzzyplex.result.SavedPlan;
import org.fuzzyplex.result.Sensitivity;
import org.fuzzyplex.result.Step;
import org.fuzzyplex.result.ValueRange;
import org.fuzzyplex.result.VariableResult;
import org.fuzzyplex.result.Warning;
import org.fuzzyplex.solver.Statistics;
import org.fuzzyplex.solver.Status;
import org.jspecify.annotations.Nullable;

/** The result that a user gets: a read-only view of a solution that no longer changes. */
public final class FinalResult implements Result {
  /** What a result shares with those of its levels and its front. */
  private record Origin(
      FuzzyModel model,
      String method,
      Optional<String> compromise,
      Optional<String> ranking,
      Optional<String> constraintRanking,
      Optional<String> solver,
      Optional<String> givenPlan,
      Supplier<Map<String, Integer>> rowByName,
      // A backend's basis can hold a copy of the whole program, so it yields to a need for memory.
      SoftReference<@Nullable StartingPoint> start) {}

  private final Origin origin;
  private final Solution found;

  private final List<Warning> warnings;
  private final Optional<Statistics> statistics;
  private final List<Result> levels = new ArrayList<>();
  private final List<Result> front;

  private FinalResult(
      Origin origin, Solution found, List<Warning> warnings, Optional<Statistics> statistics) {
    this.statistics = statistics;
    this.origin = origin;
    this.found = found;

    this.warnings = warnings;
    for (Solution level : found.levels) {
      levels.add(new FinalResult(origin, level, List.of(), Optional.empty()));
    }
    front =
        LazyList.remembering(
            found.front.size(),
            index -> new FinalResult(origin, found.front.get(index), List.of(), Optional.empty()));
  }

  /** Takes over the solution of a whole run, by the method with that label. */
  public static Result of(
      SolveContext context, String method, Solution found, List<Warning> warnings) {
    String compromise = context.choices().preferences.compromise();
    FuzzyModel model = context.model();
    return new FinalResult(
        new Origin(
            model,
            method,
            compromise == null
                ? Optional.empty()
                : Optional.of(Spec.parse("compromise", compromise).toString()),
            context.ranks().label(),
            context.ranks().rowLabel(),
            context.solver().label(),
            Optional.ofNullable(context.choices().plan).map(GivenPlan::name),
            Suppliers.memoize(() -> RowNames.places(model)),
            new SoftReference<>(context.solver().firstEnd())),
        found,
        warnings,
        context.solver().statistics());
  }

  /** Returns where a later solve may start, if that is known. */
  public @Nullable StartingPoint start() {
    return origin.start.get();
  }

  /** Returns why there is no plan, with the program that a repair starts from. */
  public Conflict cause() {
    return found.conflict;
  }

  @Override
  public FuzzyModel model() {
    return origin.model;
  }

  @Override
  public Status status() {
    return found.status;
  }

  @Override
  public Optional<String> reason() {
    return Optional.ofNullable(found.reason);
  }

  @Override
  public String method() {
    return origin.method;
  }

  @Override
  public Optional<String> compromise() {
    return origin.compromise;
  }

  @Override
  public Optional<String> ranking() {
    return origin.ranking;
  }

  @Override
  public Optional<String> constraintRanking() {
    return origin.constraintRanking;
  }

  @Override
  public Optional<String> solver() {
    return origin.solver;
  }

  @Override
  public List<ObjectiveResult> objectives() {
    return Collections.unmodifiableList(found.objectives);
  }

  @Override
  public ObjectiveResult objective() {
    if (found.objectives.isEmpty()) {
      throw model().objectives().isEmpty()
          ? new NoSuchElementException("the model has no objective")
          : noPlan();
    }
    return found.objectives.get(0);
  }

  @Override
  public OptionalDouble bound() {
    Optional<Bound> bound = shownBound();
    return bound.isPresent() ? OptionalDouble.of(bound.get().value()) : OptionalDouble.empty();
  }

  @Override
  public OptionalDouble gap() {
    Optional<Bound> bound = shownBound();
    return bound.isPresent() ? OptionalDouble.of(bound.get().gap()) : OptionalDouble.empty();
  }

  @Override
  public Optional<String> boundOn() {
    // A method's own objective may bear the model's name and yet be another, such as a cut's end.
    return shownBound()
        .filter(bound -> !bound.isOn(objective().name(), objective().value()))
        .map(
            bound ->
                (bound.name().equals(objective().name()) ? "the method's " : "") + bound.name());
  }

  private Optional<Bound> shownBound() {
    return found.objectives.isEmpty() ? Optional.empty() : Optional.ofNullable(found.bound);
  }

  @Override
  public List<VariableResult> variables() {
    return Collections.unmodifiableList(found.variables);
  }

  @Override
  public VariableResult variable(String name) {
    OptionalInt index = model().indexOf(name);
    if (index.isEmpty()) {
      throw unknown("variable", name, Lists.transform(model().variables(), Variable::name));
    }
    if (found.variables.isEmpty()) {
      throw noPlan();
    }
    return found.variables.get(index.getAsInt());
  }

  @Override
  public List<ConstraintResult> constraints() {
    return Collections.unmodifiableList(found.constraints);
  }

  @Override
  public ConstraintResult constraint(String name) {
    Integer index = origin.rowByName.get().get(name);
    if (index == null) {
      throw unknown("row", name, origin.rowByName.get().keySet());
    }
    if (found.constraints.isEmpty()) {
      throw noPlan();
    }
    return found.constraints.get(index);
  }

  @Override
  public List<String> brokenRows() {
    return found.repair != null ? List.of() : BrokenRows.of(origin.model, found.variables);
  }

  @Override
  public List<String> conflict() {
    return found.conflict.members().rows();
  }

  @Override
  public List<ConflictBound> conflictBounds() {
    return found.conflict.members().bounds();
  }

  @Override
  public boolean isConflictIrreducible() {
    return found.conflict.members().irreducible();
  }

  @Override
  public Optional<Repair> repair() {
    return Optional.ofNullable(found.repair);
  }

  @Override
  public Optional<SavedPlan> savedPlan() {
    return Optional.ofNullable(found.savedPlan);
  }

  @Override
  public Optional<String> givenPlan() {
    return origin.givenPlan;
  }

  @Override
  public OptionalDouble satisfaction() {
    return found.satisfaction;
  }

  @Override
  public List<GoalResult> goals() {
    return Collections.unmodifiableList(found.goals);
  }

  @Override
  public List<Result> front() {
    return front;
  }

  @Override
  public List<Result> levels() {
    return Collections.unmodifiableList(levels);
  }

  @Override
  public OptionalDouble level() {
    return found.level;
  }

  @Override
  public Optional<ValueRange> range() {
    return Optional.ofNullable(found.range);
  }

  @Override
  public Map<String, Double> figures() {
    return Collections.unmodifiableMap(found.figures);
  }

  @Override
  public List<Sensitivity> sensitivity() {
    return Collections.unmodifiableList(found.sensitivity);
  }

  @Override
  public List<FigureResult> reported() {
    return found.reported;
  }

  @Override
  public List<String> print(Appendable out) throws IOException {
    Objects.requireNonNull(out);
    if (!hasPlan()) {
      throw noPlan();
    }
    ScriptView view = found.scriptView;
    return view == null ? List.of() : model().script().orElseThrow().print(view, out);
  }

  @Override
  public List<Step> steps() {
    return Collections.unmodifiableList(found.steps);
  }

  @Override
  public List<Warning> warningsByKind() {
    return warnings;
  }

  @Override
  public Duration solveTime() {
    return found.solveTime;
  }

  @Override
  public Optional<Statistics> statistics() {
    return statistics;
  }

  @Override
  public String toString() {
    String summary = status().name().toLowerCase(Locale.ROOT) + " by " + method();
    if (!found.objectives.isEmpty()) {
      return summary + ": " + objective();
    }
    return found.reason == null ? summary : summary + ": " + found.reason;
  }

  private NoSuchElementException noPlan() {
    if (!front.isEmpty()) {
      return new NoSuchElementException(
          "a Pareto front has many plans, and each is in one of front()");
    }
    return new NoSuchElementException(
        levels.isEmpty()
            ? "there is no plan: the result is " + this
            : method() + " runs over levels, and each plan is in one of levels()");
  }

  private static NoSuchElementException unknown(String kind, String name, Iterable<String> known) {
    return new NoSuchElementException(
        "the model has no " + kind + " " + name + Suggestions.hint(name, known));
  }
}
