package org.fuzzyplex.model;

import static com.google.common.base.Preconditions.checkNotNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fuzzyplex.number.FuzzyNumber;
import org.jspecify.annotations.Nullable;

/**
 * Collects the terms of an objective or of one side of a row, by the names of their variables. Like
 * a {@link StringBuilder} it is mutable, and each {@code plus} returns it. It suits a reader of
 * files; to write a model in Java, use {@link Linear}.
 */
public final class Sum {
  final List<String> variables = new ArrayList<>();
  final List<FuzzyNumber> coefficients = new ArrayList<>();
  FuzzyNumber constant = FuzzyNumber.ZERO;

  /** What the coefficients with parameters are made of, by term. Null until there is one. */
  private @Nullable Map<Integer, Quantity> quantities;

  /** The constants with parameters, which {@link #constant} leaves out. Null until there is one. */
  @Nullable List<Quantity> constants;

  private Sum() {}

  /** Starts a sum with no terms. */
  public static Sum empty() {
    return new Sum();
  }

  /** Starts a sum with one term. */
  public static Sum of(FuzzyNumber coefficient, String variable) {
    return empty().plus(coefficient, variable);
  }

  /** Starts a sum with one crisp term. */
  public static Sum of(double coefficient, String variable) {
    return empty().plus(coefficient, variable);
  }

  /** Starts a sum with one term that may hold parameters. */
  public static Sum of(Quantity coefficient, String variable) {
    return empty().plus(coefficient, variable);
  }

  /** Appends a term. Terms of one variable are summed. */
  public Sum plus(FuzzyNumber coefficient, String variable) {
    checkNotNull(coefficient);
    variables.add(checkNotNull(variable));
    coefficients.add(coefficient);
    return this;
  }

  /** Appends a crisp term. */
  public Sum plus(double coefficient, String variable) {
    return plus(FuzzyNumber.crisp(coefficient), variable);
  }

  /** Appends a term that may hold parameters. */
  public Sum plus(Quantity coefficient, String variable) {
    if (coefficient.parameterCount() > 0) {
      if (quantities == null) {
        quantities = new HashMap<>();
      }
      quantities.put(variables.size(), coefficient);
    }
    return plus(coefficient.value(), variable);
  }

  /** Adds a quantity that may hold parameters to the constant. */
  public Sum plus(Quantity quantity) {
    if (quantity.parameterCount() == 0) {
      return plus(quantity.value());
    }
    if (constants == null) {
      constants = new ArrayList<>();
    }
    constants.add(quantity);
    return this;
  }

  /** Adds to the constant. */
  public Sum plus(FuzzyNumber number) {
    checkNotNull(number);
    constant = constant.equals(FuzzyNumber.ZERO) ? number : constant.plus(number);
    return this;
  }

  /**
   * Returns the terms so far as an expression, in which each name stands for a model's variable.
   */
  public Linear toLinear() {
    List<Linear> terms = new ArrayList<>();
    for (int term = 0; term < variables.size(); term++) {
      Quantity quantity = quantity(term);
      Variable variable =
          new Variable(variables.get(term), Variable.Kind.CONTINUOUS, 0, Double.POSITIVE_INFINITY);
      terms.add(variable.times(quantity == null ? Quantity.of(coefficients.get(term)) : quantity));
    }
    Quantity rest =
        Quantity.sum(constants == null ? List.of() : constants).plus(Quantity.of(constant));
    return rest.equals(Quantity.of(0)) ? Linear.sum(terms) : Linear.sum(terms).plus(rest);
  }

  /** Returns what a term's coefficient is made of, or null if it is a literal. */
  @Nullable Quantity quantity(int term) {
    return quantities == null ? null : quantities.get(term);
  }

  @Override
  public String toString() {
    return toLinear().toString();
  }
}
