package org.fuzzyplex.internal.ortools;

import java.math.BigDecimal;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fuzzyplex.solver.LinearProgram;
import org.fuzzyplex.solver.SparseMatrix;

/** The numerical tolerances of the native backends' adapter. */
final class Tolerances {
  /** The solvers take a number of this size for an infinite one. */
  static final double INFINITE = 1e20;

  /** The feasibility and optimality tolerance of a careful run; a hundredth of the usual one. */
  static final double CAREFUL = 1e-9;

  /** The least coefficient that HiGHS can be told to keep. */
  static final double SMALLEST_ENTRY = 1e-12;

  /** A tighter tolerance makes the LP solver inside SCIP print warnings. */
  static final double SCIP_FEASIBILITY = 1e-7;

  /** By how much a bound may miss a whole number, or an empty row's bound zero, and mean it. */
  static final double ROUNDING = 1e-9;

  /** Entries of a ray that are smaller than this are rounding. */
  static final double RAY_NOISE = 1e-11;

  /** A value beyond this, in a column without a bound, suggests one that CLP made up. */
  static final double FAR_OUT = 1e9;

  /** An integer column's coefficient above this makes a millionth of a unit matter in its row. */
  static final double BIG_M = 1e4;

  /** With such a coefficient above this, solvers were seen to call the wrong plan optimal. */
  static final double DOUBTFUL_M = 5e5;

  /** From this size on, a sum's rounding comes near the solvers' tolerance for a row. */
  static final double LARGE_AMOUNT = 1e6;

  /** At a bound of this size, doubles are further apart than the tolerance for a row. */
  static final double HUGE_BOUND = 1e10;

  /** By how much a row may be missed; the answer checker allows the same. */
  static final double FEASIBILITY = 1e-6;

  /** The share of a sum's terms that is added to a derived bound, to cover its rounding. */
  static final double DERIVED_MARGIN = 1e-12;

  /** The share of its terms by which a sum of decimals, held as doubles, may be off. */
  static final double SUM_ROUNDING = 2e-15;

  private Tolerances() {}

  /**
   * Returns how far from whole an integer may be, so that the slip times its largest coefficient
   * stays below a hundredth of a unit, as far as HiGHS can go.
   */
  static double integrality(LinearProgram program) {
    return Math.max(CAREFUL, FEASIBILITY * Math.min(1, BIG_M / largestIntegerEntry(program)));
  }

  /** Returns the size of the largest coefficient that an integer column has in any row. */
  static double largestIntegerEntry(LinearProgram program) {
    SparseMatrix matrix = program.matrix();
    double largest = 0;
    for (int column = 0; column < program.columnCount(); column++) {
      if (program.isInteger(column)) {
        for (int entry = matrix.start(column); entry < matrix.end(column); entry++) {
          largest = Math.max(largest, Math.abs(matrix.value(entry)));
        }
      }
    }
    return largest;
  }

  /**
   * Returns whether rounding may decide which plans hold: some number is in the millions, or is a
   * fraction that was cut off, such as 0.33333333.
   */
  static boolean isDelicate(LinearProgram program) {
    SparseMatrix matrix = program.matrix();
    return largestIntegerEntry(program) > DOUBTFUL_M
        || Stream.of(
                IntStream.range(0, matrix.entryCount()).mapToDouble(matrix::value),
                IntStream.range(0, program.columnCount()).mapToDouble(program::cost),
                IntStream.range(0, program.rowCount()).mapToDouble(program::rowLower),
                IntStream.range(0, program.rowCount()).mapToDouble(program::rowUpper))
            .flatMapToDouble(numbers -> numbers)
            .filter(Double::isFinite)
            .anyMatch(number -> Math.abs(number) >= LARGE_AMOUNT || isCutOff(number));
  }

  /** With fewer decimals a miss is beyond the tolerances, and with more it is far within them. */
  private static boolean isCutOff(double number) {
    int decimals = number == Math.rint(number) ? 0 : BigDecimal.valueOf(number).scale();
    return decimals >= 6 && decimals <= 11;
  }

  /**
   * Returns whether a value is within a gap of a bound, give or take the solvers' noise. That is a
   * millionth of the value, but no more than a thousandth of a unit where doubles allow.
   */
  static boolean isWithinGap(double value, double bound, double gap) {
    double size = Math.max(1, Math.abs(value));
    double noise = Math.min(FEASIBILITY * size, Math.max(1e-3, ROUNDING * size));
    return Math.abs(value - bound) <= Math.max(gap * size, noise);
  }
}
