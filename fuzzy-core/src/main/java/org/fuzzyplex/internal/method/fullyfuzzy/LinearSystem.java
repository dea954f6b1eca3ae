package org.fuzzyplex.internal.method.fullyfuzzy;

import java.util.List;
import java.util.Optional;
import org.fuzzyplex.internal.context.SolveContext;
import org.fuzzyplex.internal.crisp.CheckedAnswer;
import org.fuzzyplex.internal.crisp.CrispExport;
import org.fuzzyplex.internal.evaluate.Solution;
import org.fuzzyplex.internal.method.BuiltIn;
import org.fuzzyplex.internal.method.MethodCall;
import org.fuzzyplex.internal.method.steps.ShownSteps;
import org.fuzzyplex.method.Method;
import org.fuzzyplex.method.MethodContext;
import org.fuzzyplex.method.MethodOption;
import org.fuzzyplex.method.MethodResult;
import org.fuzzyplex.model.Constraint;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.model.InputException;
import org.fuzzyplex.model.Objective;
import org.fuzzyplex.model.Relation;
import org.fuzzyplex.number.Product;
import org.fuzzyplex.solver.Status;

/** Solves à ⊗ x̃ = b̃ for non-negative fuzzy x̃, by row reduction (Juni Khyat 10(9), Method 1). */
public final class LinearSystem extends BuiltIn {
  /** For ServiceLoader. */
  public LinearSystem() {
    super(
        "linear-system",
        "Fuzzy variables: solve equations by row reduction, the cores and then the spreads");
  }

  @Override
  public List<MethodOption> options() {
    return List.of(ProductOption.withDefault(Product.LR));
  }

  @Override
  public Method create(MethodOption.Settings settings) {
    return new Under(ProductOption.read(settings, Product.LR));
  }

  private record Under(Product product) implements Method {
    @Override
    public MethodResult solve(MethodContext call) {
      SolveContext context = MethodCall.contextOf(call);
      ShownSteps working = new ShownSteps(context);
      Solution found = reduce(context, rewrite(context, product), working);
      found.steps = working.steps();
      return found;
    }

    /** Returns the equations and the order of the points, with nothing to optimise. */
    @Override
    public Optional<FuzzyModel> crispModel(MethodContext call) {
      FuzzyVariableRewrite rewrite = rewrite(MethodCall.contextOf(call), product);
      return Optional.of(CrispExport.toModel(rewrite.program(List.of())));
    }

    @Override
    public boolean takesFuzzyVariables() {
      return true;
    }
  }

  private static Solution reduce(
      SolveContext context, FuzzyVariableRewrite rewrite, ShownSteps working) {
    SystemEquations system = new SystemEquations(context.model(), rewrite);
    Elimination.Finding finding = new Elimination(context, system, working).solve();
    if (finding instanceof Elimination.Ended ended) {
      return ended.result();
    }
    CheckedAnswer outcome =
        finding instanceof Elimination.Unique unique
            ? admit(context.model(), rewrite.columns(), system, unique.unknowns())
            : ManySolutions.narrowest(context, rewrite);
    return outcome.hasValues()
        ? new FuzzyPlan(context.model(), rewrite, outcome).report()
        : Solution.of(outcome);
  }

  private static FuzzyVariableRewrite rewrite(SolveContext context, Product product) {
    for (Constraint row : context.model().constraints()) {
      if (row.relation() != Relation.EQUAL) {
        throw new InputException(
            "linear-system needs equations, but %s is an inequality; kumar takes those"
                .formatted(row.name()));
      }
    }
    for (Objective objective : context.model().objectives()) {
      context
          .warnings()
          .unused(
              "linear-system ignores the objective " + objective.name() + "; kumar optimises it");
    }
    PointColumns columns = new PointColumns(context.model());
    InequalityRule pointwise = InequalityRule.byAll(columns.pointsOfShape());
    return new FuzzyVariableRewrite(context, columns, product, pointwise);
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
