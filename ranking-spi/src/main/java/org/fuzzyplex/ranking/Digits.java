package org.fuzzyplex.ranking;

import java.math.BigDecimal;
import java.math.MathContext;
import org.fuzzyplex.number.FuzzyNumber;

/** Prints the ranks in a counterexample with few digits. */
final class Digits {
  private static final double ROUNDING = 1e-14;
  private static final int FEWEST = 4;
  private static final int ALL = 17;

  private Digits() {}

  /** Prints a value with just enough digits to tell it from the other. */
  static String apart(double value, double other) {
    if (Math.abs(value) < ROUNDING * Math.abs(other)) {
      return "0";
    }
    int digits = FEWEST;
    while (digits < ALL && brief(value, digits).equals(brief(other, digits))) {
      digits++;
    }
    return brief(value, digits);
  }

  static String brief(double value) {
    return brief(value, FEWEST);
  }

  private static String brief(double value, int digits) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    double rounded = new BigDecimal(value).round(new MathContext(digits)).doubleValue();
    return FuzzyNumber.crisp(Double.isFinite(rounded) ? rounded : value).toString();
  }
}
