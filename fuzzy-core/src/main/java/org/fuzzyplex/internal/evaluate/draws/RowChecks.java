package org.fuzzyplex.internal.evaluate.draws;

import java.util.List;
import java.util.stream.IntStream;
import org.fuzzyplex.internal.draws.UnabsorbedRows;
import org.fuzzyplex.internal.numeric.Tolerances;
import org.fuzzyplex.model.Constraint;
import org.fuzzyplex.model.Expression;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.model.Quantity;
import org.fuzzyplex.model.Tolerance;
import org.fuzzyplex.model.Variable;
import org.fuzzyplex.number.FuzzyNumber;
import org.fuzzyplex.result.Result;
import org.fuzzyplex.result.VariableResult;

/** Judges rows at a crisp plan, allowing for tolerances and for rounding. */
public final class RowChecks {

  private RowChecks() {}

  /** Returns the crisp values of a plan's variables. */
  public static double[] planOf(List<? extends VariableResult> variables) {
    return variables.stream().mapToDouble(VariableResult::value).toArray();
  }

  /**
   * Returns whether each row holds for some data within the supports, with all of its tolerance.
   * The sides of an equality must meet above the level 0. Rows with fuzzy variables are the
   * method's to read, so they are taken to hold.
   */
  public static boolean canHold(Result result) {
    if (result.model().has(Variable.Kind.FUZZY)) {
      return true;
    }
    double[] plan = planOf(result.variables());
    FuzzyModel model = result.model();
    return IntStream.range(0, model.constraints().size())
        .allMatch(
            row ->
                UnabsorbedRows.includes(model, row)
                    ? result.constraints().get(row).possibility().orElse(1) > 0
                    : canHold(model, model.constraints().get(row), plan));
  }

  private static boolean canHold(FuzzyModel model, Constraint row, double[] plan) {
    Quantity activity =
        row.hasParameters() ? row.terms().quantityAt(plan) : Quantity.of(row.terms().valueAt(plan));
    double rounding = rounding(model, row.terms(), plan);
    return row.upperQuantity().stream()
            .allMatch(
                bound ->
                    activity.minus(bound).value().a() <= mostGiven(row, bound.value()) + rounding)
        && row.lowerQuantity().stream()
            .allMatch(
                bound ->
                    bound.minus(activity).value().a() <= mostGiven(row, bound.value()) + rounding);
  }

  private static double mostGiven(Constraint row, FuzzyNumber bound) {
    double largest = Math.max(-bound.a(), bound.d());
    return row.tolerance().map(give -> allowance(give, give.amount().d(), largest)).orElse(0.0);
  }

  /** Returns by how much a backend's rounding may break a row that holds. Integers are exact. */
  public static double rounding(FuzzyModel model, Expression terms, double[] plan) {
    double rounding = Tolerances.DRAWN_ROW;
    for (int term = 0; term < terms.size(); term++) {
      int variable = terms.variable(term);
      boolean integer = model.variables().get(variable).kind() == Variable.Kind.INTEGER;
      double share = integer ? Tolerances.INTEGER_TERM : Tolerances.DRAWN_ROW;
      rounding += share * Math.abs(terms.coefficient(term).mode() * plan[variable]);
    }
    return rounding;
  }

  /** Returns a tolerance in the row's unit, given crisp readings of its amount and of the bound. */
  public static double allowance(Tolerance tolerance, double amount, double bound) {
    return tolerance.isPercentage() ? tolerance.amount().mode() / 100 * Math.abs(bound) : amount;
  }
}
