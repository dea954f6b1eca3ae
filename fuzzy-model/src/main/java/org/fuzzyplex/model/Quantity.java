package org.fuzzyplex.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.fuzzyplex.number.FuzzyNumber;
import org.fuzzyplex.number.Interval;

/**
 * An entry of a model: a literal plus crisp multiples of {@link Parameter parameters}. Immutable.
 *
 * <p>Its arithmetic knows which parameter is which, so {@code price.minus(price)} is zero, where
 * the same difference of fuzzy numbers is twice as wide as the price. Literals have no name, and
 * each counts as a quantity of its own. An operation throws {@link IllegalArgumentException} if its
 * result is not finite, and {@link InputException} for two values under one name.
 */
public sealed interface Quantity permits Parameter, Combination {
  /** Returns a literal. */
  static Quantity of(FuzzyNumber literal) {
    return Combination.literal(literal);
  }

  /** Returns a crisp literal. */
  static Quantity of(double literal) {
    return of(FuzzyNumber.crisp(literal));
  }

  /** Returns the sum of many quantities, in time O(n log n) for n multiples in all. */
  static Quantity sum(List<? extends Quantity> quantities) {
    return Combination.sum(quantities);
  }

  /**
   * Returns the fuzzy number that the literal and the multiples add up to. Where it holds products,
   * its support and core are their {@linkplain #cut cuts}, and the sides between are drawn
   * straight, or through 17 levels if a factor is no trapezoid.
   */
  FuzzyNumber value();

  /**
   * Returns the range of its values while each parameter stays within its cut at a level from 0 to
   * 1. A parameter that stands in several products takes one value in all of them.
   */
  default Interval cut(double level) {
    return CornerRange.of(this, level).interval();
  }

  /**
   * Returns whether its support is known to be attained. If too many products are linked to try
   * their corners, or a factor repeats, the cuts may be wider than the truth, and never narrower.
   */
  default boolean isExact() {
    return CornerRange.of(this, 0).exact();
  }

  /** Returns the part that belongs to no parameter. */
  FuzzyNumber literal();

  /** Returns the count of its parameters. They are in the order of their names. */
  int parameterCount();

  /** Returns one of its parameters, counted from 0. */
  Parameter parameter(int index);

  /** Returns how many times it holds that parameter, which is never zero. */
  double factor(int index);

  /** Returns the sum. */
  default Quantity plus(Quantity other) {
    return sum(List.of(this, other));
  }

  /** Returns the difference. */
  default Quantity minus(Quantity other) {
    return plus(other.times(-1));
  }

  /** Returns a crisp multiple. */
  default Quantity times(double factor) {
    return Combination.scaled(this, factor);
  }

  /**
   * Returns the product. Sums are multiplied out, and each product of parameters is a {@link
   * Parameter} that keeps its factors. A product of two literals is a literal. A fuzzy literal that
   * multiplies a parameter becomes a parameter with a made-up name, unless it was {@link #named}.
   */
  default Quantity times(Quantity other) {
    return FuzzyProducts.product(this, other);
  }

  /**
   * Returns the quotient, under the rules of {@link #times(Quantity)}.
   *
   * @throws IllegalArgumentException if the divisor may be zero
   */
  default Quantity dividedBy(Quantity divisor) {
    return FuzzyProducts.quotient(this, divisor);
  }

  /**
   * Returns this with each parameter that is no product replaced, and its products computed anew.
   */
  default Quantity with(Function<Parameter, ? extends Quantity> replacement) {
    Objects.requireNonNull(replacement);
    List<Quantity> terms = new ArrayList<>(List.of(of(literal())));
    for (int index = 0; index < parameterCount(); index++) {
      Parameter parameter = parameter(index);
      Quantity term = parameter.isProduct() ? of(1) : replacement.apply(parameter);
      for (Parameter.Factor factor : parameter.factors()) {
        Quantity part = factor.quantity().with(replacement);
        term = factor.divides() ? term.dividedBy(part) : term.times(part);
      }
      terms.add(term.times(factor(index)));
    }
    return sum(terms);
  }

  /**
   * Returns an equal value that is one and the same quantity wherever it is used. A fuzzy literal
   * becomes the parameter of that name. Multiples of other parameters stay as they are, and so does
   * a crisp value.
   */
  default Quantity named(String name) {
    return Combination.named(this, Objects.requireNonNull(name));
  }
}
