package org.fuzzyplex.internal.ortools;

import org.fuzzyplex.solver.Solver;
import org.fuzzyplex.testkit.SolverContract;

class HighsContractTest extends SolverContract {
  @Override
  protected Solver solver() {
    return Programs.backend("highs");
  }
}
