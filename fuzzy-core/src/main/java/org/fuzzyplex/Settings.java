package org.fuzzyplex;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.fuzzyplex.internal.context.Choices;
import org.fuzzyplex.internal.context.PluginPick;
import org.fuzzyplex.internal.evaluate.FinalResult;
import org.fuzzyplex.method.Method;
import org.fuzzyplex.model.GivenPlan;
import org.fuzzyplex.model.InputException;
import org.fuzzyplex.ranking.Ranking;
import org.fuzzyplex.result.Result;
import org.fuzzyplex.solver.Solver;
import org.jspecify.annotations.Nullable;

/**
 * How to solve a model. Immutable: each {@code with} method returns a changed copy.
 *
 * <p>A method, ranking or solver is a {@link Choice}, or the text {@code id:option=value} as on the
 * command line. It is looked up when the settings are used, or by {@link Fuzzyplex#check}.
 *
 * <pre>{@code
 * Settings settings =
 *     Settings.defaults()
 *         .withMethod(Choice.of("chance").with("level", 0.9))
 *         .withTimeLimit(Duration.ofMinutes(1));
 * }</pre>
 */
public final class Settings {
  private static final Settings DEFAULTS = new Settings(new Choices());

  private final Choices values;

  private Settings(Choices values) {
    this.values = values;
  }

  /**
   * Returns the settings that choose by the model, with no time limit. The ranking is {@code
   * yager}. The solver is {@code simplex}, or {@code scip} when the crisp program has integer
   * variables. The method is {@code ranking}; {@code werners} when rows have tolerances; {@code
   * kumar} when variables are fuzzy; and {@code linear-system} for a fuzzy linear system.
   */
  public static Settings defaults() {
    return DEFAULTS;
  }

  /** Chooses the method, such as {@code chance:measure=necessity:level=0.9}. */
  public Settings withMethod(String spec) {
    return with(copy -> copy.method = PluginPick.byId(spec));
  }

  /** Chooses the method, with its options as values. */
  public Settings withMethod(Choice choice) {
    return withMethod(choice.toString());
  }

  /** Chooses a method that needs no registration. Results name it by its {@code toString}. */
  public Settings withMethod(Method instance) {
    return with(copy -> copy.method = PluginPick.of(instance));
  }

  /**
   * Chooses how the objectives are reconciled, such as {@code torabi-hassini:gamma=0.4}. The
   * default method is then {@code ranking}, or {@code kumar} when variables are fuzzy.
   */
  public Settings withCompromise(String spec) {
    return with(copy -> copy.preferences = copy.preferences.withCompromise(spec));
  }

  /** Chooses the compromise, with its options as values. */
  public Settings withCompromise(Choice choice) {
    return withCompromise(choice.toString());
  }

  /**
   * Weighs an objective, or a row with a tolerance, in a compromise. The default weight is 1.
   *
   * @throws InputException if the weight is negative or not finite
   */
  public Settings withWeight(String goal, double weight) {
    return with(copy -> copy.preferences = copy.preferences.withWeight(goal, weight));
  }

  /**
   * Says where an objective's membership is 0 and where it is 1, in place of the payoff table.
   *
   * @throws InputException if a value is not finite
   */
  public Settings withGoal(String objective, double worst, double best) {
    return with(copy -> copy.preferences = copy.preferences.withRange(objective, worst, best));
  }

  /**
   * Has a compromise of one plan also find some plans of the Pareto front on which its plan lies,
   * for {@code Result.front()} and the charts of a report. That takes up to some thirty more
   * solves. Of a run over levels, only the highest level with a plan gets a front.
   */
  public Settings withFront(boolean wanted) {
    return with(copy -> copy.preferences = copy.preferences.withFront(wanted));
  }

  /** Chooses the ranking, such as {@code liou-wang:optimism=0.8}. */
  public Settings withRanking(String spec) {
    return with(copy -> copy.ranking = PluginPick.byId(spec));
  }

  /** Chooses the ranking, with its options as values. */
  public Settings withRanking(Choice choice) {
    return withRanking(choice.toString());
  }

  /** Chooses a ranking that needs no registration. Results name it by its {@code toString}. */
  public Settings withRanking(Ranking instance) {
    return with(copy -> copy.ranking = PluginPick.of(instance));
  }

  /** Chooses a ranking for the rows and their tolerances, apart from that of the objectives. */
  public Settings withConstraintRanking(String spec) {
    return with(copy -> copy.rowRanking = PluginPick.byId(spec));
  }

  /** Chooses the ranking of the rows, with its options as values. */
  public Settings withConstraintRanking(Choice choice) {
    return withConstraintRanking(choice.toString());
  }

  /** Chooses a ranking for the rows that needs no registration. */
  public Settings withConstraintRanking(Ranking instance) {
    return with(copy -> copy.rowRanking = PluginPick.of(instance));
  }

  /** Chooses the backend, such as {@code highs}. */
  public Settings withSolver(String spec) {
    return with(copy -> copy.solver = PluginPick.byId(spec));
  }

  /** Chooses the backend, with its options as values. */
  public Settings withSolver(Choice choice) {
    return withSolver(choice.toString());
  }

  /** Chooses a backend that needs no registration. Its answers are checked like any other's. */
  public Settings withSolver(Solver instance) {
    return with(copy -> copy.solver = PluginPick.of(instance));
  }

  /**
   * Limits the wall-clock time of a solve, however many crisp programs it takes.
   *
   * @throws InputException if the limit is negative
   */
  public Settings withTimeLimit(Duration limit) {
    if (limit.isNegative()) {
      throw new InputException("a time limit cannot be negative, but is " + limit);
    }
    return with(copy -> copy.timeLimit = limit);
  }

  /**
   * Lets a search for an integer plan end, as optimal, once {@code Result.gap()} is proved to be
   * this small. The default is 0.
   *
   * @param gap a share, so that 0.01 is 1%
   * @throws InputException if the gap is negative or not finite
   */
  public Settings withGap(double gap) {
    if (!(gap >= 0 && Double.isFinite(gap))) {
      throw new InputException("a gap must be a number of at least 0, but is " + gap);
    }
    return with(copy -> copy.gap = gap);
  }

  /**
   * Holds the variables of a plan at their values, and optimises the rest. If that breaks rows, the
   * result has a {@code repair()} of all rows, or of those that are {@linkplain #withRelaxed
   * relaxed}.
   */
  public Settings withPlan(GivenPlan plan) {
    Objects.requireNonNull(plan);
    return with(copy -> copy.plan = plan);
  }

  /**
   * Lets these rows give way as little as possible if there is no plan. Each is the name of a row,
   * that of an indexed row without its keys, or {@code all}.
   */
  public Settings withRelaxed(String... rows) {
    List<String> names = List.of(rows);
    return with(copy -> copy.relaxed = names);
  }

  /**
   * Starts from where an earlier solve ended: its basis, or with integer variables its plan. That
   * saves time when the model has changed a little, or has gained rows and variables at its end. It
   * is only a hint, so the optimum is the same, though of several optimal plans another may come.
   */
  public Settings withStart(Result earlier) {
    Objects.requireNonNull(earlier);
    return with(copy -> copy.start = earlier instanceof FinalResult own ? own.start() : null);
  }

  /** Asks a teaching method to keep its working, for {@code Result.steps()}. */
  public Settings withSteps(boolean wanted) {
    return with(copy -> copy.steps = wanted);
  }

  /**
   * Asks how much each uncertain quantity matters, for {@code Result.sensitivity()}. With integer
   * variables that takes one more linear program for each plan.
   */
  public Settings withSensitivity(boolean wanted) {
    return with(copy -> copy.sensitivity = wanted);
  }

  /** Asks what the solves took, for {@code Result.statistics()}. */
  public Settings withStatistics(boolean wanted) {
    return with(copy -> copy.statistics = wanted);
  }

  /** Has a long solve say what it is doing, such as "level 3 of 11", on the solving thread. */
  public Settings withProgress(Consumer<String> listener) {
    Objects.requireNonNull(listener);
    return with(copy -> copy.progress = listener);
  }

  /** Returns the method, if one was chosen. */
  public Optional<String> method() {
    return text(values.method);
  }

  /** Returns the compromise, if one was chosen. */
  public Optional<String> compromise() {
    return Optional.ofNullable(values.preferences.compromise());
  }

  /** Returns the ranking's id and options, or its instance's name, if one was chosen. */
  public Optional<String> ranking() {
    return text(values.ranking);
  }

  /** Returns the ranking of the rows, likewise. */
  public Optional<String> constraintRanking() {
    return text(values.rowRanking);
  }

  /** Returns the backend, likewise. */
  public Optional<String> solver() {
    return text(values.solver);
  }

  /** Returns the time limit, if there is one. */
  public Optional<Duration> timeLimit() {
    return Optional.ofNullable(values.timeLimit);
  }

  /** Returns the gap at which an integer plan counts as optimal. */
  public double gap() {
    return values.gap;
  }

  @Override
  public String toString() {
    List<String> chosen = new ArrayList<>();
    method().ifPresent(text -> chosen.add("method " + text));
    compromise().ifPresent(text -> chosen.add("compromise " + text));
    ranking().ifPresent(text -> chosen.add("ranking " + text));
    constraintRanking().ifPresent(text -> chosen.add("constraint ranking " + text));
    solver().ifPresent(text -> chosen.add("solver " + text));
    timeLimit().ifPresent(limit -> chosen.add("time limit " + limit));
    if (values.plan != null) {
      chosen.add("plan " + values.plan);
    }
    if (!values.relaxed.isEmpty()) {
      chosen.add("relaxing " + String.join(" and ", values.relaxed));
    }
    if (values.gap > 0) {
      chosen.add("gap " + values.gap);
    }
    return chosen.isEmpty() ? "the default plugins" : String.join(", ", chosen);
  }

  Choices choices() {
    return values;
  }

  private Settings with(Consumer<Choices> change) {
    Choices copy = values.copy();
    change.accept(copy);
    return new Settings(copy);
  }

  private static Optional<String> text(@Nullable PluginPick<?> pick) {
    return pick == null ? Optional.empty() : Optional.of(pick.text());
  }
}
