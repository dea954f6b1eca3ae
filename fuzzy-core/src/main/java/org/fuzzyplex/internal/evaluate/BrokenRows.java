package org.fuzzyplex.internal.evaluate;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.fuzzyplex.internal.context.Ranker;
import org.fuzzyplex.internal.context.Warnings;
import org.fuzzyplex.internal.numeric.Rounding;
import org.fuzzyplex.internal.numeric.Tolerances;
import org.fuzzyplex.internal.text.Excerpts;
import org.fuzzyplex.model.Constraint;
import org.fuzzyplex.model.Expression;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.model.Quantity;
import org.fuzzyplex.model.Variable;
import org.fuzzyplex.number.FuzzyNumber;
import org.fuzzyplex.result.VariableResult;

/**
 * Finds the rows that a plan of crisp variables breaks whatever the data turn out to be, even with
 * their tolerances fully used. A rank outside its support can cause that, so every solve comes
 * here. It uses no streams, which slow the start.
 */
public final class BrokenRows {
  private BrokenRows() {}

  /** Warns of the first plan of a solution that breaks a row, if any does. */
  public static void warn(FuzzyModel model, Solution found, Warnings warnings) {
    List<Constraint> rows = fuzzyRows(model);
    for (Solution plan : rows.isEmpty() ? List.<Solution>of() : found.parts()) {
      List<String> broken = brokenAmong(rows, plan.variables);
      if (!broken.isEmpty() && plan.repair == null) {
        String level =
            plan.level.isPresent() ? " at level " + Rounding.text(plan.level.getAsDouble()) : "";
        warnings.aboutPlan(
            ("the plan%s breaks %s for all data, because the ranked row is not one that the data"
                    + " can give; choose another ranking, such as yager")
                .formatted(level, Excerpts.list(broken)));
        return;
      }
    }
  }

  static List<String> of(FuzzyModel model, List<? extends VariableResult> plan) {
    return brokenAmong(fuzzyRows(model), plan);
  }

  /** The answer checker has already seen to the crisp rows. */
  private static List<Constraint> fuzzyRows(FuzzyModel model) {
    if (model.has(Variable.Kind.FUZZY)) {
      return List.of();
    }
    List<Constraint> rows = new ArrayList<>();
    for (Constraint row : model.constraints()) {
      if (Ranker.isRanked(row)) {
        rows.add(row);
      }
    }
    return rows;
  }

  private static List<String> brokenAmong(
      List<Constraint> rows, List<? extends VariableResult> plan) {
    if (rows.isEmpty() || plan.isEmpty()) {
      return List.of();
    }
    double[] values = new double[plan.size()];
    for (int variable = 0; variable < values.length; variable++) {
      values[variable] = plan.get(variable).value();
    }
    List<String> broken = new ArrayList<>();
    for (Constraint row : rows) {
      if (passes(row, row.upperQuantity(), 1, values)
          || passes(row, row.lowerQuantity(), -1, values)) {
        broken.add(row.name());
      }
    }
    return broken;
  }

  /** Returns whether the row passes its limit for all data: upwards for 1, and downwards for −1. */
  private static boolean passes(
      Constraint row, Optional<Quantity> limit, int direction, double[] plan) {
    if (limit.isEmpty()) {
      return false;
    }
    FuzzyNumber bound = limit.get().value();
    double least = leastMultiple(bound, -direction);
    double size = magnitude(bound);
    Expression terms = row.terms();
    for (int term = 0; term < terms.size(); term++) {
      double value = plan[terms.variable(term)];
      if (value != 0) {
        least += leastMultiple(terms.coefficient(term), direction * value);
        size += magnitude(terms.coefficient(term)) * Math.abs(value);
      }
    }
    if (row.hasParameters() && Double.isFinite(size)) {
      least = leastMultiple(terms.quantityAt(plan).minus(limit.get()).value(), direction);
    }
    double give =
        row.tolerance()
            .map(t -> t.amount().d() * (t.isPercentage() ? magnitude(bound) / 100 : 1))
            .orElse(0.0);
    return least > give + Tolerances.BROKEN_ROW * Math.max(1, size);
  }

  private static double leastMultiple(FuzzyNumber number, double factor) {
    return factor * (factor > 0 ? number.a() : number.d());
  }

  private static double magnitude(FuzzyNumber number) {
    return Math.max(-number.a(), number.d());
  }
}
