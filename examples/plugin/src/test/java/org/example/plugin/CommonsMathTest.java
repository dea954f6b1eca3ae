package org.example.plugin;

import org.fuzzyplex.solver.Solver;
import org.fuzzyplex.solver.SolverOption.Settings;
import org.fuzzyplex.testkit.SolverContract;

class CommonsMathTest extends SolverContract {
  @Override
  protected Solver solver() {
    return new CommonsMathProvider().create(Settings.defaults());
  }
}
