package org.fuzzyplex.result;

import java.io.IOException;
import java.time.Duration;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.model.Variable;
import org.fuzzyplex.model.VariableFamily;
import org.fuzzyplex.solver.Statistics;
import org.fuzzyplex.solver.Status;

/**
 * What solving a model found. Immutable. What does not apply is empty. Only Fuzzyplex implements
 * the types of this package, and it may add methods to them.
 *
 * <pre>{@code
 * if (result.hasPlan()) {
 *   double made = result.value(tables);
 *   FuzzyNumber profit = result.objective().fuzzy();
 * }
 * }</pre>
 */
public interface Result {
  /** Returns the model that was solved. */
  FuzzyModel model();

  /** Returns how the solve ended. A run over levels is optimal when any level is. */
  Status status();

  /**
   * Returns whether it has a plan of its own: an optimum, or the best that was found before a
   * limit. A run over levels and a front have none, since their plans are in their parts.
   */
  default boolean hasPlan() {
    return !variables().isEmpty() || !objectives().isEmpty() || !constraints().isEmpty();
  }

  /** Returns why there is no optimum, in a sentence, where more is known than the status. */
  Optional<String> reason();

  /** Returns the method, as its id with the options that were given. */
  String method();

  /** Returns the ranking, likewise, if the method used one. */
  Optional<String> ranking();

  /** Returns the ranking of the rows, if one was chosen apart from {@link #ranking}. */
  Optional<String> constraintRanking();

  /** Returns the backend, likewise, if the method used one. */
  Optional<String> solver();

  /** Returns the value of each objective at the plan, the most important first. */
  List<ObjectiveResult> objectives();

  /**
   * Returns the value of the most important objective.
   *
   * @throws java.util.NoSuchElementException if there is no plan, or no objective
   */
  ObjectiveResult objective();

  /**
   * Returns a value of the most important objective that no plan can beat, where the plan is that
   * of an integer program. It equals the objective's value once the plan is proved to be the best.
   */
  default OptionalDouble bound() {
    return OptionalDouble.empty();
  }

  /** Returns |value − bound| / max(1, |value|), where there is a {@link #bound}. */
  default OptionalDouble gap() {
    return OptionalDouble.empty();
  }

  /**
   * Returns what the bound and the gap refer to, where the method optimised something other than
   * the objective. Under a compromise, that can be the satisfaction.
   */
  default Optional<String> boundOn() {
    return Optional.empty();
  }

  /** Returns the plan, in the model's order; empty without one. */
  List<VariableResult> variables();

  /**
   * Returns one variable of the plan.
   *
   * @throws java.util.NoSuchElementException if there is no plan, or no such variable
   */
  VariableResult variable(String name);

  /** Returns the crisp value of one variable of the plan. */
  default double value(String variable) {
    return variable(variable).value();
  }

  /** Returns the crisp value of one variable of the plan. */
  default double value(Variable variable) {
    return value(variable.name());
  }

  /**
   * Returns the crisp values of a family by their keys, in the family's order.
   *
   * @throws java.util.NoSuchElementException if there is no plan, or it lacks a variable
   */
  default Map<List<Object>, Double> values(VariableFamily family) {
    Map<List<Object>, Double> values = new LinkedHashMap<>();
    family.asMap().forEach((keys, variable) -> values.put(keys, value(variable)));
    return Collections.unmodifiableMap(values);
  }

  /** Returns the rows at the plan, in the model's order; empty without a plan. */
  List<ConstraintResult> constraints();

  /**
   * Returns one row at the plan.
   *
   * @throws java.util.NoSuchElementException if there is no plan, or no such row
   */
  ConstraintResult constraint(String name);

  /**
   * Returns the names of rows that this plan of crisp variables breaks for all data, tolerances
   * included. A ranking can lead to such a plan.
   */
  default List<String> brokenRows() {
    return List.of();
  }

  /** Returns the names of rows that cannot hold together within the variables' bounds, if known. */
  List<String> conflict();

  /** Returns the bounds that take part in the {@link #conflict}. */
  List<ConflictBound> conflictBounds();

  /**
   * Returns whether there is a plan without any one row of the {@link #conflict}. If a limit ended
   * the search, it may be larger than it need be.
   */
  boolean isConflictIrreducible();

  /**
   * Returns how far rows gave way, if the model is infeasible and some were relaxed or a plan was
   * given. The result then has a plan, though its status is infeasible.
   */
  Optional<Repair> repair();

  /** Returns the name of the plan whose values were held, if one was given. */
  Optional<String> givenPlan();

  /** Returns how the plan that the model's file holds compares with this one, if it holds any. */
  Optional<SavedPlan> savedPlan();

  /** Returns the level that a max-min method reached, or the value that a compromise maximised. */
  OptionalDouble satisfaction();

  /** Returns the compromise, as its id with the options that were given, if one was chosen. */
  default Optional<String> compromise() {
    return Optional.empty();
  }

  /**
   * Returns the goals that the plan balances: the objectives, and then the rows with tolerances.
   */
  default List<GoalResult> goals() {
    return List.of();
  }

  /**
   * Returns the plans of the compromise {@code pareto}, from the best first objective to the worst.
   * Another compromise has them only if {@code Settings.withFront} asked for them.
   */
  default List<Result> front() {
    return List.of();
  }

  /** Returns the results of a run over levels, ascending by {@link #level}. */
  List<Result> levels();

  /** Returns the level that this result belongs to in a run over levels, or that a search chose. */
  OptionalDouble level();

  /** Returns the least and greatest optimum at this level, from {@code value-range}. */
  Optional<ValueRange> range();

  /** Returns a method's own figures by name and in order, such as Khalifa's f1, f2 and f3. */
  Map<String, Double> figures();

  /**
   * Returns how much each fuzzy parameter and literal matters at the plan, the largest swing first.
   * It is empty unless the settings asked for it, and a warning says why if it is empty even so.
   */
  default List<Sensitivity> sensitivity() {
    return List.of();
  }

  /** Returns the figures that the model {@linkplain FuzzyModel#reported reports}, at the plan. */
  List<FigureResult> reported();

  /**
   * Runs the {@code display} and {@code printf} statements of a MathProg model on the plan. Returns
   * a warning for what they would have written to files.
   *
   * @throws java.util.NoSuchElementException if there is no plan
   * @throws org.fuzzyplex.model.InputException if a statement cannot be evaluated
   */
  List<String> print(Appendable out) throws IOException;

  /** Returns the working of a teaching method, if it was asked for. */
  List<Step> steps();

  /** Returns what the user should know before trusting the plan. */
  default List<String> warnings() {
    return warningsByKind().stream().map(Warning::text).toList();
  }

  /** Returns the same warnings, each with its kind. */
  List<Warning> warningsByKind();

  /** Returns the time spent inside the backend. */
  Duration solveTime();

  /** Returns the sums over all solves of a whole run, if the settings asked for statistics. */
  Optional<Statistics> statistics();
}
