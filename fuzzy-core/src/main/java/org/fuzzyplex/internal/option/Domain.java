package org.fuzzyplex.internal.option;

import com.google.common.base.Splitter;
import java.math.BigDecimal;
import java.util.List;
import java.util.StringJoiner;
import org.fuzzyplex.internal.text.Suggestions;
import org.fuzzyplex.model.InputException;
import org.fuzzyplex.number.FuzzyNumber;

/** The values that an option accepts. */
sealed interface Domain {
  String type();

  String range();

  /**
   * Returns the value in its standard spelling.
   *
   * @param subject how an error names the option
   * @throws InputException if the value is not in this domain
   */
  String accept(String value, String subject);

  /** One finite number. */
  record Numeric(double min, boolean minAllowed, double max) implements Domain {
    @Override
    public String type() {
      return "number";
    }

    @Override
    public String range() {
      if (Double.isInfinite(min)) {
        return Double.isInfinite(max) ? "any" : "at most " + FuzzyNumber.crisp(max);
      }
      if (Double.isInfinite(max)) {
        return (minAllowed ? "at least " : "above ") + FuzzyNumber.crisp(min);
      }
      return minAllowed
          ? FuzzyNumber.crisp(min) + " to " + FuzzyNumber.crisp(max)
          : "above " + FuzzyNumber.crisp(min) + " and at most " + FuzzyNumber.crisp(max);
    }

    @Override
    public String accept(String value, String subject) {
      double number = read(value.replace('−', '-'));
      if (!Double.isFinite(number)) {
        String hint = value.contains(",") ? "; it takes one, with a decimal point" : "";
        throw new InputException(subject + " must be a number, but is '" + value + "'" + hint);
      }
      if (number < min || number > max || (number == min && !minAllowed)) {
        throw new InputException(subject + " must be " + range() + ", but is " + value);
      }
      return FuzzyNumber.crisp(number).toString();
    }

    /** Unlike Double.parseDouble, refuses "NaN", "1d" and hexadecimal. */
    private static double read(String value) {
      try {
        return new BigDecimal(value).doubleValue();
      } catch (NumberFormatException notDecimal) {
        return Double.NaN;
      }
    }
  }

  /** Numbers separated by commas. */
  record NumberList(Numeric each) implements Domain {
    @Override
    public String type() {
      return "numbers";
    }

    @Override
    public String range() {
      return each.range();
    }

    @Override
    public String accept(String value, String subject) {
      StringJoiner numbers = new StringJoiner(",");
      for (String item : Splitter.on(',').trimResults().split(value)) {
        numbers.add(each.accept(item, "each value of " + subject));
      }
      return numbers.toString();
    }
  }

  /** One of a few words. */
  record Words(List<String> words) implements Domain {
    @Override
    public String type() {
      return "choice";
    }

    @Override
    public String range() {
      return String.join("|", words);
    }

    @Override
    public String accept(String value, String subject) {
      for (String word : words) {
        if (word.equalsIgnoreCase(value)) {
          return word;
        }
      }
      String rule = subject + " must be one of " + String.join(", ", words);
      throw new InputException(rule + ", but is '" + value + "'" + Suggestions.hint(value, words));
    }
  }

  /** Anything. */
  record Text() implements Domain {
    @Override
    public String type() {
      return "text";
    }

    @Override
    public String range() {
      return "any";
    }

    @Override
    public String accept(String value, String subject) {
      return value;
    }
  }
}
