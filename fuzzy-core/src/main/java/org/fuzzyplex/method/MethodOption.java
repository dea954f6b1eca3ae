package org.fuzzyplex.method;

import org.fuzzyplex.option.Option;
import org.fuzzyplex.option.OptionType;

/** An option that a method declares. */
public final class MethodOption extends Option {
  /** The values that a user gave, and the defaults for the rest. */
  @FunctionalInterface
  public interface Settings {
    /** Returns an option's value as text, which is empty if it has none. */
    String text(MethodOption option);

    /** Returns a numeric option's value. */
    default double number(MethodOption option) {
      return Double.parseDouble(text(option));
    }

    /** Returns the values of a list of numbers, in the order given. */
    default double[] numbers(MethodOption option) {
      return parseNumbers(text(option));
    }

    /** Returns whether the user gave the option, where otherwise its default stands. */
    default boolean isGiven(MethodOption option) {
      return !text(option).equals(option.defaultValue());
    }
  }

  private MethodOption(String name, String description, OptionType type) {
    super(name, description, type);
  }

  /** Declares an option of any type, such as a list of numbers. */
  public static MethodOption of(String name, String description, OptionType type) {
    return new MethodOption(name, description, type);
  }

  /** Declares a finite number from {@code min} to {@code max}, either of which may be infinite. */
  public static MethodOption number(
      String name, String description, double defaultValue, double min, double max) {
    return of(name, description, OptionType.number(min, max).withDefault(defaultValue));
  }

  /** Declares one of the given words; the first is the default. */
  public static MethodOption choice(String name, String description, String... choices) {
    return of(name, description, OptionType.words(choices));
  }

  /** Declares a number with no default, so that a user must give it. */
  public static MethodOption requiredNumber(
      String name, String description, double min, double max) {
    return of(name, description, OptionType.number(min, max).required());
  }

  /** Declares one of the given words with no default, so that a user must give it. */
  public static MethodOption requiredChoice(String name, String description, String... choices) {
    return of(name, description, OptionType.words(choices).required());
  }
}
