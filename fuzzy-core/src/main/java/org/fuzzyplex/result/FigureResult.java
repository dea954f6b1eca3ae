package org.fuzzyplex.result;

import java.util.Optional;
import java.util.OptionalDouble;
import org.fuzzyplex.number.FuzzyNumber;

/** A figure of the user's own, at a plan. */
public interface FigureResult {
  /** Returns the figure's name. */
  String name();

  /** Returns its value with each entry ranked, as an objective's is. A ratio over 0 has none. */
  OptionalDouble value();

  /**
   * Returns its fuzzy value, in which each parameter counts once. A ratio that may be over 0 has
   * none.
   */
  Optional<FuzzyNumber> fuzzy();
}
