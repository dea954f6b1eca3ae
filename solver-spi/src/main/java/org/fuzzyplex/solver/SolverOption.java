package org.fuzzyplex.solver;

import org.fuzzyplex.option.Option;
import org.fuzzyplex.option.OptionType;

/** An option that a backend declares. */
public final class SolverOption extends Option {
  /** The values that a user gave, and the defaults for the rest. */
  @FunctionalInterface
  public interface Settings {
    /** Returns the settings that leave every option at its default. */
    static Settings defaults() {
      return SolverOption::defaultValue;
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
    String text(SolverOption option);

    /** Returns a numeric option's value. */
    default double number(SolverOption option) {
      return Double.parseDouble(text(option));
    }

    /** Returns the values of a list of numbers, in the order given. */
    default double[] numbers(SolverOption option) {
      return parseNumbers(text(option));
    }
  }

  private SolverOption(String name, String description, OptionType type) {
    super(name, description, type);
  }

  /** Declares an option of any type, such as a list of numbers. */
  public static SolverOption of(String name, String description, OptionType type) {
    return new SolverOption(name, description, type);
  }

  /** Declares a finite number from {@code min} to {@code max}, either of which may be infinite. */
  public static SolverOption number(
      String name, String description, double defaultValue, double min, double max) {
    return of(name, description, OptionType.number(min, max).withDefault(defaultValue));
  }

  /** Declares one of the given words; the first is the default. */
  public static SolverOption choice(String name, String description, String... choices) {
    return of(name, description, OptionType.words(choices));
  }
}
