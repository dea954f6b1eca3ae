package org.fuzzyplex.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.fuzzyplex.number.FuzzyNumber;

/**
 * A linear expression: variables times crisp or fuzzy coefficients, plus a constant. A {@link
 * Variable} is the simplest one. Immutable, so one expression can serve in many rows.
 *
 * <pre>{@code
 * Linear hours = Linear.sum(products, p -> make.at(p).times(hoursPerUnit.get(p)));
 * builder.require("assembly", hours.minus(overtime).atMost(FuzzyNumber.triangle(38, 40, 41)));
 * }</pre>
 *
 * <p>Adding takes constant time, so a long sum may be built in a loop. Multiplying takes time
 * linear in the count of terms. A number that is not finite is an {@link IllegalArgumentException}.
 */
public sealed interface Linear permits Variable, LinearParts {
  /** Returns a crisp constant. */
  static Linear of(double constant) {
    return of(Quantity.of(constant));
  }

  /** Returns a fuzzy constant. */
  static Linear of(FuzzyNumber constant) {
    return of(Quantity.of(constant));
  }

  /** Returns a constant that may hold parameters. */
  static Linear of(Quantity constant) {
    return new LinearParts.Term(Objects.requireNonNull(constant), null);
  }

  /** Returns the sum of the expressions, which is zero if there are none. */
  static Linear sum(Iterable<? extends Linear> terms) {
    return sum(terms, term -> term);
  }

  /** Returns the sum of one expression for each item. */
  static <T> Linear sum(Iterable<T> items, Function<? super T, ? extends Linear> term) {
    Objects.requireNonNull(term);
    List<Linear> parts = new ArrayList<>();
    for (T item : items) {
      parts.add(term.apply(item));
    }
    return new LinearParts.Group(List.copyOf(parts));
  }

  /** Returns the sum. */
  default Linear plus(Linear other) {
    return new LinearParts.Group(List.of(this, other));
  }

  /** Returns this plus a crisp constant. */
  default Linear plus(double constant) {
    return plus(of(constant));
  }

  /** Returns this plus a fuzzy constant. */
  default Linear plus(FuzzyNumber constant) {
    return plus(of(constant));
  }

  /** Returns this plus a constant that may hold parameters. */
  default Linear plus(Quantity constant) {
    return plus(of(constant));
  }

  /**
   * Returns the difference. A fuzzy literal that stands in both does not cancel; a parameter does.
   */
  default Linear minus(Linear other) {
    return plus(other.times(-1));
  }

  /** Returns this less a crisp constant. */
  default Linear minus(double constant) {
    return minus(of(constant));
  }

  /** Returns this less a fuzzy constant. */
  default Linear minus(FuzzyNumber constant) {
    return minus(of(constant));
  }

  /** Returns this less a constant that may hold parameters. */
  default Linear minus(Quantity constant) {
    return minus(of(constant));
  }

  /** Returns a crisp multiple. */
  default Linear times(double factor) {
    return times(Quantity.of(factor));
  }

  /**
   * Returns this with each coefficient, and the constant, times a fuzzy number. Each product is
   * then uncertain on its own; a {@link Parameter} as the factor keeps them tied.
   */
  default Linear times(FuzzyNumber factor) {
    return times(Quantity.of(factor));
  }

  /** Returns this times a quantity, under the rules of {@link Quantity#times(Quantity)}. */
  default Linear times(Quantity factor) {
    Objects.requireNonNull(factor);
    return this instanceof Variable variable
        ? new LinearParts.Term(factor, variable)
        : LinearParts.map(this, entry -> entry.times(factor));
  }

  /**
   * Returns this with each coefficient, and the constant, replaced by a crisp reading of it, such
   * as {@code FuzzyNumber::mode} or {@code ranking::rank}. A crisp zero stays zero.
   */
  default Linear defuzzified(ToDoubleFunction<FuzzyNumber> reading) {
    Objects.requireNonNull(reading);
    return LinearParts.map(
        this,
        entry ->
            entry.value().equals(FuzzyNumber.ZERO)
                ? Quantity.of(0)
                : Quantity.of(reading.applyAsDouble(entry.value())));
  }

  /** Returns the condition {@code this ≤ limit}. */
  default Condition atMost(Linear limit) {
    return new Condition(this, Relation.AT_MOST, limit);
  }

  /** Returns the condition {@code this ≤ limit}. */
  default Condition atMost(double limit) {
    return atMost(of(limit));
  }

  /** Returns the condition {@code this ≤ limit}. */
  default Condition atMost(FuzzyNumber limit) {
    return atMost(of(limit));
  }

  /** Returns the condition {@code this ≤ limit}. */
  default Condition atMost(Quantity limit) {
    return atMost(of(limit));
  }

  /** Returns the condition {@code this ≥ limit}. */
  default Condition atLeast(Linear limit) {
    return new Condition(this, Relation.AT_LEAST, limit);
  }

  /** Returns the condition {@code this ≥ limit}. */
  default Condition atLeast(double limit) {
    return atLeast(of(limit));
  }

  /** Returns the condition {@code this ≥ limit}. */
  default Condition atLeast(FuzzyNumber limit) {
    return atLeast(of(limit));
  }

  /** Returns the condition {@code this ≥ limit}. */
  default Condition atLeast(Quantity limit) {
    return atLeast(of(limit));
  }

  /** Returns the condition {@code this = value}. */
  default Condition equalTo(Linear value) {
    return new Condition(this, Relation.EQUAL, value);
  }

  /** Returns the condition {@code this = value}. */
  default Condition equalTo(double value) {
    return equalTo(of(value));
  }

  /** Returns the condition {@code this = value}. */
  default Condition equalTo(FuzzyNumber value) {
    return equalTo(of(value));
  }

  /** Returns the condition {@code this = value}. */
  default Condition equalTo(Quantity value) {
    return equalTo(of(value));
  }

  /** Returns the condition {@code lower ≤ this ≤ upper}. */
  default Condition between(double lower, double upper) {
    return between(Quantity.of(lower), Quantity.of(upper));
  }

  /** Returns the condition {@code lower ≤ this ≤ upper}. */
  default Condition between(FuzzyNumber lower, FuzzyNumber upper) {
    return between(Quantity.of(lower), Quantity.of(upper));
  }

  /** Returns the condition {@code lower ≤ this ≤ upper}. */
  default Condition between(Quantity lower, Quantity upper) {
    return new Condition(lower, this, upper);
  }
}
