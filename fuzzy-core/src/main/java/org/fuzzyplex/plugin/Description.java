package org.fuzzyplex.plugin;

import java.util.List;

/** What a listing says about a ranking, a solver or a method. */
public interface Description {
  /** Returns the id that users choose it by. */
  String id();

  /** Returns one line about it. */
  String description();

  /** Returns the options that may follow the id. */
  List<OptionDescription> options();
}
