package org.fuzzyplex.mathprog.internal.value;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.fuzzyplex.internal.text.Decimals;

/** Writes numbers as MathProg does. */
public final class Numerals {
  private static final int DIGITS = 15;

  private Numerals() {}

  /** Returns the number to 15 significant digits, as C's {@code %.15g} does. */
  public static String rounded(double value) {
    if (value == (int) value) {
      return Integer.toString((int) value);
    }
    return general(new BigDecimal(value), DIGITS);
  }

  /** Returns the same text, but with more digits where 15 would make two numbers look alike. */
  public static String exact(double value) {
    String rounded = rounded(value);
    return Decimals.parse(rounded) == value ? rounded : written(BigDecimal.valueOf(value), DIGITS);
  }

  /** Returns the number to so many significant digits, as C's {@code %g} does. */
  public static String general(BigDecimal number, int digits) {
    return written(number.round(new MathContext(digits, RoundingMode.HALF_EVEN)), digits);
  }

  /** Returns the number with an exponent and so many decimals, as C's {@code %e} does. */
  public static String scientific(BigDecimal number, int decimals) {
    BigDecimal digits = number.round(new MathContext(decimals + 1, RoundingMode.HALF_EVEN));
    int exponent = digits.precision() - digits.scale() - 1;
    return digits
            .scaleByPowerOfTen(-exponent)
            .setScale(decimals, RoundingMode.HALF_EVEN)
            .toPlainString()
        + (exponent < 0 ? "e-" : "e+")
        + (Math.abs(exponent) < 10 ? "0" : "")
        + Math.abs(exponent);
  }

  private static String written(BigDecimal number, int most) {
    BigDecimal digits = number.stripTrailingZeros();
    int exponent = digits.precision() - digits.scale() - 1;
    return exponent >= -4 && exponent < most
        ? digits.toPlainString()
        : scientific(digits, digits.precision() - 1);
  }
}
