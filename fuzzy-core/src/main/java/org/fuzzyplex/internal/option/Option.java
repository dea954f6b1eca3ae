package org.fuzzyplex.internal.option;

import java.util.List;
import java.util.Optional;
import org.fuzzyplex.number.FuzzyNumber;
import org.jspecify.annotations.Nullable;

/**
 * One option that a ranking, a solver or a method declares. As its factory makes it, it may be left
 * out and then has no value; see {@link #withDefault(String)} and {@link #required}. Immutable.
 */
public final class Option {
  private final String name;
  private final String description;
  private final Domain domain;
  private final @Nullable String defaultValue;
  private final boolean required;

  private Option(
      String name,
      String description,
      Domain domain,
      @Nullable String defaultValue,
      boolean required) {
    this.name = name;
    this.description = description;
    this.domain = domain;
    this.defaultValue = defaultValue;
    this.required = required;
  }

  /** Declares a finite number from {@code min} to {@code max}, either of which may be infinite. */
  public static Option number(String name, String description, double min, double max) {
    return new Option(name, description, new Domain.Numeric(min, true, max), null, false);
  }

  /** Declares a finite number above {@code min} and at most {@code max}. */
  public static Option numberAbove(String name, String description, double min, double max) {
    return new Option(name, description, new Domain.Numeric(min, false, max), null, false);
  }

  /** Declares one or more numbers in a range, separated by commas. */
  public static Option numbers(String name, String description, double min, double max) {
    Domain domain = new Domain.NumberList(new Domain.Numeric(min, true, max));
    return new Option(name, description, domain, null, false);
  }

  /** Declares one of the given words, in any letter case; the first is the default. */
  public static Option choice(String name, String description, String... choices) {
    return new Option(name, description, new Domain.Words(List.of(choices)), choices[0], false);
  }

  /** Declares text that its reader validates. */
  public static Option text(String name, String description) {
    return new Option(name, description, new Domain.Text(), null, false);
  }

  /**
   * Declares what a plugin does: a choice, or a number where there are no choices.
   *
   * @param standard the default, or null if a value must be given
   */
  public static Option ofPlugin(
      String name,
      String description,
      @Nullable String standard,
      double min,
      double max,
      List<String> choices) {
    Domain domain =
        choices.isEmpty() ? new Domain.Numeric(min, true, max) : new Domain.Words(choices);
    Option option = new Option(name, description, domain, standard, standard == null);
    return standard != null && choices.isEmpty()
        ? option.withDefault(Double.parseDouble(standard))
        : option;
  }

  /** Returns this option with a value, as a user would type it, that stands when none is given. */
  public Option withDefault(String value) {
    return new Option(name, description, domain, value, false);
  }

  /** Returns this option with a number that stands when none is given. */
  public Option withDefault(double value) {
    return withDefault(FuzzyNumber.crisp(value).toString());
  }

  /** Returns this option as one that must be given. */
  public Option required() {
    return new Option(name, description, domain, null, true);
  }

  /** Returns the name before the equals sign. */
  public String name() {
    return name;
  }

  /** Returns one line about it. */
  public String description() {
    return description;
  }

  /** Returns "number", "numbers", "choice" or "text". */
  public String type() {
    return domain.type();
  }

  /** Returns the values allowed, such as "0 to 1". */
  public String range() {
    return domain.range();
  }

  /** Returns the value that stands when none is given, if there is one. */
  public Optional<String> defaultValue() {
    return Optional.ofNullable(defaultValue);
  }

  /** Returns whether a value must be given. */
  public boolean isRequired() {
    return required;
  }

  @Override
  public String toString() {
    return name + " (" + range() + ")";
  }

  Domain domain() {
    return domain;
  }
}
