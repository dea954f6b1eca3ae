package org.fuzzyplex.internal.text;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fuzzyplex.number.FuzzyNumber;
import org.jspecify.annotations.Nullable;

/** Reads bracketed literals from files: plain tuples quickly, and those with decimal commas. */
public final class TypedLiterals {
  private TypedLiterals() {}

  /**
   * Reads a literal in either notation.
   *
   * @throws org.fuzzyplex.number.FuzzyFormatException if the text is no literal
   * @throws IllegalArgumentException if it has two readings, as (1,200 ± 50) has
   */
  public static FuzzyNumber parse(String text) {
    FuzzyNumber plain = plainTuple(text, 0, text.length());
    if (plain != null) {
      return plain;
    }
    if (!usesSemicolons(text)) {
      return FuzzyNumber.parse(text);
    }
    if (text.indexOf(';') < 0 && text.indexOf(',') >= 0) {
      Matcher grouped =
          Pattern.compile("(?<![0-9])[1-9][0-9]{0,2},[0-9]{3}(?![0-9])").matcher(text);
      if (grouped.find()) {
        throw new IllegalArgumentException(Decimals.ambiguity(grouped.group()));
      }
    }
    return FuzzyNumber.parse(withDecimalPoints(text));
  }

  /** Returns the triangle or trapezoid written by its points, or null for any other text. */
  public static @Nullable FuzzyNumber plainTuple(CharSequence text, int from, int to) {
    if (to - from < 2 || text.charAt(from) != '(' || text.charAt(to - 1) != ')') {
      return null;
    }
    double[] points = new double[4];
    int count = 0;
    int start = from + 1;
    for (int index = start; index < to; index++) {
      char character = text.charAt(index);
      if (character == ' ' && index == start) {
        start++;
      } else if (character == ',' || index == to - 1) {
        double point = Decimals.parse(text, start, index);
        if (count == 4 || !Double.isFinite(point) || (count > 0 && point < points[count - 1])) {
          return null;
        }
        points[count++] = point;
        start = index + 1;
      }
    }
    return count < 3
        ? null
        : FuzzyNumber.trapezoid(points[0], points[1], points[count - 2], points[count - 1]);
  }

  /**
   * Returns whether any comma in the literal is a decimal one, as in (2; 2,5; 3), [1,5; 2] and (2,5
   * ± 1). In the usual notation a semicolon follows one point, or three and more.
   */
  public static boolean usesSemicolons(String text) {
    int first = text.indexOf(';');
    if (text.lastIndexOf('(') > 0 || text.lastIndexOf('[') > 0) {
      return false;
    }
    if (text.indexOf('±') >= 0 || text.contains("+-") || text.contains("+/-")) {
      return first < 0;
    }
    int comma = text.indexOf(',');
    int second = comma < 0 ? -1 : text.indexOf(',', comma + 1);
    return first >= 0
        && (second < 0 || second > first)
        && (text.startsWith("[") || text.indexOf(';', first + 1) >= 0);
  }

  /** Returns whether some commas have a space after them and others lie between two digits. */
  public static boolean mixesCommas(CharSequence text, int from, int to) {
    boolean spaced = false;
    boolean tight = false;
    for (int index = from + 1; index < to - 1; index++) {
      if (text.charAt(index) == ',') {
        spaced |= text.charAt(index + 1) == ' ';
        tight |=
            Decimals.isDigit(text.charAt(index - 1)) && Decimals.isDigit(text.charAt(index + 1));
      }
    }
    return spaced && tight;
  }

  /** Rewrites character for character, so that an error keeps its offset. A bar ends the points. */
  private static String withDecimalPoints(String text) {
    char[] usual = text.toCharArray();
    for (int index = 0; index < usual.length; index++) {
      usual[index] =
          switch (usual[index]) {
            case ',' -> '.';
            case ';' -> ',';
            case '|' -> ';';
            default -> usual[index];
          };
    }
    return new String(usual);
  }
}
