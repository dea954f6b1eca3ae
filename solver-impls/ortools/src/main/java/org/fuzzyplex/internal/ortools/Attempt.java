package org.fuzzyplex.internal.ortools;

import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fuzzyplex.solver.Answer;
import org.fuzzyplex.solver.AnswerChecker;
import org.fuzzyplex.solver.Capability;
import org.fuzzyplex.solver.LinearProgram;
import org.fuzzyplex.solver.Status;

/**
 * One try at a program, with ordinary or with careful settings.
 *
 * <p>When there is no optimum, the solvers' word is not taken. GLOP calls an unbounded program
 * infeasible; SCIP and HiGHS do when their presolve cannot tell which it is; and "unbounded" may
 * mean only that the dual is infeasible. So a solve without costs decides whether there is a point,
 * and a solve over the {@link RecessionCone} supplies the ray.
 */
final class Attempt {
  /** Entries of a ray that are smaller than this are rounding. */
  private static final double NOISE = 1e-11;

  private static final double FAR_OUT = 1e9;

  private final Engine engine;
  private final boolean careful;
  private final Deadline deadline;

  Attempt(Engine engine, boolean careful, Deadline deadline) {
    this.engine = engine;
    this.careful = careful;
    this.deadline = deadline;
  }

  /** Returns an answer that passes the {@link AnswerChecker}, or a failure. */
  Answer solve(LinearProgram program) {
    // SCIP 10 spins for ever on some small unbounded programs, so it is never shown one.
    Answer answer = engine == Engine.SCIP && hasRay(program) ? Answer.unbounded() : ask(program);
    if ((answer.status() == Status.UNBOUNDED && !answer.hasValues())
        || (answer.status() == Status.INFEASIBLE && RecessionCone.mayImprove(program))) {
      answer = withoutOptimum(program);
    }
    Optional<String> fault = AnswerChecker.fault(program, answer);
    if (fault.isEmpty()) {
      return restsOnArtificialBound(program, answer)
          ? Answer.failed(engine + " stopped on a bound of its own making")
          : answer;
    }
    // CLP hands in its current point at a limit, feasible or not.
    return answer.status() == Status.LIMIT
        ? Answer.limit()
        : Answer.failed(engine + " gave an answer that does not hold: " + fault.get());
  }

  /**
   * CLP's dual simplex boxes in free columns, and may stop on that box, so far out that rounding
   * swamps the objective. Its careful settings choose the primal simplex.
   */
  private boolean restsOnArtificialBound(LinearProgram program, Answer answer) {
    if (engine != Engine.CLP || careful || answer.status() != Status.OPTIMAL) {
      return false;
    }
    double[] point = answer.values();
    return IntStream.range(0, point.length)
        .anyMatch(
            column ->
                Math.abs(point[column]) > FAR_OUT
                    && Double.isInfinite(
                        point[column] > 0
                            ? program.columnUpper(column)
                            : program.columnLower(column)));
  }

  private boolean hasRay(LinearProgram program) {
    if (!RecessionCone.mayImprove(program)) {
      return false;
    }
    Answer direction = ask(RecessionCone.bestDirection(program));
    return direction.status() == Status.OPTIMAL
        && RecessionCone.improvesForEver(program, withoutNoise(direction.values()));
  }

  private static double[] withoutNoise(double[] ray) {
    return Arrays.stream(ray).map(entry -> Math.abs(entry) < NOISE ? 0 : entry).toArray();
  }

  private Answer withoutOptimum(LinearProgram program) {
    Answer point =
        ask(program.withObjective(program.sense(), new double[program.columnCount()], 0));
    Answer direction =
        point.status() == Status.OPTIMAL ? ask(RecessionCone.bestDirection(program)) : point;
    if (direction.status() == Status.OPTIMAL) {
      double[] ray = withoutNoise(direction.values());
      if (Arrays.stream(ray).anyMatch(entry -> entry != 0)) {
        return Answer.unbounded(point.values(), ray);
      }
    } else if (direction.status() == Status.LIMIT) {
      return Answer.limit();
    } else if (point.status() == Status.INFEASIBLE || point.status() == Status.FAILED) {
      return point;
    }
    return Answer.failed(
        engine
            + " found no optimum, yet the program seems neither infeasible nor unbounded;"
            + " its numbers may be too large or too far apart");
  }

  /** Returns what the solver says, unchecked. */
  private Answer ask(LinearProgram program) {
    if (deadline.isUp()) {
      return Answer.limit();
    }
    boolean withDuals = engine.has(Capability.DUALS) && !program.hasIntegers();
    Optional<Answer> evident = Inspection.answer(program, withDuals);
    if (evident.isPresent()) {
      return evident.get();
    }
    Translation translation = new Translation(program, careful);
    Optional<String> outOfRange = translation.outOfRange();
    if (outOfRange.isPresent()) {
      return Answer.failed(
          engine + " cannot take this program: " + outOfRange.get() + " must reach 1e20 or more");
    }
    NativeRun run =
        engine == Engine.HIGHS
            ? new HighsRun(translation, careful, deadline)
            : new MpSolverRun(engine, translation, careful, deadline);
    Response response = Watchdog.await(run, deadline);
    Answer answer =
        switch (response.ending()) {
          case OPTIMAL -> {
            double[] values = translation.values(Objects.requireNonNull(response.values()));
            double objective = program.objectiveAt(values);
            yield withDuals
                ? Answer.optimal(objective, values, translation.duals(response.duals()))
                : Answer.optimal(objective, values);
          }
          case INFEASIBLE -> Answer.infeasible();
          case UNBOUNDED -> Answer.unbounded();
          case UNFINISHED -> unfinished(translation, response);
        };
    return answer.withIterations(response.iterations());
  }

  /** Only the clock tells a limit from a breakdown. */
  private Answer unfinished(Translation translation, Response response) {
    if (!deadline.isNear()) {
      return Answer.failed(engine + " gave up with " + response.detail());
    }
    double[] point = response.values();
    if (point == null) {
      return Answer.limit();
    }
    double[] values = translation.values(point);
    return Answer.limit(translation.program().objectiveAt(values), values);
  }
}
