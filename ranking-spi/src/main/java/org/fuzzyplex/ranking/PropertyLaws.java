package org.fuzzyplex.ranking;

import java.util.List;
import org.fuzzyplex.number.FuzzyNumber;
import org.fuzzyplex.number.Product;
import org.jspecify.annotations.Nullable;

/** The properties as tests. Each returns the counterexample in words, or null if it is kept. */
final class PropertyLaws {
  /** An exact product is drawn through its cuts at every hundredth level. */
  private static final int PRODUCT_SEGMENTS = 100;

  private static final double[] LOWER_HEIGHTS = {0.5, 0.9, 0.1};

  /** A height has no unit, so beside points of another magnitude rounding hides its effect. */
  private static final double BESIDE_HEIGHT = 1000;

  private final Order order;

  PropertyLaws(Order order) {
    this.order = order;
  }

  /**
   * Tries the property on operands as {@link Samples#operands(OrderProperty)} lays them out.
   *
   * @throws NotApplicableException if the ranking or the property does not speak of them
   */
  @Nullable String counterexample(OrderProperty property, List<FuzzyNumber> operands) {
    FuzzyNumber last = operands.get(operands.size() - 1);
    return switch (property) {
      case INDEPENDENT -> changedByThird(operands, 1);
      case KEEPS_SUMS -> keepsSums(greaterFirst(operands), last);
      case KEEPS_PRODUCTS -> keepsProducts(greaterFirst(operands), last);
      case REVERSES_NEGATION -> reversesNegation(greaterFirst(operands));
      case PREFERS_HEIGHT -> prefersHeight(last);
    };
  }

  private OrderedPair greaterFirst(List<FuzzyNumber> operands) {
    OrderedPair pair = OrderedPair.of(order, operands.get(0), operands.get(1));
    return pair.sign() >= 0 ? pair : OrderedPair.of(order, operands.get(1), operands.get(0));
  }

  /** Tries whether a third number turns the order of two right round. */
  @Nullable String reversal(List<FuzzyNumber> operands) {
    return changedByThird(operands, 2);
  }

  /** Takes by how much the sign of the comparison must change to count. */
  private @Nullable String changedByThird(List<FuzzyNumber> operands, int change) {
    OrderedPair alone = greaterFirst(operands);
    FuzzyNumber third = operands.get(2);
    OrderedPair beside = OrderedPair.of(order, alone.first(), alone.second(), third);
    return Math.abs(beside.sign() - alone.sign()) < change
        ? null
        : "%s: %s, but beside C = %s, %s"
            .formatted(alone.names(), alone.ranks("A", "B"), third, beside.ranks("A", "B"));
  }

  private @Nullable String keepsSums(OrderedPair pair, FuzzyNumber term) {
    OrderedPair sums = OrderedPair.of(order, pair.first().plus(term), pair.second().plus(term));
    return sums.sign() >= 0 ? null : turned(pair, term, sums.ranks("A + C", "B + C"));
  }

  private @Nullable String keepsProducts(OrderedPair pair, FuzzyNumber factor) {
    Law.require(
        List.of(pair.first(), pair.second(), factor).stream()
            .allMatch(x -> x.a() >= 0 && x.isTrapezoid()));
    OrderedPair products =
        OrderedPair.of(
            order,
            Product.CORNER.times(pair.first(), factor),
            Product.CORNER.times(pair.second(), factor));
    return products.sign() >= 0 || keepsExactProducts(pair, factor)
        ? null
        : turned(pair, factor, products.ranks("AC", "BC"));
  }

  /** Drawing a product's sides straight can turn an order that the true product keeps. */
  private boolean keepsExactProducts(OrderedPair pair, FuzzyNumber factor) {
    try {
      return OrderedPair.of(order, times(pair.first(), factor), times(pair.second(), factor)).sign()
          >= 0;
    } catch (NotApplicableException onlyTrapezoids) {
      return false;
    }
  }

  private static FuzzyNumber times(FuzzyNumber x, FuzzyNumber y) {
    double[] points = new double[2 * PRODUCT_SEGMENTS + 2];
    for (int step = 0; step <= PRODUCT_SEGMENTS; step++) {
      double level = (double) step / PRODUCT_SEGMENTS;
      points[step] = x.lowerAt(level) * y.lowerAt(level);
      points[points.length - 1 - step] = x.upperAt(level) * y.upperAt(level);
    }
    return FuzzyNumber.polygon(points);
  }

  private static String turned(OrderedPair pair, FuzzyNumber third, String ranksAfter) {
    return "%s, C = %s: %s, but %s"
        .formatted(pair.names(), third, pair.ranks("A", "B"), ranksAfter);
  }

  private @Nullable String reversesNegation(OrderedPair pair) {
    Law.require(pair.sign() > 0);
    OrderedPair negatives = OrderedPair.of(order, pair.first().negate(), pair.second().negate());
    return negatives.sign() < 0
        ? null
        : "%s: %s, but %s"
            .formatted(pair.names(), pair.ranks("A", "B"), negatives.ranks("-A", "-B"));
  }

  private @Nullable String prefersHeight(FuzzyNumber x) {
    Law.require(x.a() >= 1 / BESIDE_HEIGHT && x.d() <= BESIDE_HEIGHT);
    for (double height : LOWER_HEIGHTS) {
      OrderedPair pair = OrderedPair.of(order, x, x.withHeight(height));
      if (pair.sign() <= 0) {
        return pair.names() + ": " + pair.ranks("A", "B");
      }
    }
    return null;
  }
}
