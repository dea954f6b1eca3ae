package org.fuzzyplex.internal.evaluate;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.fuzzyplex.internal.context.SolveContext;
import org.fuzzyplex.internal.numeric.Tolerances;
import org.fuzzyplex.internal.text.WarningTally;
import org.fuzzyplex.model.Constraint;
import org.fuzzyplex.model.Expression;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.model.Variable;
import org.fuzzyplex.number.FuzzyNumber;
import org.fuzzyplex.solver.Status;

/** Checks a plugin's plan against the parts of a model that no reading of its numbers changes. */
public final class PlanCheck {
  private PlanCheck() {}

  /** Evaluates a plan of crisp values, if it passes. */
  public static Solution checked(
      SolveContext context, double[] plan, Supplier<Solution> evaluation) {
    checkArgument(
        !context.model().has(Variable.Kind.FUZZY), "fuzzy variables are reported with a product");
    return checked(context, Arrays.stream(plan).mapToObj(FuzzyNumber::crisp).toList(), evaluation);
  }

  /** Evaluates a plan, unless it breaks a variable's bounds or kind. A broken row is a warning. */
  public static Solution checked(
      SolveContext context, List<FuzzyNumber> plan, Supplier<Solution> evaluation) {
    int count = context.model().variables().size();
    checkArgument(plan.size() == count, "its plan has %s values, not %s", plan.size(), count);
    Optional<String> fault = brokenVariable(context.model(), plan);
    if (fault.isPresent()) {
      return Solution.of(Status.FAILED)
          .reason("the method " + context.method() + " failed: " + fault.get());
    }
    Solution found = evaluation.get();
    brokenRows(context.model(), plan).ifPresent(found.warnings::aboutPlan);
    return found;
  }

  private static Optional<String> brokenVariable(FuzzyModel model, List<FuzzyNumber> plan) {
    for (int index = 0; index < plan.size(); index++) {
      Variable variable = model.variables().get(index);
      FuzzyNumber value = plan.get(index);
      double allowance = Tolerances.PLUGIN_PLAN * Math.max(1, Math.max(-value.a(), value.d()));
      boolean inBounds =
          value.a() >= variable.lower() - allowance && value.d() <= variable.upper() + allowance;
      boolean ofItsKind =
          switch (variable.kind()) {
            case FUZZY -> value.a() >= 0;
            case CONTINUOUS -> value.isCrisp();
            case INTEGER -> value.isCrisp() && value.a() == Math.rint(value.a());
          };
      if (!inBounds || !ofItsKind) {
        return Optional.of("its plan gives " + value + " to " + variable);
      }
    }
    return Optional.empty();
  }

  /** Describes the rows that the plan breaks, though they leave no room for doubt. */
  public static Optional<String> brokenRows(FuzzyModel model, List<FuzzyNumber> plan) {
    WarningTally broken = new WarningTally();
    for (Constraint row : model.constraints()) {
      if (row.isCrisp() && row.tolerance().isEmpty() && breaks(row, plan) && broken.count()) {
        broken.describe(
            "the plan breaks " + row.name() + ", which has no fuzzy number and no tolerance");
      }
    }
    return broken.summary();
  }

  /** A row over a fuzzy value may be read by ranks, so only rows over crisp values are judged. */
  private static boolean breaks(Constraint row, List<FuzzyNumber> plan) {
    Expression terms = row.terms();
    double activity = 0;
    double size = 1;
    for (int term = 0; term < terms.size(); term++) {
      FuzzyNumber value = plan.get(terms.variable(term));
      if (!value.isCrisp()) {
        return false;
      }
      activity += terms.coefficient(term).a() * value.a();
      size += Math.abs(terms.coefficient(term).a() * value.a());
    }
    double allowance = Tolerances.PLUGIN_PLAN * size;
    return (row.lower().isPresent() && activity < row.lower().get().a() - allowance)
        || (row.upper().isPresent() && activity > row.upper().get().a() + allowance);
  }
}
