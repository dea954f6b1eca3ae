package org.fuzzyplex.internal.method.steps;

import java.util.StringJoiner;
import org.fuzzyplex.internal.numeric.Tolerances;
import org.fuzzyplex.internal.text.Decimals;
import org.fuzzyplex.number.FuzzyNumber;

/** Numbers as they would be written by hand in a tableau. */
public final class TableauNumbers {
  private static final int LARGEST_DENOMINATOR = 200;
  private static final int DIGITS = 6;
  private static final int DIGITS_OF_POINTS = 4;

  /** Above this a fraction is harder to read than a decimal, and may fit by accident. */
  private static final double LARGEST_FRACTION = 1e4;

  private TableauNumbers() {}

  /** Returns a short decimal if that is exact, else a small fraction, else six digits. */
  public static String of(double value) {
    if (isWhole(value * 10_000) || Math.abs(value) > LARGEST_FRACTION) {
      return Decimals.rounded(value, 10);
    }
    for (int denominator = 3; denominator <= LARGEST_DENOMINATOR; denominator++) {
      if (isWhole(value * denominator)) {
        return Math.round(value * denominator) + "/" + denominator;
      }
    }
    return Decimals.rounded(value, DIGITS);
  }

  /** Returns a number by its points, to four digits; of a curved one, its support and core. */
  public static String of(FuzzyNumber number) {
    if (number.isCrisp()) {
      return of(number.a());
    }
    double size = Math.max(-number.a(), number.d());
    StringJoiner points = new StringJoiner(", ", "(", ")");
    double[] corners =
        number.b() == number.c()
            ? new double[] {number.a(), number.b(), number.d()}
            : new double[] {number.a(), number.b(), number.c(), number.d()};
    for (double corner : corners) {
      int digits = Math.abs(corner) < 1000 ? DIGITS_OF_POINTS : DIGITS;
      points.add(
          Decimals.rounded(
              Math.abs(corner) <= Tolerances.SHOWN_AS_EXACT * size ? 0 : corner, digits));
    }
    return points.toString();
  }

  private static boolean isWhole(double value) {
    return Math.abs(value - Math.rint(value)) <= Tolerances.SHOWN_AS_EXACT * Math.abs(value);
  }
}
