package org.fuzzyplex.internal.evaluate;

import java.util.Optional;
import java.util.OptionalDouble;
import org.fuzzyplex.internal.numeric.Rounding;
import org.fuzzyplex.model.Quantity;
import org.fuzzyplex.number.FuzzyNumber;
import org.fuzzyplex.number.Interval;
import org.fuzzyplex.result.VariableResult;

/** One variable of a plan, with everything about it worked out. */
public record VariableValue(
    String name,
    double value,
    Optional<FuzzyNumber> fuzzy,
    Optional<Interval> admissibleLowerEnds,
    OptionalDouble reducedCost,
    Optional<Quantity> rule)
    implements VariableResult {

  /** Takes a variable that follows no rule. */
  public VariableValue(
      String name,
      double value,
      Optional<FuzzyNumber> fuzzy,
      Optional<Interval> admissibleLowerEnds,
      OptionalDouble reducedCost) {
    this(name, value, fuzzy, admissibleLowerEnds, reducedCost, Optional.empty());
  }

  /** Returns a crisp variable. */
  public static VariableValue crisp(String name, double value, OptionalDouble reducedCost) {
    return new VariableValue(name, value, Optional.empty(), Optional.empty(), reducedCost);
  }

  /** Returns this variable with the rule that it follows. */
  public VariableValue withRule(Quantity followed) {
    return new VariableValue(
        name, value, fuzzy, admissibleLowerEnds, reducedCost, Optional.of(followed));
  }

  @Override
  public String toString() {
    return name + " = " + (fuzzy.isPresent() ? fuzzy.get() : Rounding.text(value));
  }
}
