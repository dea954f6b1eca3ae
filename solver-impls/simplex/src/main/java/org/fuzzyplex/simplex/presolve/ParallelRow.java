package org.fuzzyplex.simplex.presolve;

import static org.fuzzyplex.simplex.presolve.LinkedMatrix.END;

import java.util.Arrays;
import org.fuzzyplex.simplex.data.Place;

/**
 * A row that is a multiple of another passes its bounds on to that one. If such a bound binds, the
 * two trade places.
 */
record ParallelRow(int row, int kept, double multiple, TightenedBounds tightened) implements Undo {
  private static final double SAME_RATIO = 1e-12;

  /** Sorts the rows by a fingerprint that multiples share, and compares neighbours. */
  static void applyAll(Problem problem) {
    long[] keys = new long[problem.rowCount];
    int count = 0;
    for (int row = 0; row < problem.rowCount; row++) {
      if (!problem.rowGone[row] && problem.matrix.rowLength[row] > 1) {
        keys[count++] = (long) fingerprint(problem.matrix, row) << 32 | row;
      }
    }
    Arrays.sort(keys, 0, count);
    int first = 0;
    for (int k = 1; k < count; k++) {
      if (keys[k] >> 32 != keys[first] >> 32 || !merge(problem, (int) keys[k], (int) keys[first])) {
        first = k;
      }
    }
  }

  /** The ratio of two sums with scrambled weights depends on neither order nor scale. */
  private static int fingerprint(LinkedMatrix matrix, int row) {
    double weighted = 0;
    double reference = 0;
    for (int entry = matrix.firstInRow[row]; entry != END; entry = matrix.nextInRow[entry]) {
      long scrambled = (matrix.column[entry] + 1L) * 0x9E3779B97F4A7C15L;
      scrambled = (scrambled ^ scrambled >>> 29) * 0xBF58476D1CE4E5B9L;
      weighted += matrix.value[entry] * (int) (scrambled >>> 32);
      reference += matrix.value[entry] * (int) scrambled;
    }
    return Float.floatToIntBits((float) (weighted / reference));
  }

  private static boolean merge(Problem problem, int row, int kept) {
    LinkedMatrix matrix = problem.matrix;
    if (matrix.rowLength[row] != matrix.rowLength[kept]) {
      return false;
    }
    double multiple = 0;
    for (int entry = matrix.firstInRow[row]; entry != END; entry = matrix.nextInRow[entry]) {
      int twin = matrix.find(kept, matrix.column[entry]);
      if (twin == END) {
        return false;
      }
      double ratio = matrix.value[entry] / matrix.value[twin];
      multiple = multiple == 0 ? ratio : multiple;
      if (Math.abs(ratio - multiple) > SAME_RATIO * Math.abs(multiple)) {
        return false;
      }
    }
    problem.removeRow(row);
    double end = problem.rowLower[row] / multiple;
    double otherEnd = problem.rowUpper[row] / multiple;
    TightenedBounds tightened = TightenedBounds.ofRow(problem, kept, end, otherEnd);
    problem.undoStack.add(new ParallelRow(row, kept, multiple, tightened));
    return true;
  }

  @Override
  public void undo(DualSolution solution) {
    if (tightened.holds(solution.rowPlace[kept])) {
      solution.rowPlace[row] = DualSolution.mirroredBy(multiple, solution.rowPlace[kept]);
      solution.dual[row] = solution.dual[kept] / multiple;
      solution.rowPlace[kept] = Place.BASIC;
      solution.dual[kept] = 0;
    }
  }
}
