package org.fuzzyplex.model;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;

/** Turns what a builder is given into expressions, and collects the parameters that they hold. */
final class ExpressionResolver {
  private final VariableTable variables;
  private final IntFunction<String> names;
  private final Map<String, Parameter> parameters = new LinkedHashMap<>();

  /** Scratch for summing repeats: a variable's term in the sum at hand, if it has one yet. */
  private int[] termOfVariable = new int[16];

  ExpressionResolver(VariableTable variables) {
    this.variables = variables;
    List<Variable> list = variables.list();
    names = index -> list.get(index).name();
  }

  /** Returns the parameters, in the order of their first mention. */
  List<Parameter> parameters() {
    return List.copyOf(parameters.values());
  }

  Expression resolve(Linear expression) {
    Sum sum = Sum.empty();
    for (LinearParts.Term term : LinearParts.terms(expression)) {
      if (term.variable == null) {
        sum.plus(term.coefficient);
      } else {
        variables.declare(term.variable);
        sum.plus(term.coefficient, term.variable.name());
      }
    }
    return resolve(sum);
  }

  Expression resolve(Sum sum) {
    Entries entries = new Entries(sum.variables.size(), names);
    for (int given = 0; given < sum.variables.size(); given++) {
      int index = variables.use(sum.variables.get(given));
      if (index >= termOfVariable.length) {
        termOfVariable = Arrays.copyOf(termOfVariable, 2 * index);
      }
      if (!entries.holds(termOfVariable[index], index)) {
        termOfVariable[index] = entries.size();
      }
      Quantity quantity = sum.quantity(given);
      entries.add(termOfVariable[index], index, sum.coefficients.get(given), quantity);
      if (quantity != null) {
        mention(quantity);
      }
    }
    if (sum.constants == null) {
      return entries.toExpression(sum.constant, null);
    }
    Quantity constant = Quantity.sum(sum.constants).plus(Quantity.of(sum.constant));
    mention(constant);
    return entries.toExpression(constant.value(), Expression.unlessLiteral(constant));
  }

  Expression resolve(Quantity constant) {
    mention(constant);
    return Expression.of(constant);
  }

  void mention(Quantity quantity) {
    for (int index = 0; index < quantity.parameterCount(); index++) {
      Parameter parameter = quantity.parameter(index);
      if (!parameters.containsKey(parameter.name())) {
        parameter.factors().forEach(factor -> mention(factor.quantity()));
      }
      Parameter known = parameters.putIfAbsent(parameter.name(), parameter);
      if (known != null) {
        known.requireSame(parameter);
      }
    }
  }
}
