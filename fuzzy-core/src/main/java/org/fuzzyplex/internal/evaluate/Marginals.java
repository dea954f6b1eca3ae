package org.fuzzyplex.internal.evaluate;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.fuzzyplex.internal.context.SolveContext;
import org.fuzzyplex.internal.crisp.CheckedAnswer;
import org.fuzzyplex.internal.crisp.CrispObjective;
import org.fuzzyplex.internal.crisp.CrispProgram;
import org.fuzzyplex.internal.numeric.Rounding;
import org.fuzzyplex.internal.numeric.Tolerances;
import org.fuzzyplex.model.Constraint;
import org.fuzzyplex.model.Variable;
import org.fuzzyplex.result.Sensitivity;
import org.fuzzyplex.solver.LinearProgram;
import org.fuzzyplex.solver.SparseMatrix;

/** What the duals of a plan say about its variables and its data. */
public final class Marginals {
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

  /** Returns the sensitivities of an optimum, or none if no duals can be had for it. */
  static List<Sensitivity> slopes(
      SolveContext context,
      Predicate<Constraint> ranked,
      CrispProgram program,
      CheckedAnswer answer) {
    if (!answer.isOptimal()
        || context.model().objectives().isEmpty()
        || !context.ranks().traits().hasFuzzyData()) {
      return List.of();
    }
    return answer
        .duals()
        .or(() -> dualsWithIntegersHeld(context, program, answer.values()))
        .map(duals -> Slopes.of(context.model(), program, answer.values(), duals))
        .orElse(List.of());
  }

  /** Warns if sensitivity was asked for, and a plan has none. */
  public static void explainAbsence(SolveContext context, Solution result) {
    if (context.choices().sensitivity && lacksSensitivity(result)) {
      context.warnings().inexact("a plan has no sensitivity, " + cause(context));
    }
  }

  private static boolean lacksSensitivity(Solution result) {
    return (!result.variables.isEmpty() && result.sensitivity.isEmpty())
        || result.levels.stream().anyMatch(Marginals::lacksSensitivity)
        || result.front.stream().anyMatch(Marginals::lacksSensitivity);
  }

  private static String cause(SolveContext context) {
    if (context.model().has(Variable.Kind.FUZZY)) {
      return "which needs crisp variables";
    }
    if (context.model().objectives().isEmpty()) {
      return "which needs an objective";
    }
    return context.ranks().traits().hasFuzzyData()
        ? "which needs an optimum of "
            + context.objective().name()
            + " alone; this plan balances it against other aims, or was found at a limit"
        : "since the model has no fuzzy number; a spread or a table of estimates adds some";
  }

  /**
   * Solves the linear program that is left once integer variables are held at their values. Its
   * duals are the plan's only if the plan is optimal for it, which a compromise need not be.
   */
  private static Optional<double[]> dualsWithIntegersHeld(
      SolveContext context, CrispProgram program, double[] plan) {
    CheckedAnswer held = context.solver().solveForDuals(program.withIntegersHeld(plan));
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
