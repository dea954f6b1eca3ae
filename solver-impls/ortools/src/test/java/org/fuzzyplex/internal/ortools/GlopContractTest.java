package org.fuzzyplex.internal.ortools;

import org.fuzzyplex.solver.Solver;
import org.fuzzyplex.testkit.SolverContract;

class GlopContractTest extends SolverContract {
  @Override
  protected Solver solver() {
    return Programs.backend("glop");
  }
}
