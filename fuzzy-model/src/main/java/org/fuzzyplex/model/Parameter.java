package org.fuzzyplex.model;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.fuzzyplex.number.FuzzyNumber;
import org.jspecify.annotations.Nullable;

/**
 * An uncertain quantity with a name. It is one quantity, however often a model uses it: buying and
 * selling at one price leaves only the difference at risk, and a simulation draws it once.
 * Immutable; two are equal when their names and values are.
 *
 * <pre>{@code
 * Parameter barley = Parameter.of("barley", FuzzyNumber.triangle(180, 190, 215));
 * builder.minimize("cost", dairy.times(barley).plus(beef.times(barley.times(1.1))));
 * }</pre>
 *
 * <p>A product or quotient of parameters is a parameter too, named as in {@code price*yield}. It
 * keeps its {@link #factors}, and is never uncertain apart from them.
 */
public final class Parameter implements Quantity {
  private final String name;
  private final FuzzyNumber value;

  private final List<Factor> factors;
  private final @Nullable Observations observations;

  /**
   * One factor of a product.
   *
   * @param quantity a parameter that is no product, or a sum whose literal is crisp
   * @param divides whether it is a divisor
   */
  public record Factor(Quantity quantity, boolean divides) {
    /** Refuses a null quantity. */
    public Factor {
      Objects.requireNonNull(quantity);
    }
  }

  Parameter(String name, FuzzyNumber value, List<Factor> factors) {
    this(name, value, factors, null);
  }

  Parameter(
      String name, FuzzyNumber value, List<Factor> factors, @Nullable Observations observations) {
    this.observations = observations;
    this.name = name;
    this.value = Objects.requireNonNull(value);
    this.factors = factors;
  }

  /**
   * Returns the parameter of that name and value.
   *
   * @throws InputException if the name is empty
   */
  public static Parameter of(String name, FuzzyNumber value) {
    if (name.isEmpty()) {
      throw new InputException("a parameter needs a name");
    }
    return new Parameter(name, value, List.of());
  }

  /** Returns the name, unique among a model's parameters. */
  public String name() {
    return name;
  }

  @Override
  public FuzzyNumber value() {
    return value;
  }

  @Override
  public FuzzyNumber literal() {
    return FuzzyNumber.ZERO;
  }

  @Override
  public int parameterCount() {
    return 1;
  }

  @Override
  public Parameter parameter(int index) {
    Objects.checkIndex(index, 1);
    return this;
  }

  @Override
  public double factor(int index) {
    Objects.checkIndex(index, 1);
    return 1;
  }

  /** Returns the observations that it is drawn from, under its name, if it is observed. */
  public Optional<Observations> observations() {
    return Optional.ofNullable(observations);
  }

  /** Returns whether it is a product or a quotient of other parameters. */
  public boolean isProduct() {
    return !factors.isEmpty();
  }

  /** Returns the factors of a product, and none for any other parameter. */
  public List<Factor> factors() {
    return factors;
  }

  /** Returns the parameters that it is made of and that are no products: itself, if it is none. */
  public List<Parameter> bases() {
    if (!isProduct()) {
      return List.of(this);
    }
    Set<Parameter> bases = new LinkedHashSet<>();
    for (Factor factor : factors) {
      for (int index = 0; index < factor.quantity.parameterCount(); index++) {
        bases.addAll(factor.quantity.parameter(index).bases());
      }
    }
    return List.copyOf(bases);
  }

  /** Returns its value where each of its {@link #bases} takes the given one, as in a draw. */
  public double at(ToDoubleFunction<Parameter> point) {
    double product = isProduct() ? 1 : point.applyAsDouble(this);
    for (Factor factor : factors) {
      double part = at(factor.quantity, point);
      product = factor.divides ? product / part : product * part;
    }
    return product;
  }

  /** Returns its derivative by one base, where each of its {@link #bases} takes the given value. */
  public double slope(Parameter base, ToDoubleFunction<Parameter> point) {
    Objects.requireNonNull(base);
    Objects.requireNonNull(point);
    double product = 1;
    double slope = !isProduct() && equals(base) ? 1 : 0;
    for (Factor factor : factors) {
      Quantity sum = factor.quantity;
      double part = at(sum, point);
      double change = 0;
      for (int index = 0; index < sum.parameterCount(); index++) {
        change += sum.factor(index) * sum.parameter(index).slope(base, point);
      }
      slope =
          factor.divides
              ? (slope - product * change / part) / part
              : slope * part + product * change;
      product = factor.divides ? product / part : product * part;
    }
    return slope;
  }

  private static double at(Quantity sum, ToDoubleFunction<Parameter> point) {
    double total = sum.literal().a();
    for (int index = 0; index < sum.parameterCount(); index++) {
      total += sum.factor(index) * sum.parameter(index).at(point);
    }
    return total;
  }

  /** Refuses a parameter of the same name with another value. */
  void requireSame(Parameter namesake) {
    if (!equals(namesake)) {
      throw new InputException(
          "the parameter " + name + " cannot be both " + value + " and " + namesake.value);
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof Parameter that && name.equals(that.name) && value.equals(that.value));
  }

  @Override
  public int hashCode() {
    return name.hashCode();
  }

  /** Returns the name. */
  @Override
  public String toString() {
    return name;
  }
}
