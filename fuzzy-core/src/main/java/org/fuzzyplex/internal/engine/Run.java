package org.fuzzyplex.internal.engine;

import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.fuzzyplex.internal.option.OptionValues;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.model.InputException;
import org.fuzzyplex.model.Objective;
import org.fuzzyplex.model.Variable;
import org.fuzzyplex.plugin.Plugins;
import org.fuzzyplex.result.Result;
import org.jspecify.annotations.Nullable;

/**
 * One solve of one model, as a method sees it: options, rankings, checked solves under one time
 * limit, and warnings. It belongs to one thread. A result names only the plugins that were asked
 * for, so a method that calls no backend reports none.
 */
public final class Run {
  private final FuzzyModel model;
  private final MethodCall call;
  private final Request request;
  private final Survey survey;
  private final Clock clock;
  private final Rankers rankers;
  private final Backend backend;
  private final CheckedSolver solver;
  private final Set<String> warnings = new LinkedHashSet<>();

  /** Starts the clock. Refuses fuzzy variables for a method that does not take them. */
  public Run(FuzzyModel model, MethodCall call, Request request, Plugins plugins) {
    this.model = model;
    this.call = call;
    this.request = request;
    clock = new Clock(request.timeLimit());
    survey = new Survey(model);
    rankers = new Rankers(model, request, plugins);
    backend = new Backend(plugins, clock, request.solver());
    solver = new CheckedSolver(model, backend, clock);
    if (!call.method().takesFuzzyVariables()) {
      requireCrispVariables();
    }
  }

  /** Runs the method to its end. */
  public Result result() {
    ResultBuilder found = call.method().solve(this);
    found.solveTime = solveTime();
    Origin origin =
        new Origin(model, call.label(), rankers.label(), rankers.rowLabel(), backend.label());
    return new FinalResult(origin, found, allWarnings());
  }

  /** Returns the method's one crisp program as a model, which carries the warnings. */
  public FuzzyModel crispModel() {
    Optional<CrispProgram> program = call.method().crispProgram(this);
    if (program.isEmpty()) {
      throw new InputException(
          call.label()
              + " does not come down to exactly one crisp program; choose a method that does,"
              + " such as "
              + (model.has(Variable.Kind.FUZZY) ? "kumar" : "ranking or verdegay:levels=0.5"));
    }
    return CrispExport.toModel(program.get(), allWarnings());
  }

  /** Returns the model to solve. */
  public FuzzyModel model() {
    return model;
  }

  /** Returns whether the model has fuzzy data and tolerances. */
  public Survey survey() {
    return survey;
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
    return call.method().id();
  }

  /** Returns the method's options. */
  public OptionValues options() {
    return call.options();
  }

  /** Returns whether the user asked to see the working. */
  public boolean wantsSteps() {
    return request.steps();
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
    rankers.rowsReadByCuts = true;
  }

  /** Notes the same of the objectives. */
  public void readsObjectivesByCuts() {
    rankers.objectivesReadByCuts = true;
  }

  /**
   * Optimises a program's first goal on the backend, in the time that is left, and checks the
   * answer. {@link Priorities} optimises all of its goals.
   *
   * @param earlier the outcome of a similar program, to start from
   * @throws InputException if the chosen backend cannot take the program
   */
  public Outcome solve(CrispProgram program, @Nullable Outcome earlier) {
    return solver.solve(program, earlier);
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
  public Outcome stopped() {
    return clock.stopped();
  }

  /** Tells the user what is being done now. */
  public void progress(String activity) {
    if (request.progress() != null) {
      request.progress().accept(activity);
    }
  }

  /** Adds a warning to the result, once however often it is given. */
  public void warn(String warning) {
    warnings.add(warning);
  }

  private List<String> allWarnings() {
    Set<String> all = new LinkedHashSet<>(model.warnings());
    if (!call.method().usesTolerances() && survey.hasTolerances()) {
      all.add(
          method()
              + " does not use "
              + survey.tolerances().orElseThrow()
              + "; verdegay, zimmermann, werners and tanaka use tolerances");
    }
    rankers.addWarningsTo(all, method(), survey);
    all.addAll(warnings);
    return List.copyOf(all);
  }

  private void requireCrispVariables() {
    for (Variable variable : model.variables()) {
      if (variable.kind() == Variable.Kind.FUZZY) {
        throw new InputException(
            method()
                + " needs crisp variables, but "
                + variable.name()
                + " is fuzzy; kumar, khalifa, lexicographic and linear-system take fuzzy ones");
      }
    }
  }
}
