package org.fuzzyplex.internal.method.fullyfuzzy;

import java.util.List;
import java.util.Optional;
import org.fuzzyplex.internal.context.SolveContext;
import org.fuzzyplex.internal.crisp.CheckedAnswer;
import org.fuzzyplex.internal.crisp.CrispProgram;
import org.fuzzyplex.internal.evaluate.Solution;
import org.fuzzyplex.internal.method.Method;
import org.fuzzyplex.internal.method.steps.ShownSteps;
import org.fuzzyplex.method.MethodOption;
import org.fuzzyplex.model.Constraint;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.model.InputException;
import org.fuzzyplex.model.Objective;
import org.fuzzyplex.model.Relation;
import org.fuzzyplex.number.Product;
import org.fuzzyplex.solver.Status;

/** Solves à ⊗ x̃ = b̃ for non-negative fuzzy x̃, by row reduction (Juni Khyat 10(9), Method 1). */
public final class LinearSystem implements Method {
  private static final MethodOption PRODUCT = ProductOption.withDefault(Product.LR);

  @Override
  public String id() {
    return "linear-system";
  }

  @Override
  public String description() {
    return "Fuzzy variables: solve equations by row reduction, the cores and then the spreads";
  }

  @Override
  public List<MethodOption> options() {
    return List.of(PRODUCT);
  }

  @Override
  public boolean takesFuzzyVariables() {
    return true;
  }

  @Override
  public Solution solve(SolveContext context) {
    FuzzyVariableRewrite rewrite = rewrite(context);
    SystemEquations system = new SystemEquations(context.model(), rewrite);
    ShownSteps working = new ShownSteps(context);
    Elimination.Finding finding = new Elimination(context, system, working).solve();
    if (finding instanceof Elimination.Ended ended) {
      return ended.result().steps(working.steps());
    }
    CheckedAnswer outcome =
        finding instanceof Elimination.Unique unique
            ? admit(context.model(), rewrite.columns(), system, unique.unknowns())
            : ManySolutions.narrowest(context, rewrite);
    Solution result =
        outcome.hasValues()
            ? new FuzzyPlan(context.model(), rewrite, outcome).report()
            : Solution.of(outcome);
    return result.steps(working.steps());
  }

  /** Returns the equations and the order of the points, with nothing to optimise. */
  @Override
  public Optional<CrispProgram> crispProgram(SolveContext context) {
    return Optional.of(rewrite(context).program(List.of()));
  }

  private static FuzzyVariableRewrite rewrite(SolveContext context) {
    for (Constraint row : context.model().constraints()) {
      if (row.relation() != Relation.EQUAL) {
        throw new InputException(
            "linear-system needs equations, but %s is an inequality; kumar takes those"
                .formatted(row.name()));
      }
    }
    for (Objective objective : context.model().objectives()) {
      context.warn(
          "linear-system ignores the objective " + objective.name() + "; kumar optimises it");
    }
    PointColumns columns = new PointColumns(context.model());
    InequalityRule pointwise = InequalityRule.byAll(columns.pointsOfShape());
    return new FuzzyVariableRewrite(
        context, columns, ProductOption.read(context, PRODUCT), pointwise);
  }

  private static CheckedAnswer admit(
      FuzzyModel model, PointColumns columns, SystemEquations system, double[] unknowns) {
    double[] points = system.pointsOf(unknowns);
    if (!Double.isFinite(SystemEquations.largest(points))) {
      return CheckedAnswer.without(Status.FAILED, "the solution is too large for floating point");
    }
    SolutionAdmissibility admission = new SolutionAdmissibility(model, columns, points);
    if (system.holdAt(admission.points())) {
      return CheckedAnswer.optimal(admission.points(), null);
    }
    return admission
        .fault()
        .map(
            fault ->
                CheckedAnswer.without(
                    Status.INFEASIBLE,
                    "the equations have one solution, but it is no non-negative fuzzy one within"
                        + " the bounds: it gives "
                        + fault))
        .orElse(
            CheckedAnswer.without(Status.FAILED, "rounding spoilt the row reduction; try kumar"));
  }
}
