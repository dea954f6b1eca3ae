package org.fuzzyplex.internal.evaluate;

import java.util.Optional;
import java.util.OptionalDouble;
import org.fuzzyplex.internal.numeric.Rounding;
import org.fuzzyplex.number.FuzzyNumber;
import org.fuzzyplex.result.ConstraintResult;

/** One row at a plan, with everything about it worked out. */
public record RowValue(
    String name,
    double activity,
    double slack,
    OptionalDouble dual,
    Optional<FuzzyNumber> fuzzyActivity,
    Optional<Risk> risk,
    OptionalDouble worstActivity)
    implements ConstraintResult {

  /** Returns this row with another dual. */
  public RowValue withDual(double newDual) {
    return new RowValue(
        name, activity, slack, OptionalDouble.of(newDual), fuzzyActivity, risk, worstActivity);
  }

  /** Returns this row with its worst activity over the supports of a fuzzified plan. */
  public RowValue withWorstActivity(double worst) {
    return new RowValue(name, activity, slack, dual, fuzzyActivity, risk, OptionalDouble.of(worst));
  }

  @Override
  public OptionalDouble possibility() {
    return risk.isEmpty() ? OptionalDouble.empty() : OptionalDouble.of(risk.get().possibility());
  }

  @Override
  public OptionalDouble necessity() {
    return risk.isEmpty() ? OptionalDouble.empty() : OptionalDouble.of(risk.get().necessity());
  }

  @Override
  public String toString() {
    return name + ": activity " + Rounding.text(activity) + ", slack " + Rounding.text(slack);
  }

  /** Returns the same row with another activity. */
  public RowValue withActivity(double value) {
    return new RowValue(name, value, slack, dual, fuzzyActivity, risk, worstActivity);
  }

  /** Returns the same row with no possibility or necessity. */
  public RowValue withoutRisk() {
    return new RowValue(
        name, activity, slack, dual, fuzzyActivity, Optional.empty(), worstActivity);
  }
}
