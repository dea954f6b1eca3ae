package org.fuzzyplex.benchmarks.problem;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.fuzzyplex.solver.LinearProgram;

/** The ways in which a sweep changes the right sides, each by a share of its own size. */
public enum RightSides {
  /** Every row loosens, an equality on both sides, as under a tolerance. */
  LOOSEN,
  /** Every row moves up or down at random. Equalities stay so, and levels may be infeasible. */
  SHIFT;

  /** Returns whether any right side is other than zero, and so changes in a sweep. */
  public static boolean canChange(LinearProgram program) {
    return IntStream.range(0, program.rowCount())
        .anyMatch(row -> size(program.rowLower(row)) + size(program.rowUpper(row)) > 0);
  }

  /** Returns programs in even steps, from the one given to one changed by the whole share. */
  public List<LinearProgram> levels(LinearProgram program, int count, double share) {
    List<LinearProgram> levels = new ArrayList<>();
    for (int level = 0; level < count; level++) {
      levels.add(changed(program, share * level / (count - 1)));
    }
    return levels;
  }

  /** Returns the program with its right sides changed by that share. */
  public LinearProgram changed(LinearProgram program, double share) {
    SplittableRandom directions = new SplittableRandom(1);
    double[] lower = new double[program.rowCount()];
    double[] upper = new double[program.rowCount()];
    for (int row = 0; row < lower.length; row++) {
      double shift = directions.nextBoolean() ? share : -share;
      lower[row] = moved(program.rowLower(row), this == LOOSEN ? -share : shift);
      upper[row] = moved(program.rowUpper(row), this == LOOSEN ? share : shift);
    }
    return program.withRowBounds(lower, upper);
  }

  private static double moved(double bound, double share) {
    return bound + share * size(bound);
  }

  private static double size(double bound) {
    return Double.isFinite(bound) ? Math.abs(bound) : 0;
  }
}
