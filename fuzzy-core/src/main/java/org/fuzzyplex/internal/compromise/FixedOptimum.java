package org.fuzzyplex.internal.compromise;

import java.util.function.DoubleFunction;
import org.fuzzyplex.internal.crisp.CheckedAnswer;
import org.fuzzyplex.internal.numeric.Tolerances;
import org.fuzzyplex.solver.Status;

/**
 * Solves a program that holds an earlier optimum, and so is known to be feasible.
 *
 * <p>Held exactly, the optimum may lie a rounding error beyond what the backend can reach again.
 * Held loosely, the next objective uses up the room, and 6 becomes 5.999999. So it is held exactly
 * first, and eased only as far as the backend turns out to need.
 */
public final class FixedOptimum {

  private FixedOptimum() {}

  /**
   * Returns the first attempt that is neither infeasible nor failed; failing that, a failure.
   *
   * @param what the optimum that is held, for the message
   * @param attempt solves with the optimum eased by the given share of its size
   */
  public static CheckedAnswer solve(String what, DoubleFunction<CheckedAnswer> attempt) {
    CheckedAnswer failure =
        CheckedAnswer.without(
            Status.FAILED, "the solver could not reach " + what + " again, though it had found it");
    for (double easing : Tolerances.EASINGS.toArray()) {
      CheckedAnswer outcome = attempt.apply(easing);
      if (outcome.status() == Status.FAILED) {
        failure = outcome;
      } else if (outcome.status() != Status.INFEASIBLE) {
        return outcome;
      }
    }
    return failure;
  }
}
