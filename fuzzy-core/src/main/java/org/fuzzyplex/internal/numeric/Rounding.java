package org.fuzzyplex.internal.numeric;

import java.math.BigDecimal;
import java.math.MathContext;
import org.fuzzyplex.internal.text.Decimals;
import org.fuzzyplex.number.FuzzyNumber;

/** Removes the last digits that rounding adds, so that 6 is not reported as 5.999999999999999. */
public final class Rounding {

  private static final double SHORT_DECIMALS = 1e6;
  private static final int MESSAGE_DIGITS = 7;

  private Rounding() {}

  /** Returns the decimal of at most six places that the value is within rounding of, if any. */
  public static double tidy(double value) {
    double decimal = Math.rint(value * SHORT_DECIMALS) / SHORT_DECIMALS;
    return (Math.abs(decimal - value) <= Tolerances.ROUNDING * Math.abs(value) ? decimal : value)
        + 0.0;
  }

  /** Tidies the points of a trapezoid. Other shapes are returned as they are. */
  public static FuzzyNumber tidy(FuzzyNumber number) {
    if (!number.isTrapezoid()) {
      return number;
    }
    double a = tidy(number.a());
    double b = Math.max(a, tidy(number.b()));
    double c = Math.max(b, tidy(number.c()));
    double d = Math.max(c, tidy(number.d()));
    return FuzzyNumber.trapezoid(a, b, c, d).withHeight(number.height());
  }

  /** Tidies a sum whose terms had that total size: what is left of cancelling terms is zero. */
  public static double tidySum(double sum, double size) {
    return Math.abs(sum) <= Tolerances.ROUNDING * size ? 0 : tidy(sum);
  }

  /** Rounds a ratio of small differences, whose digits after the seventh are noise. */
  public static double significant(double value) {
    return new BigDecimal(value, new MathContext(MESSAGE_DIGITS)).doubleValue();
  }

  /** Returns a value as a message gives it, to seven digits. */
  public static String text(double value) {
    return Decimals.rounded(value, MESSAGE_DIGITS);
  }
}
