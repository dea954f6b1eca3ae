package org.fuzzyplex.model;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A figure of the user's own, which a result gives for its plan: a linear expression, or the ratio
 * of two. It has no effect on the plan. Immutable.
 */
public final class ReportedFigure {
  private final String name;
  private final Expression numerator;
  private final @Nullable Expression denominator;

  ReportedFigure(String name, Expression numerator, @Nullable Expression denominator) {
    this.name = name;
    this.numerator = numerator;
    this.denominator = denominator;
  }

  /** Returns the name, unique among the model's figures. */
  public String name() {
    return name;
  }

  /** Returns the expression, or the upper one of a ratio. */
  public Expression numerator() {
    return numerator;
  }

  /** Returns the lower expression of a ratio. */
  public Optional<Expression> denominator() {
    return Optional.ofNullable(denominator);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ReportedFigure that
        && name.equals(that.name)
        && numerator.equals(that.numerator)
        && Objects.equals(denominator, that.denominator);
  }

  @Override
  public int hashCode() {
    return Objects.hash(name, numerator, denominator);
  }

  @Override
  public String toString() {
    return name
        + ": "
        + (denominator == null ? numerator : "(" + numerator + ") / (" + denominator + ")");
  }
}
