package org.fuzzyplex.internal.evaluate.draws;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.fuzzyplex.internal.draws.DrawnSum;
import org.fuzzyplex.model.Expression;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.model.Quantity;
import org.fuzzyplex.model.Timing;
import org.fuzzyplex.result.VariableResult;

/**
 * What is settled before the data are known.
 *
 * @param values one for each variable of the model
 * @param rules by the index of each variable that follows one
 * @param open the variables that are optimised afresh in each draw, whatever their values and rules
 */
public record FixedPlan(
    FuzzyModel model, double[] values, Map<Integer, Quantity> rules, BitSet open) {

  /** Returns the plan that leaves the model's {@code later} variables open. */
  public static FixedPlan of(FuzzyModel model, double[] values, Map<Integer, Quantity> rules) {
    BitSet later = new BitSet();
    IntStream.range(0, values.length)
        .filter(index -> model.variables().get(index).timing().isLater())
        .forEach(later::set);
    return new FixedPlan(model, values, rules, later);
  }

  /** Returns the plan of a result's variables. */
  public static FixedPlan of(FuzzyModel model, List<? extends VariableResult> variables) {
    Map<Integer, Quantity> rules = new HashMap<>();
    for (int index = 0; index < variables.size(); index++) {
      Timing timing = model.variables().get(index).timing();
      if (timing.waits() && !timing.isLater() && variables.get(index).rule().isPresent()) {
        rules.put(index, variables.get(index).rule().orElseThrow());
      }
    }
    return of(model, RowChecks.planOf(variables), rules);
  }

  /** Returns the plan of someone who knows the data beforehand, which leaves everything open. */
  public static FixedPlan withForesight(FuzzyModel model) {
    BitSet all = new BitSet();
    all.set(0, model.variables().size());
    return new FixedPlan(model, new double[model.variables().size()], Map.of(), all);
  }

  /** Returns a variable's rule, which is its value if it was given none. */
  Quantity ruleOf(int variable) {
    return rules.getOrDefault(variable, Quantity.of(values[variable]));
  }

  /** Returns the terms of the expression that stands in a row whose variables are open. */
  IntStream openTerms(Expression expression) {
    return open.isEmpty()
        ? IntStream.empty()
        : IntStream.range(0, expression.size()).filter(term -> open.get(expression.variable(term)));
  }

  /** Returns the expression that stands in a row, without the terms of open variables. */
  public DrawnSum settledPart(Expression expression, int row) {
    DrawnSum sum = DrawnSum.constant(expression, row);
    for (int term = 0; term < expression.size(); term++) {
      int variable = expression.variable(term);
      if (open.get(variable)) {
        continue;
      }
      Quantity rule = rules.isEmpty() ? null : rules.get(variable);
      if (rule == null) {
        if (values[variable] != 0) {
          sum.add(expression.quantity(term), row, term, values[variable]);
        }
      } else if (expression.coefficient(term).isCrisp()) {
        sum.add(rule, row, term, expression.coefficient(term).a());
      } else {
        sum.addProduct(DrawnSum.coefficient(expression, row, term), DrawnSum.of(rule));
      }
    }
    return sum;
  }
}
