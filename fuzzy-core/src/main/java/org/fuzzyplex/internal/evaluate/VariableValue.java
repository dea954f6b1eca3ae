package org.fuzzyplex.internal.evaluate;

import java.util.Optional;
import java.util.OptionalDouble;
import org.fuzzyplex.internal.numeric.Rounding;
import org.fuzzyplex.number.FuzzyNumber;
import org.fuzzyplex.number.Interval;
import org.fuzzyplex.result.VariableResult;

/** One variable of a plan, with everything about it worked out. */
public record VariableValue(
    String name,
    double value,
    Optional<FuzzyNumber> fuzzy,
    Optional<Interval> admissibleLowerEnds,
    OptionalDouble reducedCost)
    implements VariableResult {

  /** Returns a crisp variable. */
  public static VariableValue crisp(String name, double value, OptionalDouble reducedCost) {
    return new VariableValue(name, value, Optional.empty(), Optional.empty(), reducedCost);
  }

  @Override
  public String toString() {
    return name + " = " + (fuzzy.isPresent() ? fuzzy.get() : Rounding.text(value));
  }
}
