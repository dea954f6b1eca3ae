package org.fuzzyplex.result;

import org.fuzzyplex.number.FuzzyNumber;

/** An objective at a plan. */
public interface ObjectiveResult {
  /** Returns the objective's name. */
  String name();

  /** Returns the crisp value that the method optimised, or else the ranked objective. */
  double value();

  /** Returns Σ c̃ⱼxⱼ, with the constant. */
  FuzzyNumber fuzzy();
}
