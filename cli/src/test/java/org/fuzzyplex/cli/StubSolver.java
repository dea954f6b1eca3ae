package org.fuzzyplex.cli;

import java.util.Set;
import org.fuzzyplex.solver.Answer;
import org.fuzzyplex.solver.Capability;
import org.fuzzyplex.solver.Limits;
import org.fuzzyplex.solver.LinearProgram;
import org.fuzzyplex.solver.Solver;

/** A backend that gives one answer to every program. */
public record StubSolver(String name, Answer answer) implements Solver {
  @Override
  public Set<Capability> capabilities() {
    return Set.of();
  }

  @Override
  public Answer solve(LinearProgram program, Limits limits) {
    return answer;
  }

  @Override
  public String toString() {
    return name;
  }
}
