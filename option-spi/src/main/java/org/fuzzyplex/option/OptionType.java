package org.fuzzyplex.option;

import java.math.BigDecimal;
import java.util.List;
import java.util.StringJoiner;

/**
 * The values that an option takes. Immutable. As a factory makes it, the option may be left out,
 * and its value is then empty text; see {@link #withDefault(String)} and {@link #required}.
 *
 * <pre>{@code
 * RankingOption.of("weights", "of the three points", OptionType.numbers(0, 1).withDefault("0,1,0"));
 * }</pre>
 */
public final class OptionType {
  private enum Kind {
    NUMBER,
    NUMBER_ABOVE,
    WHOLE_NUMBER,
    NUMBERS,
    WORDS,
    TEXT
  }

  final double min;
  final double max;
  final List<String> words;
  final String defaultValue;
  final boolean required;
  private final Kind kind;

  private OptionType(
      Kind kind,
      double min,
      double max,
      List<String> words,
      String defaultValue,
      boolean required) {
    this.kind = kind;
    this.min = min;
    this.max = max;
    this.words = words;
    this.defaultValue = defaultValue;
    this.required = required;
  }

  /** Returns a finite number from {@code min} to {@code max}, either of which may be infinite. */
  public static OptionType number(double min, double max) {
    return numeric(Kind.NUMBER, min, max);
  }

  /** Returns a finite number above {@code min} and at most {@code max}. */
  public static OptionType numberAbove(double min, double max) {
    return numeric(Kind.NUMBER_ABOVE, min, max);
  }

  /** Returns a whole number from {@code min} to {@code max}. */
  public static OptionType wholeNumber(double min, double max) {
    return numeric(Kind.WHOLE_NUMBER, min, max);
  }

  /** Returns one or more numbers from {@code min} to {@code max}, separated by commas. */
  public static OptionType numbers(double min, double max) {
    return numeric(Kind.NUMBERS, min, max);
  }

  /** Returns one of these words, in any letter case. The first is the default. */
  public static OptionType words(String... words) {
    if (words.length == 0) {
      throw new IllegalArgumentException("an option has no choices");
    }
    return new OptionType(Kind.WORDS, Double.NaN, Double.NaN, List.of(words), words[0], false);
  }

  /** Returns any text, which the plugin itself validates. */
  public static OptionType text() {
    return new OptionType(Kind.TEXT, Double.NaN, Double.NaN, List.of(), "", false);
  }

  private static OptionType numeric(Kind kind, double min, double max) {
    if (!(min <= max)) {
      throw new IllegalArgumentException("the range of an option is empty");
    }
    return new OptionType(kind, min, max, List.of(), "", false);
  }

  /**
   * Returns this with a value, as a user would type it, that stands when none is given.
   *
   * @throws IllegalArgumentException if that value is not allowed
   */
  public OptionType withDefault(String value) {
    return new OptionType(kind, min, max, words, accept(value, "the default of an option"), false);
  }

  /** Does the same for a number. */
  public OptionType withDefault(double value) {
    return withDefault(spelling(value));
  }

  /** Returns this with no default, so that a user must give a value. */
  public OptionType required() {
    return new OptionType(kind, min, max, words, "", true);
  }

  /** Returns "number", "numbers", "choice" or "text". */
  public String name() {
    return switch (kind) {
      case NUMBER, NUMBER_ABOVE, WHOLE_NUMBER -> "number";
      case NUMBERS -> "numbers";
      case WORDS -> "choice";
      case TEXT -> "text";
    };
  }

  /** Returns the values allowed, such as "0 to 1", "at least 0", "corner|lr" or "any". */
  public String range() {
    if (kind == Kind.WORDS) {
      return String.join("|", words);
    }
    if (!Double.isFinite(min)) {
      return Double.isFinite(max) ? "at most " + spelling(max) : "any";
    }
    if (kind == Kind.NUMBER_ABOVE) {
      return "above "
          + spelling(min)
          + (Double.isFinite(max) ? " and at most " + spelling(max) : "");
    }
    return Double.isFinite(max)
        ? spelling(min) + " to " + spelling(max)
        : "at least " + spelling(min);
  }

  @Override
  public String toString() {
    return name() + " (" + range() + ")";
  }

  String accept(String value, String subject) {
    return switch (kind) {
      case NUMBER, NUMBER_ABOVE, WHOLE_NUMBER -> acceptNumber(value, subject);
      case NUMBERS -> acceptNumbers(value, subject);
      case WORDS -> acceptWord(value, subject);
      case TEXT -> value.strip();
    };
  }

  private String acceptNumber(String value, String subject) {
    double number = parse(value.replace('−', '-'));
    if (!Double.isFinite(number)) {
      String hint = value.contains(",") ? "; it takes one, with a decimal point" : "";
      throw new IllegalArgumentException(
          subject + " must be a number, but is '" + value + "'" + hint);
    }
    if (number < min || number > max || (number == min && kind == Kind.NUMBER_ABOVE)) {
      throw new IllegalArgumentException(subject + " must be " + range() + ", but is " + value);
    }
    if (kind == Kind.WHOLE_NUMBER && number != Math.rint(number)) {
      throw new IllegalArgumentException(subject + " must be a whole number, but is " + value);
    }
    return spelling(number);
  }

  private String acceptNumbers(String value, String subject) {
    StringJoiner numbers = new StringJoiner(",");
    for (String item : value.split(",", -1)) {
      numbers.add(acceptNumber(item.strip(), "each value of " + subject));
    }
    return numbers.toString();
  }

  private String acceptWord(String value, String subject) {
    for (String word : words) {
      if (word.equalsIgnoreCase(value)) {
        return word;
      }
    }
    throw new IllegalArgumentException(
        subject + " must be one of " + String.join(", ", words) + ", but is '" + value + "'");
  }

  /** Unlike Double.parseDouble, refuses "NaN", "1d" and hexadecimal. */
  private static double parse(String value) {
    try {
      return new BigDecimal(value).doubleValue();
    } catch (NumberFormatException notDecimal) {
      return Double.NaN;
    }
  }

  /** Returns the shortest decimal, with an exponent only for a very large or small number. */
  private static String spelling(double number) {
    if (!Double.isFinite(number)) {
      return Double.toString(number);
    }
    BigDecimal decimal = BigDecimal.valueOf(number).stripTrailingZeros();
    int exponent = decimal.precision() - decimal.scale() - 1;
    return exponent >= -6 && exponent < 15
        ? decimal.toPlainString()
        : decimal.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent;
  }
}
