package org.fuzzyplex.internal.evaluate;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.fuzzyplex.internal.context.SolveContext;
import org.fuzzyplex.internal.numeric.Rounding;
import org.fuzzyplex.internal.numeric.Tolerances;
import org.fuzzyplex.model.Constraint;
import org.fuzzyplex.model.Expression;
import org.fuzzyplex.model.InputException;
import org.fuzzyplex.model.Objective;
import org.fuzzyplex.model.Relation;
import org.fuzzyplex.model.Variable;
import org.fuzzyplex.number.FuzzyNumber;
import org.fuzzyplex.number.Product;

/** Evaluates a plugin's plan of fuzzy variables. Each row keeps its sides as they were written. */
public record FuzzyValues(SolveContext context, List<FuzzyNumber> plan, Product product) {
  /** Gives a solution this plan, and returns it. */
  public Solution addTo(Solution result) {
    List<VariableValue> variables = new ArrayList<>();
    for (Variable variable : context.model().variables()) {
      FuzzyNumber value = plan.get(variables.size());
      Optional<FuzzyNumber> fuzzy =
          variable.kind() == Variable.Kind.FUZZY ? Optional.of(value) : Optional.empty();
      variables.add(
          new VariableValue(
              variable.name(), value.mode(), fuzzy, Optional.empty(), OptionalDouble.empty()));
    }
    result.variables = variables;
    result.objectives = context.model().objectives().stream().map(this::objective).toList();
    result.constraints = context.model().constraints().stream().map(this::row).toList();
    return result;
  }

  private ObjectiveValue objective(Objective objective) {
    FuzzyNumber value = valueOf(objective.expression(), objective.name());
    double rank = context.ranks().forObjectives().rank(value, "the value of " + objective.name());
    return new ObjectiveValue(objective.name(), rank, value);
  }

  private RowValue row(Constraint row) {
    FuzzyNumber left = valueOf(row.left(), row.name());
    FuzzyNumber right = valueOf(row.right(), row.name());
    double noise = Tolerances.BINDING_FUZZY_ROW * (size(left) + size(right));
    boolean atLeast = row.relation() == Relation.AT_LEAST;
    double slack = atLeast ? left.mode() - right.mode() : right.mode() - left.mode();
    Risk risk = atLeast ? Risk.ofAtMost(right, left, noise) : Risk.ofAtMost(left, right, noise);
    if (row.floor().isPresent()) {
      slack = Math.min(slack, left.mode() - row.floor().get().mode());
      risk = risk.and(Risk.ofAtMost(row.floor().get(), left, noise));
    }
    boolean equation = row.relation() == Relation.EQUAL;
    return new RowValue(
        row.name(),
        left.mode(),
        equation || slack <= noise ? 0 : Rounding.tidy(slack),
        OptionalDouble.empty(),
        Optional.of(left),
        equation ? Optional.empty() : Optional.of(risk),
        OptionalDouble.empty());
  }

  private FuzzyNumber valueOf(Expression expression, String name) {
    FuzzyNumber sum = expression.constant();
    try {
      for (int term = 0; term < expression.size(); term++) {
        FuzzyNumber coefficient = expression.coefficient(term);
        FuzzyNumber value = plan.get(expression.variable(term));
        sum =
            sum.plus(
                value.isCrisp() ? coefficient.times(value.a()) : product.times(coefficient, value));
      }
    } catch (IllegalArgumentException noProduct) {
      throw new InputException(
          name + " has no value at the plan: " + noProduct.getMessage(), noProduct);
    }
    return Rounding.tidy(sum);
  }

  private static double size(FuzzyNumber number) {
    return Math.max(-number.a(), number.d());
  }
}
