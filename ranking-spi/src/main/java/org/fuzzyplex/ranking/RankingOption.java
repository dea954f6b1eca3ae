package org.fuzzyplex.ranking;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An option that a ranking declares: a number within a range, or one of a few words. */
public final class RankingOption {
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

    /** Returns an option's value as text. */
    String text(RankingOption option);

    /** Returns a numeric option's value. */
    default double number(RankingOption option) {
      return Double.parseDouble(text(option));
    }
  }

  private final String name;
  private final String description;
  private final @Nullable String defaultValue;
  private final double min;
  private final double max;
  private final List<String> choices;

  private RankingOption(
      String name,
      String description,
      @Nullable String defaultValue,
      double min,
      double max,
      List<String> choices) {
    if (name.isEmpty() || name.contains(":") || name.contains("=") || name.contains(" ")) {
      throw new IllegalArgumentException("an option named '" + name + "' could not be typed");
    }
    this.name = name;
    this.description = description;
    this.defaultValue = defaultValue;
    this.min = min;
    this.max = max;
    this.choices = choices;
  }

  /** Declares a finite number from {@code min} to {@code max}, either of which may be infinite. */
  public static RankingOption number(
      String name, String description, double defaultValue, double min, double max) {
    Objects.requireNonNull(description);
    if (!(min <= defaultValue && defaultValue <= max && Double.isFinite(defaultValue))) {
      throw new IllegalArgumentException("the default of " + name + " is outside its range");
    }
    return new RankingOption(name, description, Double.toString(defaultValue), min, max, List.of());
  }

  /** Declares such a number with no default, so that a user must give it. */
  public static RankingOption requiredNumber(
      String name, String description, double min, double max) {
    Objects.requireNonNull(description);
    if (!(min <= max)) {
      throw new IllegalArgumentException("the range of " + name + " is empty");
    }
    return new RankingOption(name, description, null, min, max, List.of());
  }

  /** Declares one of the given words; the first is the default. */
  public static RankingOption choice(String name, String description, String... choices) {
    Objects.requireNonNull(name);
    Objects.requireNonNull(description);
    if (choices.length == 0) {
      throw new IllegalArgumentException("option " + name + " has no choices");
    }
    return new RankingOption(
        name, description, choices[0], Double.NaN, Double.NaN, List.of(choices));
  }

  /** Declares one of the given words with no default, so that a user must give it. */
  public static RankingOption requiredChoice(String name, String description, String... choices) {
    List<String> words = choice(name, description, choices).choices;
    return new RankingOption(name, description, null, Double.NaN, Double.NaN, words);
  }

  /** Returns the name before the equals sign. */
  public String name() {
    return name;
  }

  /** Returns one line for help. */
  public String description() {
    return description;
  }

  /** Returns the value that stands when a user gives none; empty text if one is required. */
  public String defaultValue() {
    return defaultValue == null ? "" : defaultValue;
  }

  /** Returns whether a user must give a value. */
  public boolean isRequired() {
    return defaultValue == null;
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

  @Override
  public String toString() {
    return name + (isRequired() ? " (required)" : "=" + defaultValue);
  }
}
