package org.fuzzyplex.solver;

import java.util.List;
import java.util.Objects;

/** An option that a backend declares: a number within a range, or one of a few words. */
public final class SolverOption {
  /** The values that a user gave, and the defaults for the rest. */
  @FunctionalInterface
  public interface Settings {
    /** Returns the settings that leave every option at its default. */
    static Settings defaults() {
      return SolverOption::defaultValue;
    }

    /** Returns these settings with one option's value replaced; it is not validated. */
    default Settings with(String name, String value) {
      return option -> option.name().equals(name) ? value : text(option);
    }

    /** Returns an option's value as text. */
    String text(SolverOption option);

    /** Returns a numeric option's value. */
    default double number(SolverOption option) {
      return Double.parseDouble(text(option));
    }
  }

  private final String name;
  private final String description;
  private final String defaultValue;
  private final double min;
  private final double max;
  private final List<String> choices;

  private SolverOption(
      String name,
      String description,
      String defaultValue,
      double min,
      double max,
      List<String> choices) {
    if (name.isEmpty() || name.contains(":") || name.contains("=") || name.contains(" ")) {
      throw new IllegalArgumentException("an option named '" + name + "' could not be typed");
    }
    this.name = name;
    this.description = Objects.requireNonNull(description);
    this.defaultValue = defaultValue;
    this.min = min;
    this.max = max;
    this.choices = choices;
  }

  /** Declares a finite number from {@code min} to {@code max}, either of which may be infinite. */
  public static SolverOption number(
      String name, String description, double defaultValue, double min, double max) {
    if (!(min <= defaultValue && defaultValue <= max)) {
      throw new IllegalArgumentException("the default of " + name + " is outside its range");
    }
    return new SolverOption(name, description, Double.toString(defaultValue), min, max, List.of());
  }

  /** Declares one of the given words; the first is the default. */
  public static SolverOption choice(String name, String description, String... choices) {
    Objects.requireNonNull(name);
    Objects.requireNonNull(description);
    if (choices.length == 0) {
      throw new IllegalArgumentException("option " + name + " has no choices");
    }
    return new SolverOption(
        name, description, choices[0], Double.NaN, Double.NaN, List.of(choices));
  }

  /** Returns the name before the equals sign. */
  public String name() {
    return name;
  }

  /** Returns one line for help. */
  public String description() {
    return description;
  }

  /** Returns the value that stands when a user gives none. */
  public String defaultValue() {
    return defaultValue;
  }

  /** Returns the least number allowed; NaN for a choice. */
  public double min() {
    return min;
  }

  /** Returns the greatest number allowed; NaN for a choice. */
  public double max() {
    return max;
  }

  /** Returns the words allowed; empty for a number. */
  public List<String> choices() {
    return choices;
  }
}
