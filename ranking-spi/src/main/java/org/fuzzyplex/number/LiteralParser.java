package org.fuzzyplex.number;

import static org.fuzzyplex.number.ReferenceFunction.LINEAR;

import java.math.BigDecimal;
import java.util.Arrays;

/**
 * Reads one fuzzy literal.
 *
 * <pre>
 * literal = number | "[" number "," number "]" | "(" body [";" height] [";" sides] ")" ["LR"]
 * body    = number {"," number} | number "±" number ["%"] | literal {"+" literal}
 * sides   = reference-function ["," reference-function]
 * </pre>
 */
final class LiteralParser {
  private final LiteralScanner scanner;
  private boolean insideSum;

  LiteralParser(String text) {
    scanner = new LiteralScanner(text);
  }

  FuzzyNumber parse() {
    FuzzyNumber number = literal();
    scanner.expectEnd();
    return number;
  }

  private FuzzyNumber literal() {
    int start = scanner.offset();
    try {
      if (scanner.accept("[")) {
        return interval();
      }
      if (!scanner.accept("(")) {
        return FuzzyNumber.crisp(scanner.number());
      }
      if (!insideSum && (scanner.peek() == '(' || scanner.peek() == '[')) {
        return sum();
      }
      double first = scanner.number();
      return scanner.accept("+-") || scanner.accept("±") || scanner.accept("+/-")
          ? symmetric(first)
          : tuple(first);
    } catch (FuzzyFormatException located) {
      throw located;
    } catch (IllegalArgumentException invalid) {
      throw new FuzzyFormatException(String.valueOf(invalid.getMessage()), start);
    }
  }

  private FuzzyNumber interval() {
    double lower = scanner.number();
    scanner.expect(",");
    double upper = scanner.number();
    scanner.expect("]");
    return FuzzyNumber.interval(lower, upper);
  }

  private FuzzyNumber sum() {
    insideSum = true;
    FuzzyNumber sum = literal();
    while (scanner.accept("+")) {
      sum = sum.plus(literal());
    }
    return close(sum);
  }

  private FuzzyNumber symmetric(double mode) {
    double spread = scanner.number();
    if (scanner.accept("%")) {
      BigDecimal fraction = BigDecimal.valueOf(spread).movePointLeft(2);
      spread = fraction.multiply(BigDecimal.valueOf(Math.abs(mode))).doubleValue();
    }
    return close(straight(mode, mode, spread, spread));
  }

  private FuzzyNumber close(FuzzyNumber number) {
    double height = scanner.accept(";") ? scanner.number() : number.height();
    scanner.expect(")");
    return number.withHeight(height);
  }

  private FuzzyNumber tuple(double first) {
    double[] values = values(first);
    double height = 1;
    boolean hasSides = scanner.accept(";");
    if (hasSides && !Character.isLetter(scanner.peek())) {
      height = scanner.number();
      hasSides = scanner.accept(";");
    }
    ReferenceFunction left = hasSides ? side() : LINEAR;
    ReferenceFunction right = hasSides && scanner.accept(",") ? side() : left;
    scanner.expect(")");
    if (scanner.accept("LR") || scanner.accept("_LR")) {
      return bySpreads(values, left, right).withHeight(height);
    }
    if (hasSides) {
      throw scanner.expected("LR after a number with named sides");
    }
    return byPoints(values).withHeight(height);
  }

  private double[] values(double first) {
    double[] values = {first, 0, 0, 0};
    int count = 1;
    while (scanner.accept(",")) {
      Polygon.requireFewEnough(count + 1);
      if (count == values.length) {
        values = Arrays.copyOf(values, 2 * count);
      }
      values[count++] = scanner.number();
    }
    return Arrays.copyOf(values, count);
  }

  private ReferenceFunction side() {
    for (ReferenceFunction side : ReferenceFunction.values()) {
      if (scanner.accept(side.name())) {
        return side;
      }
    }
    throw scanner.expected("a height, or one of linear, parabola, ellipse, cosine and cusp");
  }

  private static FuzzyNumber byPoints(double[] values) {
    if (values.length == 1) {
      return FuzzyNumber.crisp(values[0]);
    }
    if (values.length == 2) {
      throw new IllegalArgumentException(
          "two points are too few: write an interval as [low, high], and a triangle as"
              + " (low, mode, high)");
    }
    try {
      return FuzzyNumber.polygon(values);
    } catch (IllegalArgumentException disorder) {
      int last = values.length - 1;
      if (last <= 3
          && values[0] <= values[last - 2]
          && values[last - 1] >= 0
          && values[last] >= 0) {
        throw new IllegalArgumentException(
            disorder.getMessage() + "; if the last two are spreads, add the suffix LR", disorder);
      }
      throw disorder;
    }
  }

  private static FuzzyNumber bySpreads(
      double[] values, ReferenceFunction left, ReferenceFunction right) {
    int last = values.length - 1;
    if (last != 2 && last != 3) {
      throw new IllegalArgumentException(
          "an LR number is (mode, left spread, right spread), or has both ends of its core first");
    }
    return left == LINEAR && right == LINEAR
        ? straight(values[0], values[last - 2], values[last - 1], values[last])
        : FuzzyNumber.lr(values[0], values[last - 2], values[last - 1], values[last], left, right);
  }

  /** Adds the spreads in decimal, so that (0.3, 0.1, 0.1)LR starts at exactly 0.2. */
  private static FuzzyNumber straight(double m, double n, double alpha, double beta) {
    FuzzyNumber binary = FuzzyNumber.lr(m, n, alpha, beta);
    return FuzzyNumber.trapezoid(
        BigDecimal.valueOf(m).subtract(BigDecimal.valueOf(alpha)).doubleValue(),
        binary.b(),
        binary.c(),
        BigDecimal.valueOf(n).add(BigDecimal.valueOf(beta)).doubleValue());
  }
}
