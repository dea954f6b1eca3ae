package org.fuzzyplex.model;

import java.util.Objects;
import org.fuzzyplex.number.FuzzyNumber;
import org.jspecify.annotations.Nullable;

/**
 * An uncertain quantity with a name. It is one quantity, however often a model uses it: buying and
 * selling at one price leaves only the difference at risk, and a simulation draws it once.
 * Immutable; two are equal when their names and values are.
 *
 * <pre>{@code
 * Parameter barley = Parameter.of("barley", FuzzyNumber.triangle(180, 190, 215));
 * builder.minimize("cost", Sum.of(barley, "dairy").plus(barley.times(1.1), "beef"));
 * }</pre>
 */
public final class Parameter implements Quantity {
  private final String name;
  private final FuzzyNumber value;

  /** Whether arithmetic made up the name, as for a product. */
  final boolean derived;

  Parameter(String name, FuzzyNumber value, boolean derived) {
    this.name = name;
    this.value = Objects.requireNonNull(value);
    this.derived = derived;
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
    return new Parameter(name, value, false);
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
