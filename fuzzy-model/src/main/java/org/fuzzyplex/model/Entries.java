package org.fuzzyplex.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.fuzzyplex.number.FuzzyNumber;
import org.jspecify.annotations.Nullable;

/**
 * Sums the entries of one expression. Those that hold parameters are netted once, at the end, and
 * an expression with none pays nothing for them.
 */
final class Entries {
  private final int[] variables;
  private final FuzzyNumber[] literals;
  private final IntFunction<String> names;
  private @Nullable Map<Integer, List<Quantity>> withParameters;
  private int size;

  Entries(int capacity, IntFunction<String> names) {
    this.names = names;
    variables = new int[capacity];
    literals = new FuzzyNumber[capacity];
  }

  int size() {
    return size;
  }

  /** Returns whether that term exists and is the variable's. */
  boolean holds(int term, int variable) {
    return term < size && variables[term] == variable;
  }

  /**
   * Adds to a term, or appends one if the term is {@link #size}.
   *
   * @param quantity what the value is made of, or null if it is a literal
   */
  void add(int term, int variable, FuzzyNumber value, @Nullable Quantity quantity) {
    FuzzyNumber literal = quantity == null ? value : FuzzyNumber.ZERO;
    if (term == size) {
      variables[size] = variable;
      literals[size++] = literal;
    } else if (quantity == null) {
      literals[term] = literals[term].plus(literal);
    }
    if (quantity != null) {
      if (withParameters == null) {
        withParameters = new HashMap<>();
      }
      withParameters.computeIfAbsent(term, unused -> new ArrayList<>(2)).add(quantity);
    }
  }

  /** Returns the expression. The constant's quantity is null if it is a literal. */
  Expression toExpression(FuzzyNumber constant, @Nullable Quantity constantQuantity) {
    boolean full = size == variables.length;
    FuzzyNumber[] coefficients = full ? literals : Arrays.copyOf(literals, size);
    @Nullable Quantity @Nullable [] quantities = null;
    if (withParameters != null) {
      for (Map.Entry<Integer, List<Quantity>> entry : withParameters.entrySet()) {
        int term = entry.getKey();
        List<Quantity> parts = entry.getValue();
        if (!literals[term].equals(FuzzyNumber.ZERO)) {
          parts.add(Quantity.of(literals[term]));
        }
        Quantity total = parts.size() == 1 ? parts.get(0) : Quantity.sum(parts);
        coefficients[term] = total.value();
        if (total.parameterCount() > 0) {
          quantities = quantities == null ? new Quantity[size] : quantities;
          quantities[term] = total;
        }
      }
    }
    return new Expression(
        full ? variables : Arrays.copyOf(variables, size),
        coefficients,
        quantities,
        constant,
        constantQuantity,
        names);
  }
}
