package org.fuzzyplex.method;

import java.util.List;
import org.fuzzyplex.ranking.RankingOption;

/**
 * An option that a method declares: a number within a range, or one of a few words. It follows the
 * rules of a {@link RankingOption}.
 */
public final class MethodOption {
  /** The values that a user gave, and the defaults for the rest. */
  @FunctionalInterface
  public interface Settings {
    /** Returns an option's value as text. */
    String text(MethodOption option);

    /** Returns a numeric option's value. */
    default double number(MethodOption option) {
      return Double.parseDouble(text(option));
    }
  }

  private final RankingOption declared;

  private MethodOption(RankingOption declared) {
    this.declared = declared;
  }

  /** Declares a finite number from {@code min} to {@code max}, either of which may be infinite. */
  public static MethodOption number(
      String name, String description, double defaultValue, double min, double max) {
    return new MethodOption(RankingOption.number(name, description, defaultValue, min, max));
  }

  /** Declares such a number with no default, so that a user must give it. */
  public static MethodOption requiredNumber(
      String name, String description, double min, double max) {
    return new MethodOption(RankingOption.requiredNumber(name, description, min, max));
  }

  /** Declares one of the given words; the first is the default. */
  public static MethodOption choice(String name, String description, String... choices) {
    return new MethodOption(RankingOption.choice(name, description, choices));
  }

  /** Declares one of the given words with no default, so that a user must give it. */
  public static MethodOption requiredChoice(String name, String description, String... choices) {
    return new MethodOption(RankingOption.requiredChoice(name, description, choices));
  }

  /** Returns the name before the equals sign. */
  public String name() {
    return declared.name();
  }

  /** Returns one line for help. */
  public String description() {
    return declared.description();
  }

  /** Returns the value that stands when a user gives none; empty text if one is required. */
  public String defaultValue() {
    return declared.defaultValue();
  }

  /** Returns whether a user must give a value. */
  public boolean isRequired() {
    return declared.isRequired();
  }

  /** Returns the least number allowed; NaN for a choice. */
  public double min() {
    return declared.min();
  }

  /** Returns the greatest number allowed; NaN for a choice. */
  public double max() {
    return declared.max();
  }

  /** Returns the words allowed; empty for a number. */
  public List<String> choices() {
    return declared.choices();
  }

  @Override
  public String toString() {
    return declared.toString();
  }
}
