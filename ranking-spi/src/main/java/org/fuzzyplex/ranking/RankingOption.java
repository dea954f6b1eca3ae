package org.fuzzyplex.ranking;

import org.fuzzyplex.option.Option;
import org.fuzzyplex.option.OptionType;

/** An option that a ranking declares. */
public final class RankingOption extends Option {
  /** The values that a user gave, and the defaults for the rest. */
  @FunctionalInterface
  public interface Settings {
    /** Returns the settings that leave every option at its default, and give no other. */
    static Settings defaults() {
      return option -> {
        if (option.isRequired()) {
          throw new IllegalArgumentException("option " + option.name() + " must be given");
        }
        return option.defaultValue();
      };
    }

    /**
     * Returns these settings with one option's value replaced. Neither the name nor the value is
     * validated, so in tests prefer the testkit's {@code Providers}, which refuses a misspelt
     * option.
     */
    default Settings with(String name, String value) {
      return option -> option.name().equals(name) ? value : text(option);
    }

    /** Returns an option's value as text, which is empty if it has none. */
    String text(RankingOption option);

    /** Returns a numeric option's value. */
    default double number(RankingOption option) {
      return Double.parseDouble(text(option));
    }

    /** Returns the values of a list of numbers, in the order given. */
    default double[] numbers(RankingOption option) {
      return parseNumbers(text(option));
    }
  }

  private RankingOption(String name, String description, OptionType type) {
    super(name, description, type);
  }

  /** Declares an option of any type, such as a list of numbers. */
  public static RankingOption of(String name, String description, OptionType type) {
    return new RankingOption(name, description, type);
  }

  /** Declares a finite number from {@code min} to {@code max}, either of which may be infinite. */
  public static RankingOption number(
      String name, String description, double defaultValue, double min, double max) {
    return of(name, description, OptionType.number(min, max).withDefault(defaultValue));
  }

  /** Declares one of the given words; the first is the default. */
  public static RankingOption choice(String name, String description, String... choices) {
    return of(name, description, OptionType.words(choices));
  }

  /** Declares a number with no default, so that a user must give it. */
  public static RankingOption requiredNumber(
      String name, String description, double min, double max) {
    return of(name, description, OptionType.number(min, max).required());
  }

  /** Declares one of the given words with no default, so that a user must give it. */
  public static RankingOption requiredChoice(String name, String description, String... choices) {
    return of(name, description, OptionType.words(choices).required());
  }
}
