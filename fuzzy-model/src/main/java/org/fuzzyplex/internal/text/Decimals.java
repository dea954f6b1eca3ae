package org.fuzzyplex.internal.text;

import java.math.BigDecimal;
import java.math.MathContext;

/** Reads and rounds plain decimal numbers, whatever the locale. */
public final class Decimals {
  /** Up to 15 digits and a power of ten up to 10¹⁵ are exact, so their quotient rounds rightly. */
  private static final int EXACT_DIGITS = 15;

  private static final int MOST_ZEROS = 15;

  private Decimals() {}

  /**
   * Returns a value to so many significant digits, with an exponent only in place of many zeros.
   */
  public static String rounded(double value, int digits) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    BigDecimal rounded =
        BigDecimal.valueOf(value).round(new MathContext(digits)).stripTrailingZeros();
    return Math.abs(rounded.scale()) > MOST_ZEROS ? rounded.toString() : rounded.toPlainString();
  }

  /** Returns whether it is the hyphen, the minus sign, or a dash that editors put in its place. */
  public static boolean isMinus(int character) {
    return character == '-'
        || character == 0x2212
        || (character >= 0x2010 && character <= 0x2014)
        || character == 0xff0d;
  }

  /** Returns whether it is one of 0 to 9. */
  public static boolean isDigit(int character) {
    return character >= '0' && character <= '9';
  }

  /** Returns the cause to give for a number such as 1,234, whose separator has two readings. */
  public static String ambiguity(String number) {
    return Excerpts.quoted(number)
        + " is ambiguous: the separator may mark thousands or decimals; write "
        + number.replace(",", "").replace(".", "")
        + " for thousands, or add a zero ("
        + number
        + "0) for decimals";
  }

  /** Returns the value of the whole text, as {@link #parse(CharSequence, int, int)} does. */
  public static double parse(CharSequence text) {
    return parse(text, 0, text.length());
  }

  /**
   * Returns the value of a sign, digits with a point, and an exponent: NaN for any other text, and
   * an infinity on overflow.
   */
  public static double parse(CharSequence text, int from, int to) {
    boolean negative = from < to && isMinus(text.charAt(from));
    int start = negative || (from < to && text.charAt(from) == '+') ? from + 1 : from;
    long whole = 0;
    double scale = 1;
    int digits = 0;
    boolean fraction = false;
    int index = start;
    for (; index < to; index++) {
      char character = text.charAt(index);
      if (isDigit(character)) {
        whole = 10 * whole + (character - '0');
        scale *= fraction ? 10 : 1;
        digits++;
      } else if (character == '.' && !fraction) {
        fraction = true;
      } else {
        break;
      }
    }
    if (digits == 0) {
      return Double.NaN;
    }
    double value =
        index == to && digits <= EXACT_DIGITS
            ? (double) whole / scale
            : inGeneral(text, start, index, to);
    return negative ? -value : value;
  }

  private static double inGeneral(CharSequence text, int start, int exponent, int to) {
    StringBuilder plain = new StringBuilder().append(text, start, exponent);
    if (exponent < to) {
      int index = exponent + 1;
      boolean negative = index < to && isMinus(text.charAt(index));
      index += negative || (index < to && text.charAt(index) == '+') ? 1 : 0;
      if (index == to || (text.charAt(exponent) != 'e' && text.charAt(exponent) != 'E')) {
        return Double.NaN;
      }
      plain.append(negative ? "e-" : "e");
      for (; index < to; index++) {
        if (!isDigit(text.charAt(index))) {
          return Double.NaN;
        }
        plain.append(text.charAt(index));
      }
    }
    return Double.parseDouble(plain.toString());
  }
}
