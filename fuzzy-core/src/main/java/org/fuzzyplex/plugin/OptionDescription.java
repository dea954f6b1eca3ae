package org.fuzzyplex.plugin;

import java.util.Optional;

/** One option, which is given as {@code id:name=value}. */
public interface OptionDescription {
  /** Returns the name before the equals sign. */
  String name();

  /** Returns one line about it. */
  String description();

  /** Returns "number", "numbers" (separated by commas), "choice" or "text". */
  String type();

  /** Returns the value that stands when none is given, if there is one. */
  Optional<String> defaultValue();

  /** Returns the values allowed, such as "0 to 1", "at least 0", "corner|lr" or "any". */
  String range();

  /** Returns whether a value must be given. */
  boolean isRequired();
}
