package org.fuzzyplex.benchmarks.problem;

import java.util.Locale;
import org.fuzzyplex.solver.Answer;
import org.fuzzyplex.solver.Status;

/**
 * The answer that a problem should get.
 *
 * @param optimum NaN unless the status is optimal
 */
public record Expected(Status status, double optimum) {
  private static final double TOLERANCE = 1e-6;

  /** Returns the expectation that others agree with this answer. */
  public static Expected of(Answer answer) {
    return new Expected(answer.status(), answer.objective());
  }

  /** Returns whether the answer has the status, and the optimum to one part in a million. */
  public boolean isMetBy(Answer answer) {
    return answer.status() == status && (status != Status.OPTIMAL || isNear(answer.objective()));
  }

  /** Returns whether a value is the optimum to one part in a million. */
  public boolean isNear(double value) {
    return Math.abs(value - optimum) <= TOLERANCE * Math.max(1, Math.abs(optimum));
  }

  @Override
  public String toString() {
    return status == Status.OPTIMAL
        ? Double.toString(optimum)
        : status.name().toLowerCase(Locale.ROOT);
  }
}
