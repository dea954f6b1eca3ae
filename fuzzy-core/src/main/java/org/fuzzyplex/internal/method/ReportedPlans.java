package org.fuzzyplex.internal.method;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.List;
import org.fuzzyplex.internal.context.SolveContext;
import org.fuzzyplex.internal.crisp.Bound;
import org.fuzzyplex.internal.crisp.CheckedAnswer;
import org.fuzzyplex.internal.crisp.Conflict;
import org.fuzzyplex.internal.crisp.CrispImport;
import org.fuzzyplex.internal.crisp.CrispProgram;
import org.fuzzyplex.internal.evaluate.CrispPlan;
import org.fuzzyplex.internal.evaluate.FinalResult;
import org.fuzzyplex.internal.evaluate.FuzzyValues;
import org.fuzzyplex.internal.evaluate.PlanCheck;
import org.fuzzyplex.internal.evaluate.Solution;
import org.fuzzyplex.internal.reading.RankedReading;
import org.fuzzyplex.number.FuzzyNumber;
import org.fuzzyplex.number.Product;
import org.fuzzyplex.result.ObjectiveResult;
import org.fuzzyplex.result.Result;
import org.fuzzyplex.result.VariableResult;
import org.fuzzyplex.solver.LinearProgram;
import org.fuzzyplex.solver.Status;

/**
 * Evaluates the plans that a method hands back. They have no duals, since nothing says what the
 * method's own programs price.
 *
 * @param ending the status that a plan gets, with the reason
 */
record ReportedPlans(SolveContext context, CheckedAnswer ending) {
  /** Reads the rows from the crisp model that was solved, if it has them all. */
  Solution solved(Result solved) {
    if (!solved.hasPlan()) {
      Solution none =
          Solution.of(solved.status())
              .conflict(
                  solved instanceof FinalResult own
                      ? own.cause()
                      : Conflict.among(solved.conflict()));
      none.reason = solved.reason().orElse(null);
      return none;
    }
    ReportedPlans plans = new ReportedPlans(context, endingOf(solved));
    double[] values = new double[context.model().variables().size()];
    for (int index = 0; index < values.length; index++) {
      String name = context.model().variables().get(index).name();
      checkArgument(
          solved.model().indexOf(name).isPresent(), "its crisp model has no variable %s", name);
      values[index] = solved.value(name);
    }
    CrispImport imported =
        CrispImport.isCrisp(solved.model())
            ? new CrispImport(context.model(), solved.model())
            : null;
    if (imported == null || imported.rowLeftOut().isPresent()) {
      return plans.crisp(values);
    }
    double[] columns =
        imported.byColumn(solved.variables().stream().mapToDouble(VariableResult::value).toArray());
    return PlanCheck.checked(
        context,
        values,
        () ->
            plans.at(
                imported.program().withObjectives(RankedReading.objectives(context)), columns));
  }

  /**
   * Reads the rows by their ranks. The plan need not meet those, so their bounds are moved out to
   * it: what lies beyond a bound would be taken for a backend's rounding, and blur the row's risk.
   */
  Solution crisp(double[] values) {
    return PlanCheck.checked(
        context,
        values,
        () -> {
          CrispProgram ranked = RankedReading.of(context);
          LinearProgram linear = ranked.linear();
          double[] lower = linear.matrix().times(values);
          double[] upper = lower.clone();
          for (int row = 0; row < lower.length; row++) {
            lower[row] = Math.min(lower[row], linear.rowLower(row));
            upper[row] = Math.max(upper[row], linear.rowUpper(row));
          }
          return at(ranked.withRowBounds(lower, upper), values);
        });
  }

  Solution fuzzy(List<FuzzyNumber> values, Product product) {
    return PlanCheck.checked(
        context,
        values,
        () -> new FuzzyValues(context, values, product).addTo(Solution.of(ending)));
  }

  private Solution at(CrispProgram program, double[] values) {
    return CrispPlan.evaluation(context).of(program, ending.withValues(values));
  }

  private CheckedAnswer endingOf(Result solved) {
    CheckedAnswer end =
        solved.status() == Status.OPTIMAL
            ? ending
            : CheckedAnswer.without(solved.status(), solved.reason().orElse("a limit was reached"));
    if (solved.bound().isEmpty()) {
      return end;
    }
    ObjectiveResult own = solved.objective();
    return end.withBound(
        new Bound("the method's " + own.name(), own.value(), solved.bound().getAsDouble()));
  }
}
