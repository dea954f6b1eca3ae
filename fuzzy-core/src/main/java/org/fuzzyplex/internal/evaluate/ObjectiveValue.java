package org.fuzzyplex.internal.evaluate;

import org.fuzzyplex.internal.numeric.Rounding;
import org.fuzzyplex.number.FuzzyNumber;
import org.fuzzyplex.result.ObjectiveResult;

/** An objective at a plan. */
public record ObjectiveValue(String name, double value, FuzzyNumber fuzzy)
    implements ObjectiveResult {

  @Override
  public String toString() {
    return name
        + " = "
        + Rounding.text(value)
        + (fuzzy.isCrisp() ? "" : ", as a fuzzy number " + fuzzy);
  }
}
