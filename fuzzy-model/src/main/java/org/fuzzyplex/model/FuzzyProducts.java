package org.fuzzyplex.model;

import com.google.common.primitives.Doubles;
import java.util.function.DoubleBinaryOperator;
import org.fuzzyplex.number.FuzzyNumber;

/**
 * Products and quotients of quantities. One of two fuzzy values is not linear in them, so it is a
 * parameter of its own. Its name is made from theirs, and so the same product is the same parameter
 * wherever it is written.
 */
final class FuzzyProducts {
  /** The steps between the levels at which a result with curved sides is exact. */
  private static final int CURVED_STEPS = 16;

  private static final Quantity ONE = Quantity.of(1);

  /** A quantity as factor × rest, so that 2a × 3b is a multiple of a*b. */
  private record Factored(double factor, Quantity rest) {
    static Factored of(Quantity quantity) {
      if (quantity.value().isCrisp()) {
        return new Factored(quantity.value().a(), ONE);
      }
      return quantity.parameterCount() == 1 && quantity.literal().equals(FuzzyNumber.ZERO)
          ? new Factored(quantity.factor(0), quantity.parameter(0))
          : new Factored(1, quantity);
    }

    String name(boolean divisor) {
      boolean bare =
          rest instanceof Parameter parameter ? !(divisor && parameter.derived) : rest.equals(ONE);
      return bare ? rest.toString() : "(" + rest + ")";
    }
  }

  private FuzzyProducts() {}

  static Quantity product(Quantity first, Quantity second) {
    boolean firstIsFactor =
        first.value().isCrisp() && (!second.value().isCrisp() || first.parameterCount() == 0);
    if (firstIsFactor) {
      return second.times(first.value().a());
    }
    if (second.value().isCrisp()) {
      return first.times(second.value().a());
    }
    Factored left = Factored.of(first);
    Factored right = Factored.of(second);
    String one = left.name(false);
    String other = right.name(false);
    String name = one.compareTo(other) <= 0 ? one + "*" + other : other + "*" + one;
    return derive(name, left, right, (a, b) -> a * b).times(left.factor() * right.factor());
  }

  static Quantity quotient(Quantity dividend, Quantity divisor) {
    if (divisor.value().support().contains(0)) {
      throw new IllegalArgumentException("cannot divide by " + divisor + ", which may be zero");
    }
    if (divisor.value().isCrisp()) {
      return dividend.times(1 / divisor.value().a());
    }
    Factored above = Factored.of(dividend);
    Factored below = Factored.of(divisor);
    if (above.rest().equals(below.rest()) && above.rest().literal().isCrisp()) {
      return Quantity.of(above.factor() / below.factor());
    }
    String name = above.name(false) + "/" + below.name(true);
    return derive(name, above, below, (a, b) -> a / b).times(above.factor() / below.factor());
  }

  private static Quantity derive(
      String name, Factored left, Factored right, DoubleBinaryOperator operation) {
    FuzzyNumber value = byCuts(left.rest().value(), right.rest().value(), operation);
    return left.rest().literal().isCrisp() && right.rest().literal().isCrisp()
        ? new Parameter(name, value, true)
        : Quantity.of(value);
  }

  /** Applies interval arithmetic to the cuts: to the support and core alone of two trapezoids. */
  private static FuzzyNumber byCuts(FuzzyNumber x, FuzzyNumber y, DoubleBinaryOperator operation) {
    int steps = x.isTrapezoid() && y.isTrapezoid() ? 1 : CURVED_STEPS;
    double[] points = new double[2 * steps + 2];
    for (int step = 0; step <= steps; step++) {
      double level = (double) step / steps;
      double[] corners = {
        operation.applyAsDouble(x.lowerAt(level), y.lowerAt(level)),
        operation.applyAsDouble(x.lowerAt(level), y.upperAt(level)),
        operation.applyAsDouble(x.upperAt(level), y.lowerAt(level)),
        operation.applyAsDouble(x.upperAt(level), y.upperAt(level))
      };
      points[step] = Doubles.min(corners);
      points[points.length - 1 - step] = Doubles.max(corners);
    }
    return FuzzyNumber.polygon(points).withHeight(Math.min(x.height(), y.height()));
  }
}
