package org.fuzzyplex.benchmarks.peer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.math3.exception.TooManyIterationsException;
import org.apache.commons.math3.optim.MaxIter;
import org.apache.commons.math3.optim.linear.LinearConstraint;
import org.apache.commons.math3.optim.linear.LinearConstraintSet;
import org.apache.commons.math3.optim.linear.LinearObjectiveFunction;
import org.apache.commons.math3.optim.linear.NoFeasibleSolutionException;
import org.apache.commons.math3.optim.linear.NonNegativeConstraint;
import org.apache.commons.math3.optim.linear.Relationship;
import org.apache.commons.math3.optim.linear.SimplexSolver;
import org.apache.commons.math3.optim.linear.UnboundedSolutionException;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.fuzzyplex.solver.Answer;
import org.fuzzyplex.solver.Capability;
import org.fuzzyplex.solver.Limits;
import org.fuzzyplex.solver.LinearProgram;
import org.fuzzyplex.solver.Sense;
import org.fuzzyplex.solver.Solver;
import org.fuzzyplex.solver.SolverOption;
import org.fuzzyplex.solver.SolverProvider;
import org.fuzzyplex.solver.SparseMatrix;

/**
 * Commons Math as a backend, on its default settings. Its dense tableau knows only variables that
 * are all non-negative or all free, so other bounds become rows.
 */
public final class CommonsMathProvider implements SolverProvider {
  @Override
  public String id() {
    return "commons-math";
  }

  @Override
  public String description() {
    return "The dense tableau simplex of Apache Commons Math, in pure Java";
  }

  @Override
  public Solver create(SolverOption.Settings settings) {
    return new CommonsMath();
  }

  /** The library limits only iterations, so the clock is read as each one is counted. */
  private static final class StoppableSimplex extends SimplexSolver {
    private final Allowance allowance;

    StoppableSimplex(Allowance allowance) {
      this.allowance = allowance;
    }

    @Override
    protected void incrementIterationCount() {
      if (allowance.isSpent()) {
        throw new TooManyIterationsException(getIterations());
      }
      super.incrementIterationCount();
    }
  }

  private static final class CommonsMath implements Solver {
    @Override
    public Set<Capability> capabilities() {
      return Set.of();
    }

    @Override
    public Answer solve(LinearProgram program, Limits limits) {
      if (program.hasIntegers()) {
        return Answer.failed("Commons Math cannot solve for integer variables");
      }
      double[] costs = new double[program.columnCount()];
      Arrays.setAll(costs, program::cost);
      boolean nonNegative =
          IntStream.range(0, costs.length).allMatch(column -> program.columnLower(column) >= 0);
      SimplexSolver simplex = new StoppableSimplex(new Allowance(limits));
      try {
        double[] values =
            simplex
                .optimize(
                    MaxIter.unlimited(),
                    new LinearObjectiveFunction(costs, 0),
                    new LinearConstraintSet(constraints(program, nonNegative)),
                    new NonNegativeConstraint(nonNegative),
                    program.sense() == Sense.MAXIMIZE ? GoalType.MAXIMIZE : GoalType.MINIMIZE)
                .getPoint();
        return Answer.optimal(program.objectiveAt(values), values)
            .withIterations(simplex.getIterations());
      } catch (NoFeasibleSolutionException e) {
        return Answer.infeasible();
      } catch (UnboundedSolutionException e) {
        return Answer.unbounded();
      } catch (TooManyIterationsException e) {
        return Answer.limit();
      }
    }

    private static List<LinearConstraint> constraints(LinearProgram program, boolean nonNegative) {
      int columns = program.columnCount();
      double[][] dense = new double[program.rowCount()][columns];
      SparseMatrix matrix = program.matrix();
      for (int column = 0; column < columns; column++) {
        for (int entry = matrix.start(column); entry < matrix.end(column); entry++) {
          dense[matrix.row(entry)][column] = matrix.value(entry);
        }
      }
      List<LinearConstraint> rows = new ArrayList<>();
      for (int row = 0; row < dense.length; row++) {
        addRange(rows, dense[row], program.rowLower(row), program.rowUpper(row));
      }
      double[] unit = new double[columns];
      for (int column = 0; column < columns; column++) {
        boolean implied = nonNegative && program.columnLower(column) == 0;
        double lower = implied ? Double.NEGATIVE_INFINITY : program.columnLower(column);
        unit[column] = 1;
        addRange(rows, unit, lower, program.columnUpper(column));
        unit[column] = 0;
      }
      return rows;
    }

    /** A constraint copies its coefficients. */
    private static void addRange(
        List<LinearConstraint> rows, double[] coefficients, double lower, double upper) {
      if (lower == upper) {
        rows.add(new LinearConstraint(coefficients, Relationship.EQ, lower));
        return;
      }
      if (Double.isFinite(lower)) {
        rows.add(new LinearConstraint(coefficients, Relationship.GEQ, lower));
      }
      if (Double.isFinite(upper)) {
        rows.add(new LinearConstraint(coefficients, Relationship.LEQ, upper));
      }
    }
  }
}
