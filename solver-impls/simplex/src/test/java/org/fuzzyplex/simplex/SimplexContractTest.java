package org.fuzzyplex.simplex;

import org.fuzzyplex.solver.Solver;
import org.fuzzyplex.testkit.SolverContract;

class SimplexContractTest extends SolverContract {
  @Override
  protected Solver solver() {
    return Solvers.DEFAULT;
  }
}
