package org.fuzzyplex.result;

import java.util.List;

/** One step of a teaching method, such as a tableau or a reduced matrix, ready to print. */
public interface Step {
  /** Returns what the table shows. */
  String title();

  /** Returns the table, its header first. All rows have the same length. */
  List<List<String>> table();

  /** Returns what is concluded or done next, such as the pivot. */
  String note();
}
