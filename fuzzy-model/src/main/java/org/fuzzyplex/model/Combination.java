package org.fuzzyplex.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.fuzzyplex.number.FuzzyNumber;
import org.jspecify.annotations.Nullable;

/** Every {@link Quantity} but a bare parameter, and the linear arithmetic of them all. */
final class Combination implements Quantity {
  private static final Parameter[] NO_PARAMETERS = {};
  private static final double[] NO_FACTORS = {};

  private final FuzzyNumber literal;
  private final Parameter[] parameters;
  private final double[] factors;
  private final FuzzyNumber value;

  private record Multiple(Parameter parameter, double factor) {}

  private Combination(FuzzyNumber literal, Parameter[] parameters, double[] factors) {
    this.literal = literal;
    this.parameters = parameters;
    this.factors = factors;
    boolean holdsProduct = false;
    FuzzyNumber total = literal;
    for (int index = 0; index < parameters.length; index++) {
      total = add(total, parameters[index].value().times(factors[index]));
      holdsProduct |= parameters[index].isProduct();
    }
    value = holdsProduct && parameters.length > 1 ? CornerRange.narrow(this, total) : total;
  }

  static Quantity literal(FuzzyNumber literal) {
    return new Combination(Objects.requireNonNull(literal), NO_PARAMETERS, NO_FACTORS);
  }

  static Quantity scaled(Quantity quantity, double factor) {
    if (factor == 1) {
      return quantity;
    }
    List<Multiple> multiples = new ArrayList<>(quantity.parameterCount());
    collect(quantity, factor, multiples);
    return of(quantity.literal().times(factor), multiples);
  }

  static Quantity sum(List<? extends Quantity> quantities) {
    FuzzyNumber literal = FuzzyNumber.ZERO;
    List<Multiple> multiples = new ArrayList<>();
    for (Quantity quantity : quantities) {
      literal = add(literal, quantity.literal());
      collect(quantity, 1, multiples);
    }
    return of(literal, multiples);
  }

  static Quantity named(Quantity quantity, String name) {
    if (quantity.literal().isCrisp()) {
      return quantity;
    }
    List<Multiple> multiples = new ArrayList<>();
    collect(quantity, 1, multiples);
    multiples.add(new Multiple(Parameter.of(name, quantity.literal()), 1));
    return of(FuzzyNumber.ZERO, multiples);
  }

  private static void collect(Quantity quantity, double scale, List<Multiple> multiples) {
    for (int index = 0; index < quantity.parameterCount(); index++) {
      multiples.add(new Multiple(quantity.parameter(index), scale * quantity.factor(index)));
    }
  }

  /** Nets the multiples of each parameter, and drops those that cancel to within rounding. */
  private static Quantity of(FuzzyNumber literal, List<Multiple> multiples) {
    // The JVM's class archive cannot hold the lambdas of Comparator's own factories.
    multiples.sort(
        (first, second) -> first.parameter().name().compareTo(second.parameter().name()));
    Parameter[] parameters = new Parameter[multiples.size()];
    double[] factors = new double[parameters.length];
    int count = 0;
    for (int next = 0; next < parameters.length; ) {
      Parameter parameter = multiples.get(next).parameter();
      double net = 0;
      double size = 0;
      while (next < parameters.length
          && multiples.get(next).parameter().name().equals(parameter.name())) {
        Multiple multiple = multiples.get(next++);
        parameter.requireSame(multiple.parameter());
        net += multiple.factor();
        size += Math.abs(multiple.factor());
      }
      if (!Double.isFinite(net) || Math.abs(net) > Tolerances.ROUNDING * size) {
        parameters[count] = parameter;
        factors[count++] = net;
      }
    }
    if (count == 1 && factors[0] == 1 && literal.equals(FuzzyNumber.ZERO)) {
      return parameters[0];
    }
    return new Combination(
        literal, Arrays.copyOf(parameters, count), Arrays.copyOf(factors, count));
  }

  /** Adding to zero would turn a curved number into a sum of shapes, which prints differently. */
  private static FuzzyNumber add(FuzzyNumber first, FuzzyNumber second) {
    if (first.equals(FuzzyNumber.ZERO)) {
      return second;
    }
    return second.equals(FuzzyNumber.ZERO) ? first : first.plus(second);
  }

  @Override
  public FuzzyNumber value() {
    return value;
  }

  @Override
  public FuzzyNumber literal() {
    return literal;
  }

  @Override
  public int parameterCount() {
    return parameters.length;
  }

  @Override
  public Parameter parameter(int index) {
    return parameters[index];
  }

  @Override
  public double factor(int index) {
    return factors[index];
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Combination that
        && literal.equals(that.literal)
        && Arrays.equals(parameters, that.parameters)
        && Arrays.equals(factors, that.factors);
  }

  @Override
  public int hashCode() {
    return Objects.hash(literal, Arrays.hashCode(parameters), Arrays.hashCode(factors));
  }

  /** Returns text such as {@code 1.1*barley - wheat + 5}. */
  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    for (int index = 0; index < parameters.length; index++) {
      appendSign(text, factors[index] < 0);
      double size = Math.abs(factors[index]);
      text.append(size == 1 ? "" : FuzzyNumber.crisp(size) + "*").append(parameters[index]);
    }
    if (text.isEmpty() || !literal.equals(FuzzyNumber.ZERO)) {
      boolean negative = literal.isCrisp() && literal.a() < 0;
      appendSign(text, negative);
      text.append(negative ? literal.negate() : literal);
    }
    return text.toString();
  }

  private static void appendSign(StringBuilder text, boolean negative) {
    if (text.isEmpty()) {
      text.append(negative ? "-" : "");
    } else {
      text.append(negative ? " - " : " + ");
    }
  }
}
