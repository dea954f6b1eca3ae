package org.fuzzyplex.internal.evaluate;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.fuzzyplex.internal.crisp.Bound;
import org.fuzzyplex.internal.crisp.StartingPoint;
import org.fuzzyplex.internal.text.Suggestions;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.model.Variable;
import org.fuzzyplex.result.ConstraintResult;
import org.fuzzyplex.result.GoalResult;
import org.fuzzyplex.result.ObjectiveResult;
import org.fuzzyplex.result.Result;
import org.fuzzyplex.result.Sensitivity;
import org.fuzzyplex.result.Step;
import org.fuzzyplex.result.ValueRange;
import org.fuzzyplex.result.VariableResult;
import org.fuzzyplex.solver.Status;
import org.jspecify.annotations.Nullable;

/** The result that a user gets: a read-only view of a builder that is no longer changed. */
public final class FinalResult implements Result {
  private final ResultOrigin origin;
  private final Solution found;
  private final List<String> warnings;
  private final List<Result> levels;
  private final List<Result> front;

  /** Takes over the builder, which must not change afterwards. */
  public FinalResult(ResultOrigin origin, Solution found, List<String> warnings) {
    this.origin = origin;
    this.found = found;
    this.warnings = warnings;
    levels = parts(origin, found.levels);
    front = parts(origin, found.front);
  }

  private static List<Result> parts(ResultOrigin origin, List<Solution> parts) {
    List<Result> results = new ArrayList<>();
    for (Solution part : parts) {
      results.add(new FinalResult(origin, part, List.of()));
    }
    return List.copyOf(results);
  }

  /** Returns where a later solve may start, if that is known. */
  public @Nullable StartingPoint start() {
    return origin.start.get();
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
    return found.objectives;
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
      throw unknown("variable", name, model().variables().stream().map(Variable::name).toList());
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
    return BrokenRows.of(origin.model, found.variables);
  }

  @Override
  public List<String> conflict() {
    return found.conflict;
  }

  @Override
  public OptionalDouble satisfaction() {
    return found.satisfaction;
  }

  @Override
  public Optional<String> compromise() {
    return origin.compromise;
  }

  @Override
  public List<GoalResult> goals() {
    return found.goals;
  }

  @Override
  public List<Result> front() {
    return front;
  }

  @Override
  public List<Result> levels() {
    return levels;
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
    return found.sensitivity;
  }

  @Override
  public List<Step> steps() {
    return found.steps;
  }

  @Override
  public List<String> warnings() {
    return warnings;
  }

  @Override
  public Duration solveTime() {
    return found.solveTime;
  }

  @Override
  public String toString() {
    String summary = statusWord() + " by " + method();
    if (!found.objectives.isEmpty()) {
      return summary + ": " + objective();
    }
    return found.reason == null ? summary : summary + ": " + found.reason;
  }

  private String statusWord() {
    return status().name().toLowerCase(Locale.ROOT);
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
