package org.fuzzyplex.number;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.function.DoubleFunction;

/** Prints fuzzy numbers in the form that {@link LiteralParser} reads. */
final class Literals {
  private final DoubleFunction<String> digits;

  /** Takes how to write a point or a spread. Heights and levels keep every digit. */
  Literals(DoubleFunction<String> digits) {
    this.digits = digits;
  }

  String print(FuzzyNumber number) {
    if (number.isNested()) {
      return "(" + inBrackets(number.outer()) + ", " + inBrackets(number.inner()) + ")";
    }
    if (number.height() == 1 && number.isTrapezoid() && number.isCrisp()) {
      return digits.apply(number.a());
    }
    return inBrackets(number);
  }

  private String inBrackets(FuzzyNumber number) {
    if (number.height() < 1) {
      return print(number.shape(), "; " + decimal(number.height()));
    }
    if (number.isTrapezoid() && number.a() == number.b() && number.c() == number.d()) {
      return "[" + digits.apply(number.a()) + ", " + digits.apply(number.d()) + "]";
    }
    return print(number.shape(), "");
  }

  private String print(Shape shape, String height) {
    if (shape instanceof ShapeSum sum) {
      StringJoiner text = new StringJoiner(" + ", "(", height + ")");
      sum.parts().forEach(part -> text.add(print(part, "")));
      return text.toString();
    }
    if (shape instanceof Curve curve) {
      String core =
          digits.apply(curve.m()) + (curve.m() == curve.n() ? "" : ", " + digits.apply(curve.n()));
      String spreads = digits.apply(curve.alpha()) + ", " + digits.apply(curve.beta());
      String sides = curve.left() + (curve.left() == curve.right() ? "" : ", " + curve.right());
      return "(" + core + ", " + spreads + height + "; " + sides.toLowerCase(Locale.ROOT) + ")LR";
    }
    double[] points = shape.outline();
    double[] levels = shape instanceof LevelledPolygon polygon ? polygon.levels() : null;
    int peak =
        shape instanceof LevelledPolygon polygon
            ? polygon.left().levels().length
            : points.length / 2;
    StringJoiner text = new StringJoiner(", ", "(", height + ")");
    for (int i = 0; i < points.length; i++) {
      if (i != peak || points[i] != points[i - 1]) {
        text.add(digits.apply(points[i]) + (levels == null ? "" : "@" + decimal(levels[i])));
      }
    }
    return text.toString();
  }

  /** Returns digits that read back exactly, with an exponent only for extreme magnitudes. */
  static String decimal(double value) {
    double magnitude = Math.abs(value);
    if (value == Math.rint(value) && magnitude < 1e15) {
      return Long.toString((long) value);
    }
    String text = Double.toString(value);
    if (text.indexOf('E') < 0) {
      return text;
    }
    return magnitude >= 1e-6 && magnitude < 1e15
        ? new BigDecimal(text).stripTrailingZeros().toPlainString()
        : text.replace(".0E", "E").replace('E', 'e');
  }
}
