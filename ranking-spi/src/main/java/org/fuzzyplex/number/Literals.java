package org.fuzzyplex.number;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.StringJoiner;

/** Prints fuzzy numbers in the form that {@link LiteralParser} reads. */
final class Literals {
  private Literals() {}

  static String print(FuzzyNumber number) {
    if (number.height() < 1) {
      return print(number.shape(), "; " + decimal(number.height()));
    }
    if (number.isTrapezoid() && number.isCrisp()) {
      return decimal(number.a());
    }
    if (number.isTrapezoid() && number.a() == number.b() && number.c() == number.d()) {
      return "[" + decimal(number.a()) + ", " + decimal(number.d()) + "]";
    }
    return print(number.shape(), "");
  }

  private static String print(Shape shape, String height) {
    if (shape instanceof ShapeSum sum) {
      StringJoiner text = new StringJoiner(" + ", "(", height + ")");
      sum.parts().forEach(part -> text.add(print(part, "")));
      return text.toString();
    }
    if (shape instanceof Curve curve) {
      String core = decimal(curve.m()) + (curve.m() == curve.n() ? "" : ", " + decimal(curve.n()));
      String spreads = decimal(curve.alpha()) + ", " + decimal(curve.beta());
      String sides = curve.left() + (curve.left() == curve.right() ? "" : ", " + curve.right());
      return "(" + core + ", " + spreads + height + "; " + sides.toLowerCase(Locale.ROOT) + ")LR";
    }
    double[] points = shape.outline();
    StringJoiner text = new StringJoiner(", ", "(", height + ")");
    for (int i = 0; i < points.length; i++) {
      if (i != points.length / 2 || points[i] != points[i - 1]) {
        text.add(decimal(points[i]));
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
