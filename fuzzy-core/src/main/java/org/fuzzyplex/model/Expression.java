package org.fuzzyplex.model;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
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

  Expression(int[] variables, FuzzyNumber[] coefficients, FuzzyNumber constant) {
    this.variables = variables;
    this.coefficients = coefficients;
    this.constant = constant;
  }

  static Expression of(FuzzyNumber constant) {
    return new Expression(NO_VARIABLES, NO_COEFFICIENTS, constant);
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

  /** Returns whether every number in it is crisp. */
  public boolean isCrisp() {
    for (FuzzyNumber coefficient : coefficients) {
      if (!coefficient.isCrisp()) {
        return false;
      }
    }
    return constant.isCrisp();
  }

  /** Returns the fuzzy value at a crisp plan, which has one value per variable of the model. */
  public FuzzyNumber valueAt(double[] plan) {
    FuzzyNumber sum = constant;
    for (int term = 0; term < variables.length; term++) {
      if (plan[variables[term]] != 0) {
        sum = sum.plus(coefficients[term].times(plan[variables[term]]));
      }
    }
    return sum;
  }

  Expression withConstant(FuzzyNumber newConstant) {
    return new Expression(variables, coefficients, newConstant);
  }

  Expression mapCoefficients(UnaryOperator<FuzzyNumber> change) {
    FuzzyNumber[] changed = new FuzzyNumber[size()];
    Arrays.setAll(changed, term -> change.apply(coefficients[term]));
    return new Expression(variables, changed, constant);
  }

  /** Returns this with other coefficients for some variables; those that it lacks come last. */
  Expression withCoefficients(Map<Integer, FuzzyNumber> byVariable) {
    Map<Integer, FuzzyNumber> unused = new LinkedHashMap<>(byVariable);
    FuzzyNumber[] changed = Arrays.copyOf(coefficients, size() + unused.size());
    for (int term = 0; term < size(); term++) {
      changed[term] = Objects.requireNonNullElse(unused.remove(variables[term]), changed[term]);
    }
    int[] extended = Arrays.copyOf(variables, size() + unused.size());
    int count = size();
    for (Map.Entry<Integer, FuzzyNumber> added : unused.entrySet()) {
      extended[count] = added.getKey();
      changed[count++] = added.getValue();
    }
    return new Expression(extended, Arrays.copyOf(changed, count), constant);
  }

  /** Returns the terms of this less those of the other, without either constant. */
  Expression termsMinus(Expression other) {
    if (other.size() == 0) {
      return new Expression(variables, coefficients, FuzzyNumber.ZERO);
    }
    int[] merged = Arrays.copyOf(variables, size() + other.size());
    FuzzyNumber[] sums = Arrays.copyOf(coefficients, merged.length);
    Map<Integer, Integer> termOf = new HashMap<>();
    for (int term = 0; term < size(); term++) {
      termOf.put(variables[term], term);
    }
    int count = size();
    for (int term = 0; term < other.size(); term++) {
      Integer existing = termOf.get(other.variables[term]);
      if (existing == null) {
        merged[count] = other.variables[term];
        sums[count++] = other.coefficients[term].negate();
      } else {
        sums[existing] = sums[existing].minus(other.coefficients[term]);
      }
    }
    return new Expression(
        Arrays.copyOf(merged, count), Arrays.copyOf(sums, count), FuzzyNumber.ZERO);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Expression that
        && Arrays.equals(variables, that.variables)
        && Arrays.equals(coefficients, that.coefficients)
        && constant.equals(that.constant);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(variables) + Arrays.hashCode(coefficients);
  }

  @Override
  public String toString() {
    StringJoiner text = new StringJoiner(" + ");
    for (int term = 0; term < size(); term++) {
      text.add(coefficients[term] + " #" + variables[term]);
    }
    return text.add(constant.toString()).toString();
  }
}
