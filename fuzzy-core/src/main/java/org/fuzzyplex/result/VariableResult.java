package org.fuzzyplex.result;

import java.util.Optional;
import org.fuzzyplex.number.FuzzyNumber;
import org.fuzzyplex.number.Interval;

/** One variable of a plan. */
public interface VariableResult {
  /** Returns the variable's name. */
  String name();

  /** Returns the crisp value; of a fuzzy variable, its mode. */
  double value();

  /** Returns the value of a fuzzy variable, or a crisp value expressed with a given fuzziness. */
  Optional<FuzzyNumber> fuzzy();

  /** Returns the lower ends that a number of that fuzziness and of this rank can have. */
  Optional<Interval> admissibleLowerEnds();
}
