package org.fuzzyplex.result;

import java.util.Optional;
import java.util.OptionalDouble;
import org.fuzzyplex.model.Quantity;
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

  /**
   * Returns the objective's change per unit more of a crisp variable that is at a bound, and 0 for
   * any other. It is there when the rows have duals.
   */
  default OptionalDouble reducedCost() {
    return OptionalDouble.empty();
  }

  /**
   * Returns how a waiting variable follows the data, if the method gave it a rule: a crisp constant
   * plus multiples of parameters. Its {@link #value} is then its mean.
   */
  default Optional<Quantity> rule() {
    return Optional.empty();
  }
}
