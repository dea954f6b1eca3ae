package org.fuzzyplex.simplex;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.fuzzyplex.solver.LinearProgram;
import org.fuzzyplex.solver.Sense;
import org.fuzzyplex.solver.SparseMatrix;

/**
 * Programs of small whole numbers, with every kind of bound, many ties, and the short or repeated
 * rows that presolve looks for. Each has a hidden point and hidden duals, but a few stray numbers
 * can spoil either, so all three verdicts occur.
 */
public final class RandomPrograms {
  private final SplittableRandom random;

  public RandomPrograms(long seed) {
    random = new SplittableRandom(seed);
  }

  public LinearProgram next(int mostColumns) {
    int columns = random.nextInt(1, mostColumns + 1);
    int rows = random.nextInt(0, columns + 4);
    double tightShare = random.nextDouble();
    double density = Math.min(0.9, random.nextDouble(1, 6) / columns);
    double strayShare = random.nextInt(3) == 0 ? 2.0 / (rows + 2) : 0;
    LinearProgram.Builder program = LinearProgram.builder(Sense.MINIMIZE);
    double[] point = new double[columns];
    double[] costs = new double[columns];
    for (int column = 0; column < columns; column++) {
      point[column] = random.nextBoolean() ? 0 : random.nextInt(-3, 6);
      double[] bounds = boundsAround(point[column], tightShare, 0.05, 0.08);
      program.addColumn(0, bounds[0], bounds[1]);
      costs[column] = multiplierFor(bounds) + stray(strayShare);
    }
    double[][] matrix = new double[rows][];
    for (int row = 0; row < rows; row++) {
      matrix[row] =
          row > 0 && random.nextInt(8) == 0 ? combined(matrix, row) : row(columns, density);
      double activity = stray(strayShare);
      for (int column = 0; column < columns; column++) {
        activity += matrix[row][column] * point[column];
      }
      double[] bounds = boundsAround(activity, tightShare, 0.3, 0.02);
      program.addRow(bounds[0], bounds[1], matrix[row]);
      int dual = multiplierFor(bounds);
      for (int column = 0; column < columns; column++) {
        costs[column] += dual * matrix[row][column];
      }
    }
    Sense sense = random.nextBoolean() ? Sense.MINIMIZE : Sense.MAXIMIZE;
    Arrays.setAll(costs, column -> sense.sign() * costs[column]);
    return program.build().withObjective(sense, costs, 0);
  }

  private int stray(double share) {
    return random.nextDouble() < share ? random.nextInt(-9, 10) : 0;
  }

  /** Returns a dual value of a sign that the bounds allow; costs made of such stay bounded. */
  private int multiplierFor(double[] bounds) {
    return random.nextInt(Double.isFinite(bounds[1]) ? -3 : 0, Double.isFinite(bounds[0]) ? 4 : 1);
  }

  private double[] boundsAround(double value, double tight, double fixedShare, double freeShare) {
    double lower = value - (random.nextDouble() < tight ? 0 : random.nextInt(5));
    double upper = value + (random.nextDouble() < tight ? 0 : random.nextInt(5));
    double kind = random.nextDouble();
    if (kind < fixedShare) {
      return new double[] {value, value};
    }
    if (kind > 1 - freeShare) {
      return new double[] {NEGATIVE_INFINITY, POSITIVE_INFINITY};
    }
    return switch (random.nextInt(4)) {
      case 0 -> new double[] {lower, upper + 1};
      case 1 -> new double[] {NEGATIVE_INFINITY, upper};
      default -> new double[] {lower, POSITIVE_INFINITY};
    };
  }

  private double[] row(int columns, double density) {
    double[] row = new double[columns];
    Arrays.setAll(row, column -> random.nextDouble() < density ? random.nextInt(-4, 5) : 0);
    return row;
  }

  /** A multiple of an earlier row, or a sum of two. */
  private double[] combined(double[][] matrix, int earlierRows) {
    double[] first = matrix[random.nextInt(earlierRows)];
    double[] second = matrix[random.nextInt(earlierRows)];
    int multiple = random.nextInt(-3, 4);
    int share = random.nextInt(2);
    double[] row = new double[first.length];
    Arrays.setAll(row, column -> multiple * first[column] + share * second[column]);
    return row;
  }

  /** Returns the same problem in other units, each up to 10 to that power larger or smaller. */
  public LinearProgram rescaled(LinearProgram program, double decades) {
    LinearProgram.Builder scaled = LinearProgram.builder(program.sense());
    double[] rowUnit = new double[program.rowCount()];
    for (int row = 0; row < rowUnit.length; row++) {
      rowUnit[row] = Math.pow(10, random.nextDouble(-decades, decades));
      scaled.addRow(program.rowLower(row) * rowUnit[row], program.rowUpper(row) * rowUnit[row]);
    }
    SparseMatrix matrix = program.matrix();
    for (int column = 0; column < program.columnCount(); column++) {
      double unit = Math.pow(10, random.nextDouble(-decades, decades));
      scaled.addColumn(
          program.cost(column) * unit,
          program.columnLower(column) / unit,
          program.columnUpper(column) / unit);
      for (int entry = matrix.start(column); entry < matrix.end(column); entry++) {
        int row = matrix.row(entry);
        scaled.addEntry(row, column, matrix.value(entry) * rowUnit[row] * unit);
      }
    }
    return scaled.build();
  }

  /** Returns the program with some costs, bounds, right sides or entries changed, or more rows. */
  public LinearProgram changed(LinearProgram program) {
    int columns = program.columnCount();
    int rows = program.rowCount();
    return switch (random.nextInt(5)) {
      case 0 -> {
        double[] costs = new double[columns];
        Arrays.setAll(costs, column -> program.cost(column) + nudge());
        yield program.withObjective(program.sense(), costs, 0);
      }
      case 1 -> {
        double[] lower = new double[columns];
        double[] upper = new double[columns];
        Arrays.setAll(lower, j -> random.nextInt(9) == 0 ? -1 : program.columnLower(j) + nudge());
        Arrays.setAll(
            upper,
            j ->
                random.nextInt(9) == 0
                    ? POSITIVE_INFINITY
                    : Math.max(lower[j], program.columnUpper(j) + nudge()));
        yield program.withColumnBounds(lower, upper);
      }
      case 2 -> {
        double[] lower = new double[rows];
        double[] upper = new double[rows];
        for (int row = 0; row < rows; row++) {
          int shift = nudge();
          lower[row] = program.rowLower(row) + shift;
          upper[row] = program.rowUpper(row) + shift;
        }
        yield program.withRowBounds(lower, upper);
      }
      case 3 -> {
        LinearProgram.Builder builder = program.toBuilder();
        for (int row = 0; row < rows; row++) {
          builder.addEntry(row, random.nextInt(columns), nudge());
        }
        yield builder.build();
      }
      default -> {
        LinearProgram.Builder builder = program.toBuilder();
        builder.addColumn(nudge(), 0, 3);
        builder.addRow(NEGATIVE_INFINITY, random.nextInt(5), row(columns + 1, 0.5));
        yield builder.build();
      }
    };
  }

  private int nudge() {
    return random.nextInt(4) == 0 ? random.nextInt(-2, 3) : 0;
  }
}
