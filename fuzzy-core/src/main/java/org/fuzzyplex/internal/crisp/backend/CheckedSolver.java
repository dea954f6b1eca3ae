package org.fuzzyplex.internal.crisp.backend;

import java.time.Duration;
import java.util.Optional;
import java.util.function.Consumer;
import org.fuzzyplex.internal.crisp.Bound;
import org.fuzzyplex.internal.crisp.CheckedAnswer;
import org.fuzzyplex.internal.crisp.Conflict;
import org.fuzzyplex.internal.crisp.CrispProgram;
import org.fuzzyplex.internal.option.NamedPlugin;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.solver.Answer;
import org.fuzzyplex.solver.Limits;
import org.fuzzyplex.solver.LinearProgram;
import org.fuzzyplex.solver.ProgressListener;
import org.fuzzyplex.solver.Solver;
import org.fuzzyplex.solver.Statistics;
import org.fuzzyplex.solver.Status;
import org.jspecify.annotations.Nullable;

/** Every call of a backend goes through here, so every outcome has passed the answer checker. */
public final class CheckedSolver {
  /** How long past the limit it may take to find a bound for a plan that came without one. */
  private static final Duration TIME_FOR_A_BOUND = Duration.ofMillis(200);

  private final InfeasibilityExplainer conflicts;
  private final SecondOpinion secondOpinion;
  private final SolverSelection backend;
  private final SolveClock clock;
  private final Consumer<String> warnings;
  private final Consumer<String> progress;
  private Duration timeInBackend = Duration.ZERO;
  private Statistics lastStatistics = Statistics.NONE;

  /**
   * Takes the model, whose names explain an infeasible program.
   *
   * @param progress hears how a search for an integer plan goes
   */
  public CheckedSolver(
      FuzzyModel model,
      SolverSelection backend,
      SolveClock clock,
      Consumer<String> warnings,
      Consumer<String> progress) {
    conflicts = new InfeasibilityExplainer(model, backend, clock);
    secondOpinion = new SecondOpinion(backend, clock, warnings);
    this.backend = backend;
    this.clock = clock;
    this.warnings = warnings;
    this.progress = progress;
  }

  /** Returns the time spent inside the backend so far. */
  public Duration timeInBackend() {
    return timeInBackend;
  }

  /** Returns what the last solve took. */
  public Statistics lastStatistics() {
    return lastStatistics;
  }

  /**
   * Optimises a program's first objective, from the outcome of a similar program if there is one.
   */
  public CheckedAnswer solve(CrispProgram program, @Nullable CheckedAnswer earlier) {
    NamedPlugin<Solver> solver = backend.solverFor(program);
    Optional<CheckedAnswer> crossed = conflicts.crossedBounds(program);
    if (crossed.isPresent()) {
      lastStatistics = Statistics.NONE;
      return crossed.get();
    }
    long begun = System.nanoTime();
    boolean hadTime = !clock.isUp();
    Answer answer = ask(solver, program, earlier == null ? null : earlier.answer());
    Duration taken = Duration.ofNanos(System.nanoTime() - begun);
    if (answer.status() == Status.LIMIT && hadTime && taken.compareTo(timeInBackend) >= 0) {
      suggestInteriorPoint(solver, program);
    }
    timeInBackend = timeInBackend.plus(taken);
    lastStatistics = answer.statistics();
    return switch (answer.status()) {
      case OPTIMAL, LIMIT -> answer.hasValues() ? withPlan(program, answer) : clock.stopped();
      case INFEASIBLE -> conflicts.explain(program, answer, taken);
      case UNBOUNDED ->
          new CheckedAnswer(
              Status.UNBOUNDED,
              null,
              null,
              unboundedReason(program, answer),
              Conflict.NONE,
              answer);
      case FAILED ->
          CheckedAnswer.without(
              Status.FAILED, "the solver " + solver.label() + " failed: " + answer.message());
    };
  }

  private Answer ask(NamedPlugin<Solver> solver, CrispProgram program, @Nullable Answer start) {
    BackendCall call = new BackendCall(solver.instance(), clock);
    ProgressListener listener = new SearchProgress(progress);
    boolean integers = program.linear().hasIntegers();
    if (integers && backend.mayHandOver(solver)) {
      Answer answer = new Handover(backend, clock).solve(call, program, start, listener);
      backend.loadWarning().ifPresent(warnings);
      return answer;
    }
    Answer answer = call.ask(program, start, listener);
    return integers ? secondOpinion.review(solver, program, answer, listener) : answer;
  }

  /** Names the column that adds most to the objective along the answer's ray, if it has one. */
  private static @Nullable String unboundedReason(CrispProgram program, Answer answer) {
    LinearProgram linear = program.linear();
    double[] ray = answer.ray().orElse(new double[0]);
    int driver = -1;
    double most = 0;
    for (int column = 0; column < ray.length; column++) {
      double gain = -linear.sense().sign() * linear.cost(column) * ray[column];
      if (gain > most) {
        most = gain;
        driver = column;
      }
    }
    if (driver < 0) {
      return null;
    }
    return program.firstObjective().name()
        + " improves without end as "
        + program.columnName(driver)
        + (ray[driver] > 0 ? " grows" : " falls");
  }

  /** Called when one program took most of the time; many quick ones would gain nothing by it. */
  private void suggestInteriorPoint(NamedPlugin<Solver> solver, CrispProgram program) {
    if (!program.linear().hasIntegers() && clock.isPastLimit() && SolverSelection.isOwn(solver)) {
      backend
          .interiorPoint()
          .ifPresent(
              spec ->
                  warnings.accept(
                      "the simplex ran out of time; some large programs are solved much sooner by"
                          + " an interior point method, so try the solver "
                          + spec));
    }
  }

  private CheckedAnswer withPlan(CrispProgram program, Answer answer) {
    LinearProgram linear = program.linear();
    double[] values =
        PointCleaning.of(linear, answer).orElseGet(() -> PointCleaning.asChecked(linear, answer));
    double[] duals = linear.hasIntegers() ? null : answer.duals().orElse(null);
    String reason = answer.status() == Status.LIMIT ? clock.reason() : null;
    CheckedAnswer outcome =
        new CheckedAnswer(answer.status(), values, duals, reason, Conflict.NONE, answer);
    double bound = linear.hasIntegers() ? bound(program, answer) : Double.NaN;
    return Double.isFinite(bound)
        ? outcome.withBound(Bound.of(program.firstObjective(), values, bound))
        : outcome;
  }

  /** Returns the backend's bound. Where it gives none, an optimum is its own, or a relaxation's. */
  private double bound(CrispProgram program, Answer answer) {
    if (answer.bound().isPresent() || answer.status() == Status.OPTIMAL) {
      return answer.bound().orElse(answer.objective());
    }
    Answer relaxed =
        backend.ownAnswer(
            program.linear().withoutIntegers(), null, Limits.ofTime(TIME_FOR_A_BOUND));
    return relaxed.status() == Status.OPTIMAL
        ? relaxed.objective()
        : optimumWithoutRows(program.linear());
  }

  /** Returns the best objective within the columns' bounds alone, which may be infinite. */
  private static double optimumWithoutRows(LinearProgram program) {
    double best = program.constant();
    for (int column = 0; column < program.columnCount(); column++) {
      double cost = program.cost(column);
      boolean falls = program.sense().sign() * cost > 0;
      if (cost != 0) {
        best += cost * (falls ? program.columnLower(column) : program.columnUpper(column));
      }
    }
    return best;
  }
}
