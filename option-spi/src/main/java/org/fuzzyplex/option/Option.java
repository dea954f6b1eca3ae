package org.fuzzyplex.option;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/**
 * An option that a plugin declares. Each kind of plugin has its own subclass, which adds only
 * factories. Immutable.
 */
public class Option {
  private final String name;
  private final String description;
  private final OptionType type;

  /**
   * Declares an option.
   *
   * @throws IllegalArgumentException if the name is empty, or holds a colon, an equals sign or a
   *     space
   */
  public Option(String name, String description, OptionType type) {
    if (name.isEmpty() || name.contains(":") || name.contains("=") || name.contains(" ")) {
      throw new IllegalArgumentException("an option named '" + name + "' could not be typed");
    }
    this.name = name;
    this.description = Objects.requireNonNull(description);
    this.type = Objects.requireNonNull(type);
  }

  /** Returns the numbers in an accepted value, of which empty text has none. */
  public static double[] parseNumbers(String value) {
    return value.isEmpty()
        ? new double[0]
        : Arrays.stream(value.split(",", -1)).mapToDouble(Double::parseDouble).toArray();
  }

  /** Returns the name before the equals sign. */
  public final String name() {
    return name;
  }

  /** Returns one line for help. */
  public final String description() {
    return description;
  }

  /** Returns the values that it takes. */
  public final OptionType type() {
    return type;
  }

  /** Returns the value that stands when a user gives none, or empty text if there is none. */
  public final String defaultValue() {
    return type.defaultValue;
  }

  /** Returns whether a user must give a value. */
  public final boolean isRequired() {
    return type.required;
  }

  /** Returns the least number allowed, or NaN if it takes no number. */
  public final double min() {
    return type.min;
  }

  /** Returns the greatest number allowed, or NaN if it takes no number. */
  public final double max() {
    return type.max;
  }

  /** Returns the words allowed, if it takes one of a few. */
  public final List<String> choices() {
    return type.words;
  }

  /**
   * Returns a value that a user typed, in its standard spelling.
   *
   * @param owner what has the option, such as "ranking cut"
   * @throws IllegalArgumentException with a sentence for the user, if the value is not allowed
   */
  public final String accept(String value, String owner) {
    return type.accept(value, "option " + name + " of " + Objects.requireNonNull(owner));
  }

  @Override
  public final String toString() {
    return name + " (" + type.range() + ")";
  }
}
