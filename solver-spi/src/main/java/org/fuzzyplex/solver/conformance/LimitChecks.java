package org.fuzzyplex.solver.conformance;

import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.fuzzyplex.solver.Answer;
import org.fuzzyplex.solver.Limits;
import org.fuzzyplex.solver.Solver;
import org.fuzzyplex.solver.Status;

/** A backend must stop when the time is up or its thread is interrupted, and only then. */
final class LimitChecks {
  private static final Duration MOMENT = Duration.ofMillis(30);

  /** What "soon" means. It is long, so that a busy machine does not fail a sound backend. */
  private static final int SOON_SECONDS = 10;

  private LimitChecks() {}

  static List<Check> all() {
    return List.of(
        new Check("an ample time limit", LimitChecks::ampleTime),
        new Check("no time at all", LimitChecks::noTime),
        new Check("time running out", LimitChecks::timeRunningOut),
        new Check("interrupted beforehand", LimitChecks::interruptedBeforehand),
        new Check("interrupted midway", LimitChecks::interruptedMidway));
  }

  private static Example medium() {
    return PlantedProgram.of(5, 30, 40, 0.4);
  }

  /** It takes the best solvers much longer than a {@link #MOMENT}. */
  private static Example large() {
    return PlantedProgram.of(6, 600, 900, 0.03);
  }

  private static void ampleTime(Solver solver) {
    Example example = medium();
    for (Duration time : List.of(Duration.ofHours(1), ChronoUnit.FOREVER.getDuration())) {
      example
          .when("with " + time.toSeconds() + " s")
          .confirm(solver, solver.solve(example.program(), Limits.ofTime(time)));
    }
  }

  private static void noTime(Solver solver) {
    Example example = medium();
    Answer answer = solver.solve(example.program(), Limits.ofTime(Duration.ZERO));
    example.requireStatus(Status.LIMIT, answer);
    example.when("after a limit").solve(solver);
  }

  private static void timeRunningOut(Solver solver)
      throws InterruptedException, ExecutionException {
    Example example = large();
    expectSoon(
        solver,
        example,
        Background.start(() -> solver.solve(example.program(), Limits.ofTime(MOMENT))));
  }

  private static void interruptedBeforehand(Solver solver) {
    Example example = medium();
    Thread.currentThread().interrupt();
    Answer answer = solver.solve(example.program(), Limits.none());
    boolean stillInterrupted = Thread.interrupted();
    example.requireStatus(Status.LIMIT, answer);
    if (!stillInterrupted) {
      throw example.fault("the backend cleared the interruption, so its caller would go on");
    }
    example.when("after an interruption").solve(solver);
  }

  private static void interruptedMidway(Solver solver)
      throws InterruptedException, ExecutionException {
    Example example = large();
    FutureTask<Answer> solve =
        new FutureTask<>(() -> solver.solve(example.program(), Limits.none()));
    Thread thread = Background.thread(solve);
    thread.join(MOMENT.toMillis());
    thread.interrupt();
    expectSoon(solver, example, solve);
  }

  /** A backend may also be quick enough to finish. */
  private static void expectSoon(Solver solver, Example example, Future<Answer> solve)
      throws InterruptedException, ExecutionException {
    try {
      Answer answer = solve.get(SOON_SECONDS, TimeUnit.SECONDS);
      if (answer != null && answer.status() == Status.OPTIMAL) {
        example.confirm(solver, answer);
      } else {
        example.requireStatus(Status.LIMIT, answer);
      }
    } catch (TimeoutException e) {
      solve.cancel(true);
      throw example.fault("the backend was still at work " + SOON_SECONDS + " s later");
    }
  }
}
