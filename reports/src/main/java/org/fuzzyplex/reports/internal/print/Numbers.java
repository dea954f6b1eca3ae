package org.fuzzyplex.reports.internal.print;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.StringJoiner;
import org.fuzzyplex.number.FuzzyNumber;

/** Prints numbers, rounded for people or exact for programs, the same in every locale. */
public final class Numbers {
  private static final int DIGITS = 6;
  private static final int MOST_POINTS = 16;
  private static final double SMALLEST_PLAIN = 1e-5;
  private static final double LARGEST_PLAIN = 1e15;
  private static final double DEGREE_STEP = 1e-3;

  private Numbers() {}

  /** Returns whether a computed value is zero but for rounding errors. */
  public static boolean isNoise(double value) {
    return Math.abs(value) < Tolerances.ZERO;
  }

  /** Rounds a computed value as {@link #significant} does, with rounding noise shown as 0. */
  public static String rounded(double value) {
    return significant(isNoise(value) ? 0 : value);
  }

  /** Rounds a slack. A negative one is never shown as 0, since the row is broken by that much. */
  public static String slack(double value) {
    return value < 0 ? significant(value) : rounded(value);
  }

  /** Returns the literal of a fuzzy number with its points rounded; past 16, only a, b, c, d. */
  public static String rounded(FuzzyNumber number) {
    if (number.isNested()) {
      return "(" + rounded(number.outer()) + ", " + rounded(number.inner()) + ")";
    }
    if (!number.isEvenlySpaced() && number.points().length <= MOST_POINTS) {
      return number.toString(Numbers::rounded);
    }
    boolean fullHeight = number.height() == 1;
    if (fullHeight && number.isCrisp()) {
      return rounded(number.a());
    }
    if (fullHeight && number.a() == number.b() && number.c() == number.d()) {
      return "[" + rounded(number.a()) + ", " + rounded(number.d()) + "]";
    }
    double[] points = number.points();
    if (points.length > MOST_POINTS) {
      points = new double[] {number.a(), number.b(), number.c(), number.d()};
    }
    StringJoiner text =
        new StringJoiner(", ", "(", fullHeight ? ")" : "; " + significant(number.height()) + ")");
    String previous = "";
    for (int i = 0; i < points.length; i++) {
      String point = rounded(points[i]);
      if (2 * i != points.length || !point.equals(previous)) {
        text.add(point);
      }
      previous = point;
    }
    return text.toString();
  }

  /** Rounds to six significant digits, but keeps every digit before the decimal point. */
  public static String significant(double value) {
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? "NaN" : value > 0 ? "inf" : "-inf";
    }
    double magnitude = Math.abs(value);
    if (magnitude < LARGEST_PLAIN && (magnitude >= 1e5 || value == Math.rint(value))) {
      return Long.toString((long) Math.rint(value));
    }
    BigDecimal digits = new BigDecimal(value, new MathContext(DIGITS)).stripTrailingZeros();
    if (magnitude >= SMALLEST_PLAIN && magnitude < LARGEST_PLAIN) {
      return digits.toPlainString();
    }
    int exponent = digits.precision() - digits.scale() - 1;
    return digits.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
  }

  /** Rounds a degree from 0 to 1 to three decimals, but never up to 1 or down to 0. */
  public static String degree(double value) {
    if (value > Tolerances.WHOLE_DEGREE && value < DEGREE_STEP) {
      return "<0.001";
    }
    if (value > 1 - DEGREE_STEP && value < 1 - Tolerances.WHOLE_DEGREE) {
      return ">0.999";
    }
    return new BigDecimal(value)
        .setScale(3, RoundingMode.HALF_UP)
        .stripTrailingZeros()
        .toPlainString();
  }

  /** Returns a time in milliseconds, to the microsecond. */
  public static double millis(Duration time) {
    return Math.rint(time.toNanos() / 1e3) / 1e3;
  }

  /** Returns the shortest digits that read back as the same finite value. */
  public static String exact(double value) {
    return value == Math.rint(value) && Math.abs(value) < LARGEST_PLAIN
        ? Long.toString((long) value)
        : NumberOutput.toString(value, true);
  }
}
