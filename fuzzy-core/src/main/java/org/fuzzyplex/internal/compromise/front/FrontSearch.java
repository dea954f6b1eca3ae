package org.fuzzyplex.internal.compromise.front;

import java.util.List;
import java.util.Optional;
import org.fuzzyplex.internal.crisp.CheckedAnswer;

/**
 * What a search for a front found.
 *
 * @param points the plans that no other beats, from the best first objective to the worst
 * @param halt the solve that ended the search early, if one did
 */
record FrontSearch(List<FrontPoint> points, Optional<CheckedAnswer> halt) {
  /** The most plans that one front may have. */
  static final int MOST_POINTS = 10_001;
}
