package org.fuzzyplex.ranking;

import java.util.List;
import org.fuzzyplex.number.FuzzyNumber;
import org.jspecify.annotations.Nullable;

/** An axiom or a property as a test of one ranking. */
interface Law {
  /**
   * Returns in words how the operands break the law, or null if they keep it.
   *
   * @throws NotApplicableException if the ranking or the law does not speak of them
   */
  @Nullable String counterexample(List<FuzzyNumber> operands);

  /** Leaves out a trial whose operands do not meet the law's premise. */
  static void require(boolean premise) {
    if (!premise) {
      throw new NotApplicableException("the law's premise is not met");
    }
  }
}
