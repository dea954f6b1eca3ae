package org.fuzzyplex.internal.ortools;

import java.util.Set;
import org.fuzzyplex.solver.Answer;
import org.fuzzyplex.solver.AnswerChecker;
import org.fuzzyplex.solver.Capability;
import org.fuzzyplex.solver.Limits;
import org.fuzzyplex.solver.LinearProgram;
import org.fuzzyplex.solver.Solver;
import org.fuzzyplex.solver.Status;
import org.jspecify.annotations.Nullable;

/** Solves with an engine's own defaults, and once more with care if that does not hold up. */
final class OrToolsSolver implements Solver {
  private final Engine engine;
  private final boolean interior;

  OrToolsSolver(Engine engine, boolean interior) {
    this.engine = engine;
    this.interior = interior;
  }

  @Override
  public Set<Capability> capabilities() {
    return engine.capabilities();
  }

  @Override
  public Answer solve(LinearProgram program, Limits limits) {
    return solveFrom(null, program, limits);
  }

  @Override
  public Answer resolve(LinearProgram program, Answer earlier, Limits limits) {
    return solveFrom(earlier.hasValues() ? earlier.values() : null, program, limits);
  }

  private Answer solveFrom(double @Nullable [] start, LinearProgram program, Limits limits) {
    if (program.hasIntegers() && !engine.has(Capability.INTEGER_VARIABLES)) {
      return Answer.failed(engine + " cannot solve for integer variables; scip and highs can");
    }
    NativeCall call =
        new NativeCall(engine, interior, /* careful= */ false, new Deadline(limits), limits);
    return program.hasIntegers()
        ? solveIntegers(call, program, start)
        : solveContinuous(call, program);
  }

  private static Answer solveContinuous(NativeCall call, LinearProgram program) {
    Answer answer = new CheckedSolve(call).solve(program, null);
    // "Infeasible" comes without proof, and with extreme numbers a presolve can be wrong about it.
    boolean doubtful =
        answer.status() == Status.INFEASIBLE && CurtisReidScaling.isExtreme(program.matrix());
    if (answer.status() != Status.FAILED && !doubtful) {
      return answer;
    }
    Answer second = new CheckedSolve(call.carefully()).solve(program, null);
    return doubtful && !second.hasValues() ? answer : second;
  }

  /** Huge bounds seldom bind, but a solver that starts at one loses its decimals. */
  private static Answer solveIntegers(
      NativeCall call, LinearProgram program, double @Nullable [] start) {
    LinearProgram relaxed = withoutHugeBounds(program);
    Answer answer = confirmed(call, relaxed, start);
    boolean holds =
        answer.status() != Status.UNBOUNDED && AnswerChecker.fault(program, answer).isEmpty();
    return holds || relaxed == program ? answer : confirmed(call, program, start);
  }

  /**
   * HiGHS 1.12 calls some feasible programs infeasible, and with a big M it calls some worse plans
   * optimal. There SCIP solves the program in full, from HiGHS's plan. Each of the two also stands
   * in when the other fails.
   */
  private static Answer confirmed(
      NativeCall call, LinearProgram program, double @Nullable [] start) {
    Answer first = withRetry(call, program, start);
    boolean doubtful =
        call.engine() == Engine.HIGHS
            && (first.status() == Status.INFEASIBLE
                || (first.status() != Status.UNBOUNDED
                    && first.hasValues()
                    && Tolerances.largestIntegerEntry(program) > Tolerances.DOUBTFUL_M));
    if (first.status() != Status.FAILED && !doubtful) {
      return first;
    }

    NativeCall other = call.on(call.engine() == Engine.HIGHS ? Engine.SCIP : Engine.HIGHS);
    Answer second = withRetry(other, program, first.hasValues() ? first.values() : start);
    if (second.status() != Status.FAILED || first.status() == Status.FAILED) {
      return second.status() == Status.FAILED ? first : second;
    }
    // Nothing is proved, so only the plan stands.
    return first.hasValues() ? Answer.limit(first.objective(), first.values()) : second;
  }

  private static Answer withRetry(
      NativeCall call, LinearProgram program, double @Nullable [] start) {
    Answer answer = new CheckedSolve(call).solve(program, start);
    return answer.status() == Status.FAILED
        ? new CheckedSolve(call.carefully()).solve(program, start)
        : answer;
  }

  private static LinearProgram withoutHugeBounds(LinearProgram program) {
    double[] lower = new double[program.columnCount()];
    double[] upper = new double[lower.length];
    boolean changed = false;
    for (int column = 0; column < lower.length; column++) {
      lower[column] = -withoutHuge(-program.columnLower(column));
      upper[column] = withoutHuge(program.columnUpper(column));
      changed |=
          lower[column] != program.columnLower(column)
              || upper[column] != program.columnUpper(column);
    }
    return changed ? program.withColumnBounds(lower, upper) : program;
  }

  private static double withoutHuge(double upper) {
    return upper < Tolerances.HUGE_BOUND ? upper : Double.POSITIVE_INFINITY;
  }
}
