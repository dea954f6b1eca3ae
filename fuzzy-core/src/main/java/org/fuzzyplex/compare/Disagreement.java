package org.fuzzyplex.compare;

import java.util.List;

/** Backends that were given the same problem and did not reach the same optimum. */
public interface Disagreement {
  /** Returns the runs that came to a conclusion, one per backend. */
  List<Run> runs();

  /** Returns what differs, as a clause such as "simplex finds 36.0 and glop finds 35.0". */
  String description();
}
