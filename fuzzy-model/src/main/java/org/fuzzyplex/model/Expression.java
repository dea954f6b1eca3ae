package org.fuzzyplex.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.fuzzyplex.number.FuzzyNumber;
import org.jspecify.annotations.Nullable;

/** Σ ãⱼxⱼ plus a constant, within a model. Immutable; each variable has at most one term. */
public final class Expression {
  private static final int[] NO_VARIABLES = {};
  private static final FuzzyNumber[] NO_COEFFICIENTS = {};

  private final int[] variables;
  private final FuzzyNumber[] coefficients;
  private final FuzzyNumber constant;

  private final Makeup makeup;

  /** The variables' names by their places, for {@link #toString}. */
  private final IntFunction<String> names;

  /**
   * What the entries with parameters are made of. Expressions without any share one instance, so
   * that they are no larger for it.
   *
   * @param coefficients by term, null for a literal; itself null if all are literals
   * @param constant null for a literal
   */
  private record Makeup(@Nullable Quantity @Nullable [] coefficients, @Nullable Quantity constant) {
    static final Makeup LITERALS = new Makeup(null, null);
  }

  Expression(
      int[] variables,
      FuzzyNumber[] coefficients,
      @Nullable Quantity @Nullable [] quantities,
      FuzzyNumber constant,
      @Nullable Quantity constantQuantity,
      IntFunction<String> names) {
    this.names = names;
    this.variables = variables;
    this.coefficients = coefficients;
    this.constant = constant;
    makeup =
        quantities == null && constantQuantity == null
            ? Makeup.LITERALS
            : new Makeup(quantities, constantQuantity);
  }

  static Expression of(FuzzyNumber constant) {
    return new Expression(NO_VARIABLES, NO_COEFFICIENTS, null, constant, null, index -> "");
  }

  static Expression of(Quantity constant) {
    return new Expression(
        NO_VARIABLES,
        NO_COEFFICIENTS,
        null,
        constant.value(),
        unlessLiteral(constant),
        index -> "");
  }

  static @Nullable Quantity unlessLiteral(Quantity quantity) {
    return quantity.parameterCount() == 0 ? null : quantity;
  }

  /** Returns the count of terms with a variable. */
  public int size() {
    return variables.length;
  }

  /** Returns the place of a term's variable in {@link FuzzyModel#variables}. */
  public int variable(int term) {
    return variables[term];
  }

  /** Returns a term's coefficient. */
  public FuzzyNumber coefficient(int term) {
    return coefficients[term];
  }

  /** Returns the term without a variable. */
  public FuzzyNumber constant() {
    return constant;
  }

  /** Returns a term's coefficient by its parameters. */
  public Quantity quantity(int term) {
    Quantity quantity = quantityOrNull(term);
    return quantity == null ? Quantity.of(coefficients[term]) : quantity;
  }

  /** Returns the constant by its parameters. */
  public Quantity constantQuantity() {
    return makeup.constant == null ? Quantity.of(constant) : makeup.constant;
  }

  /** Returns whether a coefficient or the constant holds a parameter. */
  public boolean hasParameters() {
    return makeup.coefficients != null || makeup.constant != null;
  }

  /** Returns whether every number in it is crisp. */
  public boolean isCrisp() {
    for (FuzzyNumber coefficient : coefficients) {
      if (!coefficient.isCrisp()) {
        return false;
      }
    }
    return constant.isCrisp();
  }

  /**
   * Returns the fuzzy value at a crisp plan, which has one value per variable of the model. Each
   * parameter counts once, with its net weight.
   */
  public FuzzyNumber valueAt(double[] plan) {
    if (hasParameters()) {
      return quantityAt(plan).value();
    }
    FuzzyNumber sum = constant;
    for (int term = 0; term < variables.length; term++) {
      if (plan[variables[term]] != 0) {
        sum = sum.plus(coefficients[term].times(plan[variables[term]]));
      }
    }
    return sum;
  }

  /** Returns the value at a crisp plan by its parameters, whose factors are their net weights. */
  public Quantity quantityAt(double[] plan) {
    List<Quantity> parts = new ArrayList<>();
    parts.add(constantQuantity());
    for (int term = 0; term < variables.length; term++) {
      if (plan[variables[term]] != 0) {
        parts.add(quantity(term).times(plan[variables[term]]));
      }
    }
    return Quantity.sum(parts);
  }

  private @Nullable Quantity quantityOrNull(int term) {
    return makeup.coefficients == null ? null : makeup.coefficients[term];
  }

  Expression withConstant(Quantity newConstant) {
    return new Expression(
        variables,
        coefficients,
        makeup.coefficients,
        newConstant.value(),
        unlessLiteral(newConstant),
        names);
  }

  Expression mapCoefficients(UnaryOperator<Quantity> change) {
    Entries changed = new Entries(size(), names);
    for (int term = 0; term < size(); term++) {
      Quantity quantity = change.apply(quantity(term));
      changed.add(term, variables[term], quantity.value(), unlessLiteral(quantity));
    }
    return changed.toExpression(constant, makeup.constant);
  }

  Expression mapEntries(UnaryOperator<Quantity> change) {
    return mapCoefficients(change).withConstant(change.apply(constantQuantity()));
  }

  /** Returns this with other coefficients for some variables; those that it lacks come last. */
  Expression withCoefficients(Map<Integer, Quantity> byVariable, List<Variable> all) {
    Map<Integer, Quantity> unused = new LinkedHashMap<>(byVariable);
    Entries changed = new Entries(size() + unused.size(), index -> all.get(index).name());
    for (int term = 0; term < size(); term++) {
      Quantity replacement = unused.remove(variables[term]);
      if (replacement == null) {
        changed.add(term, variables[term], coefficients[term], quantityOrNull(term));
      } else {
        changed.add(term, variables[term], replacement.value(), unlessLiteral(replacement));
      }
    }
    unused.forEach(
        (variable, value) ->
            changed.add(changed.size(), variable, value.value(), unlessLiteral(value)));
    return changed.toExpression(constant, makeup.constant);
  }

  /** Returns the terms of this less those of the other, without either constant. */
  Expression termsMinus(Expression other) {
    if (other.size() == 0) {
      return makeup.constant == null && constant.equals(FuzzyNumber.ZERO)
          ? this
          : new Expression(
              variables, coefficients, makeup.coefficients, FuzzyNumber.ZERO, null, names);
    }
    Entries merged = new Entries(size() + other.size(), other.names);
    Map<Integer, Integer> termOf = new HashMap<>();
    for (int term = 0; term < size(); term++) {
      termOf.put(variables[term], term);
      merged.add(term, variables[term], coefficients[term], quantityOrNull(term));
    }
    for (int term = 0; term < other.size(); term++) {
      Quantity quantity = other.quantityOrNull(term);
      merged.add(
          termOf.getOrDefault(other.variables[term], merged.size()),
          other.variables[term],
          other.coefficients[term].negate(),
          quantity == null ? null : quantity.times(-1));
    }
    return merged.toExpression(FuzzyNumber.ZERO, null);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Expression that
        && Arrays.equals(variables, that.variables)
        && Arrays.equals(coefficients, that.coefficients)
        && Arrays.equals(makeup.coefficients, that.makeup.coefficients)
        && constant.equals(that.constant)
        && Objects.equals(makeup.constant, that.makeup.constant);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(variables) + Arrays.hashCode(coefficients);
  }

  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    for (int term = 0; term < size(); term++) {
      LinearParts.append(text, quantity(term), names.apply(variables[term]));
    }
    if (size() == 0 || makeup.constant != null || !constant.equals(FuzzyNumber.ZERO)) {
      LinearParts.append(text, constantQuantity(), "");
    }
    return text.toString();
  }
}
