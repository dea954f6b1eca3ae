package org.fuzzyplex.plugin;

import java.util.List;
import java.util.Objects;
import org.fuzzyplex.option.Option;

/** What a listing says about a ranking, a solver or a method. */
public interface Description {
  /** Returns the description of what has that id and those options. */
  static Description of(String id, String description, List<? extends Option> options) {
    return new Declaration(
        Objects.requireNonNull(id),
        Objects.requireNonNull(description),
        List.copyOf(options),
        null);
  }

  /** Returns the id that users choose it by. */
  String id();

  /** Returns one line about it. */
  String description();

  /** Returns the options that may follow the id. */
  List<OptionDescription> options();
}
