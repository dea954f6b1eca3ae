package org.example.plugin;

import java.util.Set;
import org.apache.commons.math3.exception.TooManyIterationsException;
import org.apache.commons.math3.optim.linear.NoFeasibleSolutionException;
import org.apache.commons.math3.optim.linear.NonNegativeConstraint;
import org.apache.commons.math3.optim.linear.PivotSelectionRule;
import org.apache.commons.math3.optim.linear.UnboundedSolutionException;
import org.fuzzyplex.solver.Answer;
import org.fuzzyplex.solver.Capability;
import org.fuzzyplex.solver.Limits;
import org.fuzzyplex.solver.LinearProgram;
import org.fuzzyplex.solver.Solver;

/** Solves with Commons Math, and turns its exceptions into statuses. */
final class CommonsMathSolver implements Solver {
  @Override
  public Set<Capability> capabilities() {
    return Set.of();
  }

  @Override
  public Answer solve(LinearProgram program, Limits limits) {
    if (program.hasIntegers()) {
      return Answer.failed("Commons Math has no integer variables");
    }
    StoppableSimplex simplex = new StoppableSimplex(limits);
    try {
      double[] values =
          simplex
              .optimize(
                  Translation.objective(program),
                  Translation.goal(program),
                  Translation.constraints(program),
                  new NonNegativeConstraint(false),
                  PivotSelectionRule.BLAND) // The default rule can cycle.
              .getPoint();
      return Answer.optimal(program.objectiveAt(values), values);
    } catch (NoFeasibleSolutionException infeasible) {
      return Answer.infeasible();
    } catch (UnboundedSolutionException unbounded) {
      return Answer.unbounded();
    } catch (TooManyIterationsException stopped) {
      return Answer.limit();
    }
  }
}
