package org.fuzzyplex.solver;

import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;

/**
 * Checks an answer against its program, trusting nothing that the solver says. It takes time linear
 * in the program's size.
 *
 * <p>A point must meet bounds, rows and integrality, and have the stated objective. Duals must
 * prove it optimal, and a proof of infeasibility or unboundedness must hold. A claim that comes
 * without its proof cannot be refuted, and passes. Tolerances are 10⁻⁶, relative to the terms that
 * were summed. An integer plan is judged at exactly whole values, where those terms are exact and
 * earn no allowance.
 */
public final class AnswerChecker {
  static final double TOLERANCE = 1e-6;

  private AnswerChecker() {}

  /** Returns the first thing that is wrong with the answer, or nothing. */
  public static Optional<String> fault(LinearProgram program, Answer answer) {
    Objects.requireNonNull(program);
    return fault(program, answer, row -> "row " + row, column -> "column " + column);
  }

  /** Does the same, in the caller's own words for each row and column, such as "row budget". */
  public static Optional<String> fault(
      LinearProgram program, Answer answer, IntFunction<String> rows, IntFunction<String> columns) {
    Objects.requireNonNull(program);
    Labels labels = new Labels(Objects.requireNonNull(rows), Objects.requireNonNull(columns));
    Optional<String> fault =
        answer.hasValues() ? new PointCheck(program, labels).fault(answer) : Optional.empty();
    if (fault.isPresent()) {
      return fault;
    }
    Optional<double[]> duals = answer.duals();
    if (duals.isPresent() && !program.hasIntegers()) {
      return DualCheck.optimalityFault(program, answer.values(), duals.get(), labels);
    }
    Optional<double[]> multipliers = answer.rowMultipliers();
    if (multipliers.isPresent()) {
      return DualCheck.infeasibilityFault(program, multipliers.get(), labels);
    }
    Optional<double[]> ray = answer.ray();
    return ray.isPresent() ? RayCheck.fault(program, ray.get(), labels) : Optional.empty();
  }

  static Optional<String> malformed(String what, double[] vector, int length) {
    if (vector.length != length) {
      return Optional.of("there are " + vector.length + " " + what + " in place of " + length);
    }
    for (int i = 0; i < length; i++) {
      if (!Double.isFinite(vector[i])) {
        return Optional.of("entry " + i + " of the " + what + " is " + vector[i]);
      }
    }
    return Optional.empty();
  }
}
