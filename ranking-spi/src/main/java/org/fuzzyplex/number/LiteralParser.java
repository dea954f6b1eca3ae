package org.fuzzyplex.number;

import static org.fuzzyplex.number.ReferenceFunction.LINEAR;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.StringJoiner;
import java.util.stream.DoubleStream;

/**
 * Reads one fuzzy literal.
 *
 * <pre>
 * literal = single | single single | "(" points ";" points ")" | open single ("," | ";") single close
 * single  = number | "[" points [";" height] "]" | "(" body [";" height] [";" sides] ")" ["LR"]
 * points  = number {"," number}
 * corners = number "@" level {"," number "@" level}
 * body    = points | corners | number "±" number ["%"] | single {"+" single}
 * sides   = reference-function ["," reference-function]
 * </pre>
 */
final class LiteralParser {
  private static final int MOST_POINTS_SHOWN = 8;

  /** A pair may hold sums, and nothing goes deeper. */
  private static final int DEEPEST = 2;

  private static final String OPENING = "([{<⟨";
  private static final String CLOSING = ")]}>⟩";

  private final LiteralScanner scanner;
  private int depth;

  LiteralParser(String text) {
    scanner = new LiteralScanner(text);
  }

  FuzzyNumber parse() {
    FuzzyNumber number = literal();
    if (atBracket() && !number.isCrisp()) {
      number = pair(number, literal(), 0);
    }
    scanner.expectEnd();
    return number;
  }

  private FuzzyNumber literal() {
    int start = scanner.offset();
    try {
      int kind = OPENING.indexOf(scanner.peek());
      if (kind < 0) {
        return FuzzyNumber.crisp(scanner.number());
      }
      scanner.expect(OPENING.substring(kind, kind + 1));
      if (depth < DEEPEST && atBracket()) {
        return sumOrPair(CLOSING.substring(kind, kind + 1), start);
      }
      if (OPENING.charAt(kind) == '[') {
        return inSquareBrackets();
      }
      if (OPENING.charAt(kind) != '(') {
        throw new FuzzyFormatException(
            "expected a number, but found '" + OPENING.charAt(kind) + "'", start);
      }
      double first = scanner.number();
      if (scanner.peek() == '@') {
        return corners(first);
      }
      return scanner.accept("+-") || scanner.accept("±") || scanner.accept("+/-")
          ? symmetric(first)
          : tuple(first);
    } catch (FuzzyFormatException located) {
      throw located;
    } catch (IllegalArgumentException invalid) {
      throw new FuzzyFormatException(String.valueOf(invalid.getMessage()), start);
    }
  }

  private boolean atBracket() {
    return scanner.peek() == '(' || scanner.peek() == '[';
  }

  /** Two points are an interval, and more are read as between round brackets. */
  private FuzzyNumber inSquareBrackets() {
    double[] points = values(scanner.number());
    if (points.length == 1) {
      throw scanner.expected("','");
    }
    double[] second = scanner.accept(";") ? values(scanner.number()) : new double[] {1};
    scanner.expect("]");
    FuzzyNumber number =
        points.length == 2 ? FuzzyNumber.interval(points[0], points[1]) : byPoints(points, false);
    return second.length > 2
        ? FuzzyNumber.nested(number, byPoints(second, false))
        : number.withHeight(height(second));
  }

  /** In a pair, papers give a height for each end of the core, and mostly the same one. */
  private double height(double[] heights) {
    if (heights.length > (depth > 0 ? 2 : 1) || heights[0] != heights[heights.length - 1]) {
      throw twoHeights();
    }
    return heights[0];
  }

  private FuzzyFormatException twoHeights() {
    return new FuzzyFormatException(
        "a shape has one height; write an intuitionistic or a type-2 number as two shapes, such as"
            + " ((3, 5, 7; 0.8), (2, 5, 8)), and a sloping top by levels, such as"
            + " (2@0, 3@0.8, 4@0.6, 5@0)",
        scanner.offset());
  }

  private FuzzyNumber sumOrPair(String closing, int start) {
    depth++;
    FuzzyNumber number = literal();
    while (scanner.accept("+")) {
      number = number.plus(literal());
    }
    boolean semicolon = scanner.accept(";");
    if ((!semicolon && scanner.accept(",")) || atBracket()) {
      if (!atBracket()) {
        throw twoHeights();
      }
      number = pair(number, literal(), start);
    } else if (semicolon) {
      number = number.withHeight(height(values(scanner.number())));
    }
    depth--;
    scanner.expect(closing);
    return number;
  }

  private static FuzzyNumber pair(FuzzyNumber first, FuzzyNumber second, int start) {
    try {
      return FuzzyNumber.nested(first, second);
    } catch (IllegalArgumentException crossing) {
      throw new FuzzyFormatException(String.valueOf(crossing.getMessage()), start);
    }
  }

  private FuzzyNumber corners(double first) {
    DoubleStream.Builder points = DoubleStream.builder().add(first);
    DoubleStream.Builder levels = DoubleStream.builder().add(level());
    int count = 1;
    while (scanner.accept(",")) {
      Polygon.requireFewEnough(++count);
      points.add(scanner.number());
      levels.add(level());
    }
    FuzzyNumber polygon = FuzzyNumber.polygon(points.build().toArray(), levels.build().toArray());
    FuzzyNumber closed = close(polygon);
    if (polygon.height() < 1 && closed.height() != polygon.height()) {
      throw new IllegalArgumentException("the greatest level and the height differ; give only one");
    }
    return closed;
  }

  private double level() {
    scanner.expect("@");
    return scanner.number();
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
    double height = scanner.accept(";") ? height(values(scanner.number())) : number.height();
    scanner.expect(")");
    return number.withHeight(height);
  }

  private FuzzyNumber tuple(double first) {
    double[] values = values(first);
    double height = 1;
    boolean hasSides = scanner.accept(";");
    if (hasSides && !Character.isLetter(scanner.peek())) {
      if (atBracket()) {
        throw twoHeights();
      }
      double[] second = values(scanner.number());
      if (second.length > 2) {
        scanner.expect(")");
        return FuzzyNumber.nested(byPoints(values, false), byPoints(second, false));
      }
      height = height(second);
      hasSides = scanner.accept(";");
      if (hasSides && Character.isDigit(scanner.peek())) {
        throw twoHeights();
      }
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
    return byPoints(values, true).withHeight(height);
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

  private static FuzzyNumber byPoints(double[] values, boolean mayBeLr) {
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
      throw new IllegalArgumentException(disorder.getMessage() + hint(values, mayBeLr), disorder);
    }
  }

  /** Descending points are most often meant in reverse, unless they end in two equal spreads. */
  private static String hint(double[] values, boolean mayBeLr) {
    int last = values.length - 1;
    boolean descending = true;
    StringJoiner reverse = new StringJoiner(", ", "; points go from low to high, as in (", ")");
    for (int index = last; index >= 0; index--) {
      descending &= index == last || values[index] >= values[index + 1];
      reverse.add(FuzzyNumber.crisp(values[index]).toString());
    }
    boolean spreads =
        mayBeLr
            && last <= 3
            && values[0] <= values[last - 2]
            && Math.min(values[last - 1], values[last]) >= 0
            && (!descending || values[last - 1] == values[last]);
    return (descending && last < MOST_POINTS_SHOWN ? reverse.toString() : "")
        + (spreads ? "; if the last two are spreads, add the suffix LR" : "");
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
