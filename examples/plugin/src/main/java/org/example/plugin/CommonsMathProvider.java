package org.example.plugin;

import org.fuzzyplex.solver.Solver;
import org.fuzzyplex.solver.SolverOption;
import org.fuzzyplex.solver.SolverProvider;

/** Offers {@link CommonsMathSolver} as {@code commons-math}. */
public final class CommonsMathProvider implements SolverProvider {
  @Override
  public String id() {
    return "commons-math";
  }

  @Override
  public String description() {
    return "The dense tableau simplex of Apache Commons Math, for small programs";
  }

  @Override
  public Solver create(SolverOption.Settings settings) {
    return new CommonsMathSolver();
  }
}
