package org.fuzzyplex.internal.engine;

import org.fuzzyplex.number.FuzzyNumber;
import org.fuzzyplex.result.ObjectiveResult;

/** An objective at a plan. */
public record ObjectiveValue(String name, double value, FuzzyNumber fuzzy)
    implements ObjectiveResult {

  @Override
  public String toString() {
    return name
        + " = "
        + Noise.text(value)
        + (fuzzy.isCrisp() ? "" : ", as a fuzzy number " + fuzzy);
  }
}
