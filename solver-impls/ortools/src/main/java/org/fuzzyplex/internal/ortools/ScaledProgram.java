package org.fuzzyplex.internal.ortools;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.fuzzyplex.solver.LinearProgram;
import org.fuzzyplex.solver.SparseMatrix;

/**
 * The numbers of a program as a native solver gets them, and its response turned back. The
 * objective's constant stays behind.
 *
 * <p>The solvers' tolerances are absolute: they drop a coefficient of 10⁻¹⁰, and call any point
 * optimal when the costs are that small. So after the {@link CurtisReidScaling}, a row, a
 * continuous column or the objective whose largest number is extreme is scaled by a power of two,
 * which is exact. An ordinary program goes over unchanged.
 */
final class ScaledProgram {
  private static final double SMALL = 0x1p-10;
  private static final double LARGE = 0x1p30;

  /** HiGHS refuses a coefficient above 10¹⁵. */
  private static final double LARGEST = 0x1p48;

  private final LinearProgram program;
  private final double[] rowFactors;
  private final double[] columnUnits;
  private final double costFactor;

  /** Careful scaling brings the largest number of every row, and the costs, near 1. */
  ScaledProgram(LinearProgram program, boolean careful) {
    this.program = program;
    SparseMatrix matrix = program.matrix();
    CurtisReidScaling first = CurtisReidScaling.of(program);
    rowFactors = first.rowFactors();
    columnUnits = first.columnUnits();
    Sizes[] rows = new Sizes[program.rowCount()];
    Arrays.setAll(rows, row -> new Sizes());
    for (int column = 0; column < columnUnits.length; column++) {
      for (int entry = matrix.start(column); entry < matrix.end(column); entry++) {
        rows[matrix.row(entry)].add(coefficient(entry, column));
      }
    }
    Arrays.setAll(rowFactors, row -> rowFactors[row] * rows[row].factor(careful));
    Sizes costs = new Sizes();
    for (int column = 0; column < columnUnits.length; column++) {
      if (!program.isInteger(column)) {
        columnUnits[column] = keepingRange(column, columnUnits[column] * unit(column));
      }
      costs.add(program.cost(column) * columnUnits[column]);
    }
    costFactor = costs.factor(careful);
  }

  /** Returns the further unit of a column whose entries are all tiny or all huge. */
  private double unit(int column) {
    SparseMatrix matrix = program.matrix();
    Sizes sizes = new Sizes();
    for (int entry = matrix.start(column); entry < matrix.end(column); entry++) {
      sizes.add(coefficient(entry, column));
    }
    if (sizes.largest == 0) {
      return 1;
    }
    if (sizes.largest < SMALL * SMALL) {
      return factorTo(1, sizes.largest);
    }
    return sizes.smallest > 1 / (SMALL * SMALL) ? factorTo(1, sizes.smallest) : 1;
  }

  /** A column with a tiny range is taken for fixed, and one with a huge range loses its cost. */
  private double keepingRange(int column, double unit) {
    double range = program.columnUpper(column) - program.columnLower(column);
    if (range >= Tolerances.INFINITE) {
      return unit;
    }
    double least = Math.min(1, factorTo(range * SMALL, 1));
    return range == 0
        ? 1
        : Math.max(least, Math.min(unit, factorTo(Math.max(1, range / SMALL), 1)));
  }

  /** The range of the non-zero numbers in a row, a column or the objective. */
  private static final class Sizes {
    private double smallest = Double.POSITIVE_INFINITY;
    private double largest;

    void add(double number) {
      if (number != 0) {
        smallest = Math.min(smallest, Math.abs(number));
        largest = Math.max(largest, Math.abs(number));
      }
    }

    /** Scaling down loosens the tolerances, so the numbers beside a big M keep their size. */
    double factor(boolean careful) {
      if (largest > LARGE) {
        double gentle = Math.max(factorTo(1 / SMALL, largest), Math.min(1, factorTo(1, smallest)));
        return Math.min(gentle, factorTo(LARGEST, largest));
      }
      return largest > 0 && largest < (careful ? 1 : SMALL) ? factorTo(1, largest) : 1;
    }
  }

  /** Returns the power of two that brings a size near the target. */
  private static double factorTo(double target, double size) {
    int exponent = Math.getExponent(target) - Math.getExponent(size);
    return Math.scalb(1.0, Math.min(Double.MAX_EXPONENT, exponent));
  }

  /** Returns a column's least value, which is whole for an integer column. */
  static double lower(LinearProgram program, int column) {
    double bound = program.columnLower(column);
    return program.isInteger(column) ? Math.ceil(bound - Tolerances.ROUNDING) : bound;
  }

  /** Returns a column's greatest value, which is whole for an integer column. */
  static double upper(LinearProgram program, int column) {
    double bound = program.columnUpper(column);
    return program.isInteger(column) ? Math.floor(bound + Tolerances.ROUNDING) : bound;
  }

  /** Returns the program itself, for its shape and sense. */
  LinearProgram program() {
    return program;
  }

  /** Returns the factor by which the solver's objective exceeds the program's. */
  double costFactor() {
    return costFactor;
  }

  double cost(int column) {
    return program.cost(column) * costFactor * columnUnits[column];
  }

  double coefficient(int entry, int column) {
    SparseMatrix matrix = program.matrix();
    return matrix.value(entry) * rowFactors[matrix.row(entry)] * columnUnits[column];
  }

  double columnLower(int column) {
    return -upperBound(-lower(program, column) / columnUnits[column]);
  }

  double columnUpper(int column) {
    return upperBound(upper(program, column) / columnUnits[column]);
  }

  double rowLower(int row) {
    return -upperBound(-program.rowLower(row) * rowFactors[row]);
  }

  double rowUpper(int row) {
    return upperBound(program.rowUpper(row) * rowFactors[row]);
  }

  boolean isBounded(int row) {
    return Double.isFinite(rowLower(row)) || Double.isFinite(rowUpper(row));
  }

  /** A huge bound is dropped: if it mattered, the answer will not pass its check. */
  private static double upperBound(double bound) {
    return bound >= Tolerances.INFINITE ? Double.POSITIVE_INFINITY : bound;
  }

  /** Returns the first row or column that is forced to a size which counts as infinite. */
  Optional<String> outOfRange() {
    for (int row = 0; row < rowFactors.length; row++) {
      if (rowLower(row) >= Tolerances.INFINITE || rowUpper(row) <= -Tolerances.INFINITE) {
        return Optional.of("row " + row);
      }
    }
    for (int column = 0; column < columnUnits.length; column++) {
      if (columnLower(column) >= Tolerances.INFINITE
          || columnUpper(column) <= -Tolerances.INFINITE) {
        return Optional.of("column " + column);
      }
    }
    return Optional.empty();
  }

  /** Returns the solver's point in the program's units. */
  double[] values(double[] translated) {
    double[] values = new double[columnUnits.length];
    // Adding zero turns −0 into 0.
    Arrays.setAll(values, column -> translated[column] * columnUnits[column] + 0.0);
    return values;
  }

  /** Returns a point of the program in the solver's units. */
  double[] translated(double[] values) {
    return byColumn(column -> values[column] / columnUnits[column]);
  }

  /** Returns a value of the solver's objective as one of the program's. */
  double objective(double translated) {
    return Math.abs(translated) >= Tolerances.INFINITE
        ? Math.copySign(Double.POSITIVE_INFINITY, translated)
        : translated / costFactor + program.constant();
  }

  double[] byColumn(IntToDoubleFunction number) {
    return IntStream.range(0, columnUnits.length).mapToDouble(number).toArray();
  }

  double[] byRow(IntToDoubleFunction number) {
    return IntStream.range(0, rowFactors.length).mapToDouble(number).toArray();
  }

  /** The matrix in the compressed columns that C interfaces take. */
  record Columns(int[] starts, int[] rows, double[] coefficients) {}

  Columns columns() {
    SparseMatrix matrix = program.matrix();
    int[] starts = new int[columnUnits.length + 1];
    int[] rows = new int[matrix.entryCount()];
    double[] coefficients = new double[rows.length];
    for (int column = 0; column < columnUnits.length; column++) {
      starts[column + 1] = matrix.end(column);
      for (int entry = matrix.start(column); entry < matrix.end(column); entry++) {
        rows[entry] = matrix.row(entry);
        coefficients[entry] = coefficient(entry, column);
      }
    }
    return new Columns(starts, rows, coefficients);
  }

  /** Returns the solver's duals in the program's units. */
  double[] duals(double[] translated) {
    double[] duals = new double[rowFactors.length];
    Arrays.setAll(duals, row -> translated[row] * rowFactors[row] / costFactor + 0.0);
    return duals;
  }
}
