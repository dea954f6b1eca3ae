package org.fuzzyplex.internal.context;

import java.time.Duration;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.fuzzyplex.internal.context.rank.ModelTraits;
import org.fuzzyplex.internal.context.rank.Ranker;
import org.fuzzyplex.internal.context.rank.Rankers;
import org.fuzzyplex.internal.context.rank.SharedParameters;
import org.fuzzyplex.internal.crisp.CheckedAnswer;
import org.fuzzyplex.internal.crisp.CrispProgram;
import org.fuzzyplex.internal.crisp.StartingPoint;
import org.fuzzyplex.internal.crisp.backend.CheckedSolver;
import org.fuzzyplex.internal.crisp.backend.SolveClock;
import org.fuzzyplex.internal.crisp.backend.SolverSelection;
import org.fuzzyplex.internal.option.OptionValues;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.model.InputException;
import org.fuzzyplex.model.Objective;
import org.fuzzyplex.model.Parameter;
import org.fuzzyplex.plugin.PluginException;
import org.fuzzyplex.plugin.Plugins;
import org.jspecify.annotations.Nullable;

/**
 * One solve of one model, as a method sees it: options, rankings, checked solves under one time
 * limit, and warnings. It belongs to one thread. A result names only the plugins that were asked
 * for, so a method that calls no backend reports none.
 */
public final class SolveContext {
  private final FuzzyModel model;
  private final String method;
  private final OptionValues options;
  private final ResolvedSettings settings;
  private final Plugins plugins;
  private final ModelTraits traits;
  private final SolveClock clock;
  private final Rankers rankers;
  private final SolverSelection backend;
  private final CheckedSolver solver;
  private final Map<String, Set<Parameter>> independent = new LinkedHashMap<>();
  private final Set<String> warnings = new LinkedHashSet<>();
  private String activity = "";
  private @Nullable StartingPoint firstEnd;

  /** Starts the clock of a solve by the method of that id. */
  public SolveContext(
      FuzzyModel model,
      String method,
      OptionValues options,
      ResolvedSettings settings,
      Plugins plugins) {
    this.model = model;
    this.method = method;
    this.options = options;
    this.settings = settings;
    this.plugins = plugins;
    clock = new SolveClock(settings.timeLimit(), settings.gap());
    traits = new ModelTraits(model);
    rankers = new Rankers(model, settings.ranking(), settings.constraintRanking(), plugins);
    backend = new SolverSelection(plugins, clock, settings.solver());
    solver = new CheckedSolver(model, backend, clock, warnings::add, this::searchNews);
  }

  /** Returns the model to solve. */
  public FuzzyModel model() {
    return model;
  }

  /** Returns whether the model has fuzzy data and tolerances. */
  public ModelTraits traits() {
    return traits;
  }

  /** Returns the most important objective, and refuses a model that has none. */
  public Objective objective() {
    if (model.objectives().isEmpty()) {
      throw new InputException(method() + " needs an objective, but the model has none");
    }
    return model.objectives().get(0);
  }

  /** Returns the method's id, for messages. */
  public String method() {
    return method;
  }

  /** Returns the method's options. */
  public OptionValues options() {
    return options;
  }

  /** Returns what the user says about reconciling the objectives. */
  public Preferences preferences() {
    return settings.preferences();
  }

  /** Returns whether the user asked to see the working. */
  public boolean wantsSteps() {
    return settings.steps();
  }

  /** Returns whether the user asked how much each uncertain quantity matters. */
  public boolean wantsSensitivity() {
    return settings.sensitivity();
  }

  /** Returns the ranking of the objectives. */
  public Ranker ranker() {
    return rankers.forObjectives();
  }

  /** Returns a further ranking that one of the method's options names. */
  public Ranker ranker(String spec) {
    return rankers.named(spec);
  }

  /** Returns the ranking of the rows: the user's own choice, or else that of the objectives. */
  public Ranker rowRanker() {
    return rankers.forRows();
  }

  /** Notes that the rows are read by their cuts, which ignore heights whatever the ranking. */
  public void readsRowsByCuts() {
    rankers.noteRowsReadByCuts();
  }

  /** Notes the same of the objectives. */
  public void readsObjectivesByCuts() {
    rankers.noteObjectivesReadByCuts();
  }

  /**
   * Optimises a program's first goal on the backend, in the time that is left, and checks the
   * answer.
   *
   * @param earlier the outcome of a similar program, to start from
   * @throws InputException if the chosen backend cannot take the program
   */
  public CheckedAnswer solve(CrispProgram program, @Nullable CheckedAnswer earlier) {
    if (firstEnd != null) {
      return solver.solve(program, earlier);
    }
    StartingPoint given = settings.start();
    CheckedAnswer outcome =
        solver.solve(program, given == null ? earlier : given.outcomeFor(program));
    firstEnd = new StartingPoint(program, outcome);
    return outcome;
  }

  /** Returns where the first program ended, which is where that of a later solve may start. */
  public @Nullable StartingPoint firstEnd() {
    return firstEnd;
  }

  /**
   * Solves a continuous program for its duals. The run's own backend may have none, so the default
   * one is asked if it is installed, and the result does not name it.
   */
  public CheckedAnswer solveForDuals(CrispProgram program) {
    try {
      return new CheckedSolver(
              model, new SolverSelection(plugins, clock, null), clock, unused -> {}, unused -> {})
          .solve(program, null);
    } catch (InputException | PluginException absent) {
      return solve(program, null);
    }
  }

  /** Returns the time spent inside the backend so far. */
  public Duration solveTime() {
    return solver.timeInBackend();
  }

  /** Returns whether the time limit has passed or the thread is interrupted. */
  public boolean timeIsUp() {
    return clock.isUp();
  }

  /** Returns the outcome to report when {@link #timeIsUp}. */
  public CheckedAnswer stopped() {
    return clock.stopped();
  }

  /** Tells the user what is being done now. */
  public void progress(String activity) {
    this.activity = activity;
    tell(activity);
  }

  private void searchNews(String news) {
    tell(activity.isEmpty() ? news : activity + ", " + news);
  }

  private void tell(String news) {
    if (settings.progress() != null) {
      settings.progress().accept(news);
    }
  }

  /** Adds a warning to the result, once however often it is given. */
  public void warn(String warning) {
    warnings.add(warning);
  }

  /**
   * Warns that each entry of these parameters was read on its own. Those that share a consequence
   * share one warning, however many levels report them.
   */
  public void treatsAsIndependent(Collection<Parameter> parameters, String consequence) {
    if (!parameters.isEmpty()) {
      independent.computeIfAbsent(consequence, unused -> new LinkedHashSet<>()).addAll(parameters);
    }
  }

  /** Returns whether the method read the entries of any parameter on their own. */
  public boolean tookParametersApart() {
    return !independent.isEmpty();
  }

  /** Returns the warnings of the rankings, and then those that the method gave. */
  public Set<String> warnings() {
    Set<String> all = new LinkedHashSet<>();
    rankers.addWarningsTo(all, method, traits);
    independent.forEach(
        (result, names) -> all.add(SharedParameters.warning(method, names, result)));
    all.addAll(warnings);
    if (settings.gap() > 0 && !backend.metIntegers()) {
      all.add("the gap changed nothing, since no program with integer variables was solved");
    }
    return all;
  }

  /** Returns the label of the objectives' ranking, if it was used. */
  public Optional<String> rankingLabel() {
    return rankers.label();
  }

  /** Returns the label of the rows' ranking, if it was used and is another one. */
  public Optional<String> rowRankingLabel() {
    return rankers.rowLabel();
  }

  /** Returns the label of the backend, if one was used. */
  public Optional<String> solverLabel() {
    return backend.label();
  }
}
