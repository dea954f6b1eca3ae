package org.fuzzyplex.internal.crisp.backend;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fuzzyplex.internal.numeric.Rounding;
import org.fuzzyplex.internal.numeric.Tolerances;
import org.fuzzyplex.solver.Answer;
import org.fuzzyplex.solver.AnswerChecker;
import org.fuzzyplex.solver.LinearProgram;
import org.fuzzyplex.solver.Status;

/** Moves a backend's point onto the bounds and whole numbers that it misses by noise alone. */
final class PointCleaning {

  private PointCleaning() {}

  /** Returns the cleaned point, or nothing if cleaning would break a row or the objective. */
  static Optional<double[]> of(LinearProgram program, Answer answer) {
    double[] point = answer.values();
    double largest = 0;
    for (double value : point) {
      largest = Math.max(largest, Math.abs(value));
    }
    double noise = Math.min(Tolerances.FARTHEST_SNAP, Tolerances.ROUNDING * largest);
    boolean moved = false;
    for (int column = 0; column < point.length; column++) {
      double value = point[column];
      double snapped = snap(program, column, value, noise);
      moved |= Math.abs(snapped - value) > Tolerances.ROUNDING * Math.abs(value);
      point[column] = snapped + 0.0;
    }
    boolean broken =
        moved && AnswerChecker.fault(program, Answer.limit(answer.objective(), point)).isPresent();
    return broken ? Optional.empty() : Optional.of(point);
  }

  /** Returns whether the answer is a plan of an integer program, with its integers near whole. */
  static boolean isNearlyWhole(LinearProgram program, Answer answer) {
    return program.hasIntegers()
        && answer.hasValues()
        && answer.status() != Status.UNBOUNDED
        && answer.values().length == program.columnCount()
        && farthestFromWhole(program, answer.values()) <= Tolerances.NEARLY_WHOLE;
  }

  /** Returns whether the integers of such a plan are exactly whole. */
  static boolean isWhole(LinearProgram program, Answer answer) {
    return farthestFromWhole(program, answer.values()) == 0;
  }

  private static double farthestFromWhole(LinearProgram program, double[] point) {
    return IntStream.range(0, point.length)
        .filter(program::isInteger)
        .mapToDouble(column -> Math.abs(point[column] - Math.rint(point[column])))
        .reduce(0, Math::max);
  }

  /** Returns the program with its integer columns fixed at the answer's nearest whole values. */
  static LinearProgram integersFixed(LinearProgram program, Answer answer) {
    double[] lower = answer.values();
    double[] upper = new double[lower.length];
    for (int column = 0; column < lower.length; column++) {
      boolean integer = program.isInteger(column);
      upper[column] = integer ? Math.rint(lower[column]) : program.columnUpper(column);
      lower[column] = integer ? upper[column] : program.columnLower(column);
    }
    return program.withColumnBounds(lower, upper);
  }

  /** Returns the answer's point as the checker judged it: an integer plan whole and in bounds. */
  static double[] asChecked(LinearProgram program, Answer answer) {
    double[] point = answer.values();
    if (program.hasIntegers()) {
      Arrays.setAll(point, column -> snap(program, column, point[column], 0) + 0.0);
    }
    return point;
  }

  private static double snap(LinearProgram program, int column, double value, double noise) {
    if (program.isInteger(column)) {
      return Math.rint(value);
    }
    if (value <= program.columnLower(column) + noise) {
      return program.columnLower(column);
    }
    if (value >= program.columnUpper(column) - noise) {
      return program.columnUpper(column);
    }
    return Math.abs(value) <= noise ? 0 : Rounding.tidy(value);
  }
}
