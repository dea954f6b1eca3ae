package org.fuzzyplex.internal.ortools;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fuzzyplex.solver.Answer;
import org.fuzzyplex.solver.AnswerChecker;
import org.fuzzyplex.solver.LinearProgram;
import org.fuzzyplex.solver.Status;
import org.jspecify.annotations.Nullable;

/**
 * One solve, with ordinary or with careful settings, whose answer is checked.
 *
 * <p>When there is no optimum, the status is worked out afresh. GLOP calls an unbounded program
 * infeasible; SCIP and HiGHS do when their presolve cannot tell which it is; and "unbounded" may
 * mean only that the dual is infeasible. So a solve without costs decides whether there is a point,
 * and a solve over the {@link RecessionCone} supplies the ray.
 */
final class CheckedSolve {
  /** The share of a time limit that the search for a ray may take before the solve itself. */
  private static final double RAY_SHARE = 0.1;

  private final NativeCall call;
  private final Engine engine;

  CheckedSolve(NativeCall call) {
    this.call = call;
    engine = call.engine();
  }

  /** Returns an answer that passes the {@link AnswerChecker}, or a failure. */
  Answer solve(LinearProgram program, double @Nullable [] start) {
    // SCIP 10 spins for ever on some small unbounded programs, so it is never shown one.
    Answer answer =
        engine == Engine.SCIP && hasRay(program) ? Answer.unbounded() : ask(program, start);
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
    if (engine != Engine.CLP || call.careful() || answer.status() != Status.OPTIMAL) {
      return false;
    }
    double[] point = answer.values();
    return IntStream.range(0, point.length)
        .anyMatch(
            column ->
                Math.abs(point[column]) > Tolerances.FAR_OUT
                    && Double.isInfinite(
                        point[column] > 0
                            ? program.columnUpper(column)
                            : program.columnLower(column)));
  }

  private boolean hasRay(LinearProgram program) {
    if (!RecessionCone.mayImprove(program)) {
      return false;
    }
    Answer direction =
        call.until(call.deadline().share(RAY_SHARE)).ask(RecessionCone.bestDirection(program));
    return direction.status() == Status.OPTIMAL
        && RecessionCone.improvesForEver(program, withoutNoise(direction.values()));
  }

  private static double[] withoutNoise(double[] ray) {
    return Arrays.stream(ray)
        .map(entry -> Math.abs(entry) < Tolerances.RAY_NOISE ? 0 : entry)
        .toArray();
  }

  private Answer withoutOptimum(LinearProgram program) {
    Answer point =
        ask(program.withObjective(program.sense(), new double[program.columnCount()], 0), null);
    Answer direction = point.hasValues() ? call.ask(RecessionCone.bestDirection(program)) : point;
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

  private Answer ask(LinearProgram program, double @Nullable [] start) {
    return program.hasIntegers()
        ? new IntegerSearch(program, call).solve(start)
        : call.ask(program);
  }
}
