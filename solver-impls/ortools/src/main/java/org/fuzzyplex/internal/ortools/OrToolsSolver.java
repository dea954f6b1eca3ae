package org.fuzzyplex.internal.ortools;

import java.util.Set;
import org.fuzzyplex.solver.Answer;
import org.fuzzyplex.solver.Capability;
import org.fuzzyplex.solver.Limits;
import org.fuzzyplex.solver.LinearProgram;
import org.fuzzyplex.solver.Solver;
import org.fuzzyplex.solver.Status;

/** Solves with an engine's own defaults, and once more with care if that does not hold up. */
final class OrToolsSolver implements Solver {
  private final Engine engine;

  OrToolsSolver(Engine engine) {
    this.engine = engine;
  }

  @Override
  public Set<Capability> capabilities() {
    return engine.capabilities();
  }

  @Override
  public Answer solve(LinearProgram program, Limits limits) {
    if (program.hasIntegers() && !engine.has(Capability.INTEGER_VARIABLES)) {
      return Answer.failed(engine + " cannot solve for integer variables; scip and highs can");
    }
    Deadline deadline = new Deadline(limits);
    Answer answer = new Attempt(engine, /* careful= */ false, deadline).solve(program);
    // "Infeasible" comes without proof, and with extreme numbers a presolve can be wrong about it.
    boolean doubtful = answer.status() == Status.INFEASIBLE && Balance.isExtreme(program.matrix());
    if (answer.status() != Status.FAILED && !doubtful) {
      return answer;
    }
    Answer second = new Attempt(engine, /* careful= */ true, deadline).solve(program);
    return doubtful && !second.hasValues() ? answer : second;
  }
}
