package org.fuzzyplex.simplex;

import org.fuzzyplex.solver.Solver;
import org.fuzzyplex.testkit.SolverContract;

class WithoutPresolveContractTest extends SolverContract {
  @Override
  protected Solver solver() {
    return Solvers.WITHOUT_PRESOLVE;
  }
}
