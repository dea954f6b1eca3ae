package org.fuzzyplex.internal.crisp;

import org.fuzzyplex.internal.numeric.Tolerances;
import org.fuzzyplex.solver.LinearProgram;
import org.fuzzyplex.solver.SparseMatrix;

/** The activity a·x of each crisp row at a plan, with the size Σ|aⱼxⱼ| that scales its rounding. */
public final class RowSums {
  private final double[] values;
  private final double[] sizes;
  private final double[] noise;

  private RowSums(int rows) {
    values = new double[rows];
    sizes = new double[rows];
    noise = new double[rows];
  }

  /** Sums the rows. The plan may have further columns after the program's. */
  public static RowSums of(LinearProgram program, double[] plan) {
    SparseMatrix matrix = program.matrix();
    RowSums sums = new RowSums(matrix.rowCount());
    for (int column = 0; column < matrix.columnCount(); column++) {
      if (plan[column] != 0) {
        for (int entry = matrix.start(column); entry < matrix.end(column); entry++) {
          double term = matrix.value(entry) * plan[column];
          sums.values[matrix.row(entry)] += term;
          sums.sizes[matrix.row(entry)] += Math.abs(term);
          sums.noise[matrix.row(entry)] += noise(term, program.isInteger(column));
        }
      }
    }
    return sums;
  }

  /** A whole term of an integer column is exact, and only adding it can round. */
  private static double noise(double term, boolean integer) {
    if (!integer) {
      return Tolerances.BINDING_ROW * Math.abs(term);
    }
    return term == Math.rint(term) ? Math.ulp(term) : Tolerances.INTEGER_TERM * Math.abs(term);
  }

  /** Returns how far a backend's arithmetic may have moved a row's activity. */
  public double noise(int row) {
    return noise[row];
  }

  /** Returns a row's activity. */
  public double value(int row) {
    return values[row];
  }

  /** Returns the total size of a row's terms. */
  public double size(int row) {
    return sizes[row];
  }
}
