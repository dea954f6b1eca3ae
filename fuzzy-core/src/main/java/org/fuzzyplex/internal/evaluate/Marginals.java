package org.fuzzyplex.internal.evaluate;

import java.util.Optional;
import org.fuzzyplex.internal.context.ProgramSolver;
import org.fuzzyplex.internal.crisp.CheckedAnswer;
import org.fuzzyplex.internal.crisp.CrispObjective;
import org.fuzzyplex.internal.crisp.CrispProgram;
import org.fuzzyplex.internal.numeric.Rounding;
import org.fuzzyplex.internal.numeric.Tolerances;
import org.fuzzyplex.solver.LinearProgram;
import org.fuzzyplex.solver.SparseMatrix;

/** The duals of a plan's rows and variables. */
final class Marginals {
  private Marginals() {}

  /** Returns cⱼ − Σ yᵢaᵢⱼ for the first columns, which is zero for one that is not at a bound. */
  static double[] reducedCosts(LinearProgram linear, int columns, double[] plan, double[] duals) {
    SparseMatrix matrix = linear.matrix();
    double[] reduced = new double[columns];
    for (int column = 0; column < columns; column++) {
      if (plan[column] > linear.columnLower(column) && plan[column] < linear.columnUpper(column)) {
        continue;
      }
      double sum = linear.cost(column);
      double size = Math.abs(sum);
      for (int entry = matrix.start(column); entry < matrix.end(column); entry++) {
        double term = matrix.value(entry) * duals[matrix.row(entry)];
        sum -= term;
        size += Math.abs(term);
      }
      reduced[column] =
          Math.abs(sum) <= Tolerances.ZERO_REDUCED_COST * size ? 0 : Rounding.tidy(sum);
    }
    return reduced;
  }

  /**
   * Returns the duals of an optimum. Where the backend gave none, they are those of the linear
   * program that is left once integer variables are held, if the plan is optimal for that.
   */
  static Optional<double[]> duals(
      ProgramSolver solver, CrispProgram program, CheckedAnswer answer) {
    if (!answer.isOptimal() || answer.duals().isPresent()) {
      return answer.duals().filter(duals -> answer.isOptimal());
    }
    double[] plan = answer.values();
    CheckedAnswer held = solver.solveForDuals(program.withIntegersHeld(plan));
    CrispObjective objective = program.firstObjective();
    if (!held.isOptimal()) {
      return Optional.empty();
    }
    double gap = Math.abs(objective.termsAt(held.values()) - objective.termsAt(plan));
    return gap <= Tolerances.REPEATED_OPTIMUM * Math.max(1, objective.sizeAt(plan))
        ? held.duals()
        : Optional.empty();
  }
}
