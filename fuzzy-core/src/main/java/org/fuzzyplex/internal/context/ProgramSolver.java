package org.fuzzyplex.internal.context;

import java.time.Duration;
import java.util.Optional;
import java.util.function.Function;
import org.fuzzyplex.internal.crisp.CheckedAnswer;
import org.fuzzyplex.internal.crisp.Conflict;
import org.fuzzyplex.internal.crisp.CrispProgram;
import org.fuzzyplex.internal.crisp.StartingPoint;
import org.fuzzyplex.internal.crisp.backend.CheckedSolver;
import org.fuzzyplex.internal.crisp.backend.SolveClock;
import org.fuzzyplex.internal.crisp.backend.SolverSelection;
import org.fuzzyplex.internal.crisp.backend.WarmUp;
import org.fuzzyplex.internal.option.NamedPlugin;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.model.InputException;
import org.fuzzyplex.plugin.PluginException;
import org.fuzzyplex.plugin.Plugins;
import org.fuzzyplex.result.Warning;
import org.fuzzyplex.solver.Answer;
import org.fuzzyplex.solver.Solver;
import org.fuzzyplex.solver.Statistics;
import org.jspecify.annotations.Nullable;

/**
 * Solves the crisp programs of one run: on one backend, under one time limit, and with every answer
 * checked. It also tells the user how the run is going.
 */
public final class ProgramSolver {
  /** What the solvers of a model and of its rewrites have in common. */
  private static final class Shared {
    final Choices choices;
    final Plugins plugins;
    final RelaxedRows relaxed;
    final SolveClock clock;
    final SolverSelection backend;
    final Warnings warnings = new Warnings();
    Duration timeInBackend = Duration.ZERO;
    Statistics statistics = Statistics.NONE;
    String activity = "";
    @Nullable StartingPoint firstEnd;
    @Nullable StartingPoint prepared;

    Shared(FuzzyModel model, Choices choices, Plugins plugins) {
      relaxed = new RelaxedRows(model, choices);
      this.choices = choices;
      this.plugins = plugins;
      NamedPlugin<Solver> chosen = PluginPick.loadIfAny(choices.solver, "solver", plugins::solver);
      clock = new SolveClock(choices.timeLimit, choices.gap);
      backend = new SolverSelection(plugins, clock, chosen);
    }
  }

  private final FuzzyModel model;
  private final Shared run;
  private final CheckedSolver solver;

  /** Loads the chosen backend, and starts the clock. */
  public ProgramSolver(FuzzyModel model, Choices choices, Plugins plugins) {
    this(model, new Shared(model, choices, plugins));
  }

  private ProgramSolver(FuzzyModel model, Shared run) {
    this.model = model;
    this.run = run;
    solver =
        new CheckedSolver(
            model,
            run.backend,
            run.clock,
            text -> run.warnings.add(Warning.Kind.SOLVER, text),
            news -> tell(run.activity.isEmpty() ? news : run.activity + ", " + news));
  }

  /** Returns the solver of programs whose rows stand for those of another model. */
  ProgramSolver on(FuzzyModel other) {
    return new ProgramSolver(other, run);
  }

  /**
   * Optimises a program's first objective in the time that is left.
   *
   * @param earlier the answer to a similar program, to start from
   * @throws InputException if the chosen backend cannot take the program
   */
  public CheckedAnswer solve(CrispProgram program, @Nullable CheckedAnswer earlier) {
    StartingPoint given = run.firstEnd == null ? run.choices.start : null;
    given = earlier == null && run.prepared != null ? run.prepared : given;
    Duration before = solver.timeInBackend();
    CheckedAnswer answer =
        solver.solve(
            run.relaxed.moved(program, model), given == null ? earlier : given.outcomeFor(program));
    run.timeInBackend = run.timeInBackend.plus(solver.timeInBackend()).minus(before);
    if (run.choices.statistics) {
      run.statistics = run.statistics.plus(solver.lastStatistics());
    }
    if (run.firstEnd == null) {
      run.firstEnd = new StartingPoint(program, answer);
    }
    return answer;
  }

  /**
   * Solves a continuous program for its duals. The run's own backend may have none, so the default
   * one is asked if it is installed, and the result does not name it.
   */
  public CheckedAnswer solveForDuals(CrispProgram program) {
    try {
      SolverSelection standard = new SolverSelection(run.plugins, run.clock, null);
      return new CheckedSolver(model, standard, run.clock, unused -> {}, unused -> {})
          .solve(run.relaxed.moved(program, model), null);
    } catch (InputException | PluginException absent) {
      return solve(program, null);
    }
  }

  /** Returns the rows that may give way if there is no plan. */
  public RelaxedRows relaxedRows() {
    return run.relaxed;
  }

  /** Returns where the first program ended, which is where that of a later run may start. */
  public @Nullable StartingPoint firstEnd() {
    return run.firstEnd;
  }

  /** Has later programs of this size start from what a search finds, if the backend can. */
  public void prepareStart(CrispProgram program, Function<WarmUp, Answer> search) {
    long begun = System.nanoTime();
    run.prepared =
        WarmUp.of(run.backend, run.clock, program)
            .map(search)
            .map(found -> new CheckedAnswer(found.status(), null, null, null, Conflict.NONE, found))
            .map(found -> new StartingPoint(program, found))
            .orElse(null);
    run.timeInBackend = run.timeInBackend.plusNanos(System.nanoTime() - begun);
  }

  /** Returns the installed plugins. */
  public Plugins plugins() {
    return run.plugins;
  }

  /** Returns the time spent inside the backend so far. */
  public Duration solveTime() {
    return run.timeInBackend;
  }

  /** Returns what the solves have taken so far, if that was asked for. */
  public Optional<Statistics> statistics() {
    return run.choices.statistics ? Optional.of(run.statistics) : Optional.empty();
  }

  /** Returns whether the time limit has passed or the thread is interrupted. */
  public boolean timeIsUp() {
    return run.clock.isUp();
  }

  /** Returns the answer to report when {@link #timeIsUp}. */
  public CheckedAnswer stopped() {
    return run.clock.stopped();
  }

  /** Tells the user what is being done now. */
  public void progress(String activity) {
    run.activity = activity;
    tell(activity);
  }

  /** Returns the label of the backend, if one was used. */
  public Optional<String> label() {
    return run.backend.label();
  }

  /** Adds what there is to say about the backend, once the run is over. */
  public void addWarningsTo(Warnings warnings) {
    warnings.addAll(run.warnings);
    if (run.choices.gap > 0 && !run.backend.metIntegers()) {
      warnings.unused(
          "the gap changed nothing, since no program with integer variables was solved");
    }
  }

  private void tell(String news) {
    if (run.choices.progress != null) {
      run.choices.progress.accept(news);
    }
  }
}
