package org.fuzzyplex.internal.ortools;

import com.google.ortools.linearsolver.MPConstraintProto;
import com.google.ortools.linearsolver.MPModelProto;
import com.google.ortools.linearsolver.MPSolutionResponse;
import com.google.ortools.linearsolver.MPVariableProto;
import java.util.Arrays;
import org.fuzzyplex.solver.LinearProgram;
import org.fuzzyplex.solver.SparseMatrix;

/**
 * Turns a program into OR-Tools' model, and the response back.
 *
 * <p>The solvers' tolerances are absolute: they drop a coefficient of 10⁻¹⁰, and call any point
 * optimal when the costs are that small. So a row, a continuous column or the objective whose
 * largest number is extreme is scaled by a power of two, which is exact. An ordinary program goes
 * over unchanged.
 */
final class Translation {
  /** The solvers take a bound of this size for an infinite one. */
  static final double HUGE = 1e20;

  private static final double SMALL = 0x1p-10;
  private static final double LARGE = 0x1p30;
  private static final double WHOLE = 1e-9;

  private final LinearProgram program;
  private final double[] rowFactors;
  private final double[] columnUnits;
  private final double costFactor;

  /** A careful translation brings the largest number of every row, and the costs, near 1. */
  Translation(LinearProgram program, boolean careful) {
    this.program = program;
    SparseMatrix matrix = program.matrix();
    double[] largest = new double[program.rowCount()];
    for (int entry = 0; entry < matrix.entryCount(); entry++) {
      int row = matrix.row(entry);
      largest[row] = Math.max(largest[row], Math.abs(matrix.value(entry)));
    }
    rowFactors = Arrays.stream(largest).map(size -> factor(size, careful)).toArray();
    columnUnits = new double[program.columnCount()];
    double largestCost = 0;
    for (int column = 0; column < columnUnits.length; column++) {
      double size = 0;
      for (int entry = matrix.start(column); entry < matrix.end(column); entry++) {
        size = Math.max(size, Math.abs(matrix.value(entry) * rowFactors[matrix.row(entry)]));
      }
      boolean vanishes = size < SMALL * SMALL && !program.isInteger(column);
      columnUnits[column] = vanishes ? factor(size, false) : 1;
      largestCost = Math.max(largestCost, Math.abs(program.cost(column)));
    }
    costFactor = factor(largestCost, careful);
  }

  /** Never scales a number down without need: that would loosen the tolerances. */
  private static double factor(double largest, boolean careful) {
    boolean extreme = largest < (careful ? 1 : SMALL) || largest > LARGE;
    if (largest == 0 || !extreme) {
      return 1;
    }
    int target = largest > LARGE ? Math.getExponent(1 / SMALL) : 0;
    return Math.scalb(1.0, Math.min(Double.MAX_EXPONENT, target - Math.getExponent(largest)));
  }

  /** Returns a column's least value, which is whole for an integer column. */
  static double lower(LinearProgram program, int column) {
    double bound = program.columnLower(column);
    return program.isInteger(column) ? Math.ceil(bound - WHOLE) : bound;
  }

  /** Returns a column's greatest value, which is whole for an integer column. */
  static double upper(LinearProgram program, int column) {
    double bound = program.columnUpper(column);
    return program.isInteger(column) ? Math.floor(bound + WHOLE) : bound;
  }

  /**
   * Returns the model, without the objective's constant.
   *
   * @throws ArithmeticException if a bound forces a value that the solvers take for infinite
   */
  MPModelProto model() {
    MPModelProto.Builder model = MPModelProto.newBuilder().setMaximize(program.sense().sign() < 0);
    MPConstraintProto.Builder[] rows = new MPConstraintProto.Builder[program.rowCount()];
    for (int row = 0; row < rows.length; row++) {
      rows[row] =
          MPConstraintProto.newBuilder()
              .setLowerBound(-upperBound(-program.rowLower(row) * rowFactors[row], "row", row))
              .setUpperBound(upperBound(program.rowUpper(row) * rowFactors[row], "row", row));
    }
    SparseMatrix matrix = program.matrix();
    for (int column = 0; column < columnUnits.length; column++) {
      double unit = columnUnits[column];
      model.addVariable(
          MPVariableProto.newBuilder()
              .setObjectiveCoefficient(program.cost(column) * costFactor * unit)
              .setLowerBound(-upperBound(-lower(program, column) / unit, "column", column))
              .setUpperBound(upperBound(upper(program, column) / unit, "column", column))
              .setIsInteger(program.isInteger(column)));
      for (int entry = matrix.start(column); entry < matrix.end(column); entry++) {
        int row = matrix.row(entry);
        rows[row].addVarIndex(column).addCoefficient(matrix.value(entry) * rowFactors[row] * unit);
      }
    }
    for (int row = 0; row < rows.length; row++) {
      if (isSent(row)) {
        model.addConstraint(rows[row]);
      }
    }
    return model.build();
  }

  /** OR-Tools skips a row without bounds, which would shift the duals of those after it. */
  private boolean isSent(int row) {
    return program.rowLower(row) * rowFactors[row] > -HUGE
        || program.rowUpper(row) * rowFactors[row] < HUGE;
  }

  /** A huge bound is dropped: if it mattered, the answer will not pass its check. */
  private static double upperBound(double bound, String kind, int index) {
    if (bound <= -HUGE) {
      throw new ArithmeticException(
          "a bound of " + kind + " " + index + " forces a size of " + HUGE + " or more");
    }
    return bound >= HUGE ? Double.POSITIVE_INFINITY : bound;
  }

  double[] values(MPSolutionResponse response) {
    double[] values = new double[columnUnits.length];
    for (int column = 0; column < values.length; column++) {
      double value = response.getVariableValue(column) * columnUnits[column];
      // Adding zero turns −0 into 0.
      values[column] = (program.isInteger(column) ? Math.rint(value) : value) + 0.0;
    }
    return values;
  }

  double[] duals(MPSolutionResponse response) {
    double[] duals = new double[rowFactors.length];
    int sent = 0;
    for (int row = 0; row < duals.length; row++) {
      if (isSent(row)) {
        duals[row] = response.getDualValue(sent++) * rowFactors[row] / costFactor + 0.0;
      }
    }
    return duals;
  }
}
