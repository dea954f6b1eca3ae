package org.fuzzyplex.internal.fullyfuzzy;

import java.util.List;
import java.util.Optional;
import org.fuzzyplex.internal.engine.CrispProgram;
import org.fuzzyplex.internal.engine.Method;
import org.fuzzyplex.internal.engine.Outcome;
import org.fuzzyplex.internal.engine.ResultBuilder;
import org.fuzzyplex.internal.engine.Run;
import org.fuzzyplex.internal.option.Option;
import org.fuzzyplex.internal.working.Working;
import org.fuzzyplex.model.Constraint;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.model.InputException;
import org.fuzzyplex.model.Objective;
import org.fuzzyplex.model.Relation;
import org.fuzzyplex.number.Product;
import org.fuzzyplex.solver.Status;

/** Solves à ⊗ x̃ = b̃ for non-negative fuzzy x̃, by row reduction (Juni Khyat 10(9), Method 1). */
public final class LinearSystem implements Method {
  private static final Option PRODUCT = ProductOption.withDefault(Product.LR);

  @Override
  public String id() {
    return "linear-system";
  }

  @Override
  public String description() {
    return "Fuzzy variables: solve equations by row reduction, the cores and then the spreads";
  }

  @Override
  public List<Option> options() {
    return List.of(PRODUCT);
  }

  @Override
  public boolean takesFuzzyVariables() {
    return true;
  }

  @Override
  public ResultBuilder solve(Run run) {
    Rewrite rewrite = rewrite(run);
    SystemEquations system = new SystemEquations(run.model(), rewrite);
    Working working = new Working(run);
    Elimination.Finding finding = new Elimination(run, system, working).solve();
    if (finding instanceof Elimination.Ended ended) {
      return ended.result().steps(working.steps());
    }
    Outcome outcome =
        finding instanceof Elimination.Unique unique
            ? admit(run.model(), rewrite.columns(), system, unique.unknowns())
            : ManySolutions.narrowest(run, rewrite);
    ResultBuilder result =
        outcome.hasValues()
            ? new FuzzyPlan(run.model(), rewrite, outcome).report()
            : ResultBuilder.of(outcome);
    return result.steps(working.steps());
  }

  /** Returns the equations and the order of the points, with nothing to optimise. */
  @Override
  public Optional<CrispProgram> crispProgram(Run run) {
    return Optional.of(rewrite(run).program(List.of()));
  }

  private static Rewrite rewrite(Run run) {
    for (Constraint row : run.model().constraints()) {
      if (row.relation() != Relation.EQUAL) {
        throw new InputException(
            "linear-system needs equations, but %s is an inequality; kumar takes those"
                .formatted(row.name()));
      }
    }
    for (Objective objective : run.model().objectives()) {
      run.warn("linear-system ignores the objective " + objective.name() + "; kumar optimises it");
    }
    Columns columns = new Columns(run.model());
    Inequality pointwise = Inequality.byAll(columns.pointsOfShape());
    return new Rewrite(run, columns, ProductOption.read(run, PRODUCT), pointwise);
  }

  private static Outcome admit(
      FuzzyModel model, Columns columns, SystemEquations system, double[] unknowns) {
    double[] points = system.pointsOf(unknowns);
    if (!Double.isFinite(SystemEquations.largest(points))) {
      return Outcome.without(Status.FAILED, "the solution is too large for floating point");
    }
    Admission admission = new Admission(model, columns, points);
    if (system.holdAt(admission.points())) {
      return Outcome.optimal(admission.points(), null);
    }
    return admission
        .fault()
        .map(
            fault ->
                Outcome.without(
                    Status.INFEASIBLE,
                    "the equations have one solution, but it is no non-negative fuzzy one within"
                        + " the bounds: it gives "
                        + fault))
        .orElse(Outcome.without(Status.FAILED, "rounding spoilt the row reduction; try kumar"));
  }
}
