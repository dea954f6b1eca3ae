package org.fuzzyplex.internal.ortools;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.fuzzyplex.solver.LinearProgram;
import org.fuzzyplex.solver.SparseMatrix;

/**
 * Divides a program in which a solver's point holds only within the solver's tolerances. The
 * integer whose rounding matters most is put below, above and at its rounded value. The first two
 * parts exclude the point, and in the third its terms are constants.
 */
final class Branching {
  private Branching() {}

  /** Returns the parts, or none if rounding the free integers changes nothing. */
  static List<LinearProgram> around(LinearProgram program, double[] point) {
    int column = mostAffecting(program, point);
    List<LinearProgram> parts = new ArrayList<>();
    if (column >= 0) {
      double lower = ScaledProgram.lower(program, column);
      double upper = ScaledProgram.upper(program, column);
      double value = Math.max(lower, Math.min(upper, Math.rint(point[column])));
      for (double[] range :
          new double[][] {{lower, value - 1}, {value + 1, upper}, {value, value}}) {
        if (range[0] <= range[1]) {
          parts.add(withBounds(program, column, range[0], range[1]));
        }
      }
    }
    return parts;
  }

  /** Picks by how far rounding moves the objective and the broken rows, then by size there. */
  private static int mostAffecting(LinearProgram program, double[] point) {
    SparseMatrix matrix = program.matrix();
    double[] rounded = PlanRounding.rounded(program, point);
    double[] activities = matrix.times(rounded);
    int worst = -1;
    double most = 0;
    for (int column = 0; column < rounded.length; column++) {
      if (!program.isInteger(column)
          || ScaledProgram.lower(program, column) == ScaledProgram.upper(program, column)) {
        continue;
      }
      double slip = Math.abs(point[column] - rounded[column]);
      double effect = slip * Math.abs(program.cost(column));
      for (int entry = matrix.start(column); entry < matrix.end(column); entry++) {
        int row = matrix.row(entry);
        if (PlanRounding.excess(program, row, activities[row]) > Tolerances.ROUNDING) {
          effect += (slip + Tolerances.DERIVED_MARGIN) * Math.abs(matrix.value(entry));
        }
      }
      if (effect > most) {
        most = effect;
        worst = column;
      }
    }
    return worst;
  }

  private static LinearProgram withBounds(
      LinearProgram program, int column, double least, double greatest) {
    double[] lower = new double[program.columnCount()];
    double[] upper = new double[lower.length];
    Arrays.setAll(lower, j -> j == column ? least : program.columnLower(j));
    Arrays.setAll(upper, j -> j == column ? greatest : program.columnUpper(j));
    return program.withColumnBounds(lower, upper);
  }
}
