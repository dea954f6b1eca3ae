package org.fuzzyplex.model;

import java.util.List;
import java.util.Objects;
import org.fuzzyplex.number.FuzzyNumber;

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

  /** Returns the fuzzy number that the literal and the multiples add up to. */
  FuzzyNumber value();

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
   * Returns the product. If both are fuzzy it is a multiple of a new parameter, named as in {@code
   * price*yield}, or a literal if either holds a fuzzy literal. Its support and core are exact, and
   * the sides of a product of trapezoids are drawn straight.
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
   * Returns an equal value that is one and the same quantity wherever it is used. A fuzzy literal,
   * or a product, becomes the parameter of that name. Multiples of other parameters stay as they
   * are, and so does a crisp value.
   */
  default Quantity named(String name) {
    return Combination.named(this, Objects.requireNonNull(name));
  }
}
