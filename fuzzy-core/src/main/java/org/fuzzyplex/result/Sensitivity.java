package org.fuzzyplex.result;

import org.fuzzyplex.number.FuzzyNumber;

/**
 * How much one uncertain quantity matters to the first objective. It is a first-order guide: the
 * slope holds at this plan, and a large shift may make another plan the best.
 */
public interface Sensitivity {
  /**
   * Returns the parameter's name. A literal without one is named by its entry, with the row's terms
   * on the left and its constants on the right: {@code ROW/COLUMN} or {@code ROW/rhs}, {@code
   * ROW/lower} or {@code ROW/upper} for the ends of a range, and {@code OBJECTIVE/constant}.
   */
  String name();

  /** Returns the quantity's fuzzy value. */
  FuzzyNumber estimate();

  /** Returns the optimum's change per unit shift of the quantity. */
  double slope();

  /** Returns the size of the slope times the width of the quantity's support. */
  double swing();
}
