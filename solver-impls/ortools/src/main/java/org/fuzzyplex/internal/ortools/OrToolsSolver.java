package org.fuzzyplex.internal.ortools;

import java.util.Set;
import org.fuzzyplex.solver.Answer;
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
    Answer answer = new CheckedSolve(call).solve(program, start);
    // "Infeasible" comes without proof, and with extreme numbers a presolve can be wrong about it.
    // The integer search has had its own second look.
    boolean doubtful =
        answer.status() == Status.INFEASIBLE
            && !program.hasIntegers()
            && CurtisReidScaling.isExtreme(program.matrix());
    if (answer.status() != Status.FAILED && !doubtful) {
      return answer;
    }
    Answer second = new CheckedSolve(call.carefully()).solve(program, start);
    return doubtful && !second.hasValues() ? answer : second;
  }
}
