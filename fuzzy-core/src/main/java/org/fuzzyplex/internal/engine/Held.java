package org.fuzzyplex.internal.engine;

import java.util.function.DoubleFunction;
import org.fuzzyplex.solver.Status;

/**
 * Solves a program that holds an earlier optimum, and so is known to be feasible.
 *
 * <p>Held exactly, the optimum may lie a rounding error beyond what the backend can reach again.
 * Held loosely, the next objective uses up the room, and 6 becomes 5.999999. So it is held exactly
 * first, and eased only as far as the backend turns out to need.
 */
public final class Held {
  private static final double[] EASINGS = {0, 1e-13, 1e-11, 1e-9, 1e-7, 1e-6};

  private Held() {}

  /**
   * Returns the first attempt that is neither infeasible nor failed; failing that, a failure.
   *
   * @param what the optimum that is held, for the message
   * @param attempt solves with the optimum eased by the given share of its size
   */
  public static Outcome solve(String what, DoubleFunction<Outcome> attempt) {
    Outcome failure =
        Outcome.without(
            Status.FAILED, "the solver could not reach " + what + " again, though it had found it");
    for (double easing : EASINGS) {
      Outcome outcome = attempt.apply(easing);
      if (outcome.status() == Status.FAILED) {
        failure = outcome;
      } else if (outcome.status() != Status.INFEASIBLE) {
        return outcome;
      }
    }
    return failure;
  }
}
