package org.fuzzyplex.internal.method.scenarios;

import java.util.Objects;
import java.util.stream.IntStream;
import org.fuzzyplex.internal.crisp.backend.WarmUp;
import org.fuzzyplex.solver.Answer;
import org.fuzzyplex.solver.LinearProgram;
import org.fuzzyplex.solver.Status;

/**
 * Finds a basis near the optimum of a program over many draws.
 *
 * <p>A pivot is slow while the shared columns link all draws, and quick while they are fixed, since
 * the draws then fall apart. So they are first held at the optimum for a few draws, and then let go
 * by degrees, as in a trust region (Linderoth and Wright, 2003). The last solve is of the whole
 * program, so the start changes the time and never the optimum.
 */
final class TrustRegionStart {
  /** How far the shared columns may move in each step, as a share of their size. */
  private static final double[] RADII = {0, 0.05};

  private TrustRegionStart() {}

  /** Returns an answer to start from, given the same program for fewer draws. */
  static Answer find(WarmUp solver, LinearProgram linear, LinearProgram few, int shared) {
    Answer guess = solver.solve(few, null);
    if (guess.status() != Status.OPTIMAL) {
      return guess;
    }
    double[] centre = guess.values();
    double typical =
        IntStream.range(0, shared)
            .mapToDouble(column -> Math.abs(centre[column]))
            .filter(size -> size > 0)
            .average()
            .orElse(1);
    double[] lower =
        IntStream.range(0, linear.columnCount()).mapToDouble(linear::columnLower).toArray();
    double[] upper =
        IntStream.range(0, linear.columnCount()).mapToDouble(linear::columnUpper).toArray();
    Answer start = null;
    for (double radius : RADII) {
      for (int column = 0; column < shared; column++) {
        double reach = radius * (Math.abs(centre[column]) + typical / 10);
        lower[column] =
            Math.max(
                linear.columnLower(column),
                Math.min(linear.columnUpper(column), centre[column] - reach));
        upper[column] =
            Math.min(
                linear.columnUpper(column),
                Math.max(linear.columnLower(column), centre[column] + reach));
      }
      start = solver.solve(linear.withColumnBounds(lower, upper), start);
    }
    return Objects.requireNonNull(start);
  }
}
