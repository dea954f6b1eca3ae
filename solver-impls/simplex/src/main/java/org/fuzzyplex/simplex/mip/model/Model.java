package org.fuzzyplex.simplex.mip.model;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.fuzzyplex.simplex.engine.Tolerances.ROW_SLACK;
import static org.fuzzyplex.simplex.engine.Tolerances.SUM_ROUNDING;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.fuzzyplex.simplex.data.ColumnMatrix;
import org.fuzzyplex.solver.LinearProgram;
import org.fuzzyplex.solver.SparseMatrix;

/**
 * An integer program as the search sees it: minimise cost·x + offset. Its objective has the same
 * value at a plan as that of the user's program, times the sign of the sense. Nothing writes to the
 * arrays.
 */
public final class Model {
  /** Models often write 1e20 or 1e30 for a bound that is missing. */
  private static final double NO_BOUND = 1e20;

  public final SparseRow[] rows;
  public final Columns columns;
  public final double[] cost;
  public final double[] lower;
  public final double[] upper;
  public final boolean[] integer;
  public final double offset;

  /** How far rounding may have moved the objective while presolve rewrote it. */
  public final double offsetError;

  public final ColumnHistory origin;

  /** The coefficients by column. */
  public final ColumnMatrix matrix;

  /** The indices of the integer columns. */
  public final int[] integers;

  /** By column: how many rows may break when it rises, and when it falls. */
  public final int[] upLocks;

  public final int[] downLocks;

  /** What a model says of each column. */
  public record Columns(double[] cost, double[] lower, double[] upper, boolean[] integer) {}

  Model(
      SparseRow[] rows, Columns columns, double offset, double offsetError, ColumnHistory origin) {
    this.offsetError = offsetError;
    this.rows = rows;
    this.columns = columns;
    this.offset = offset;
    this.origin = origin;
    cost = columns.cost();
    lower = columns.lower();
    upper = columns.upper();
    integer = columns.integer();
    matrix = byColumn(rows, cost.length);
    integers = IntStream.range(0, cost.length).filter(j -> columns.integer()[j]).toArray();
    upLocks = new int[cost.length];
    downLocks = new int[cost.length];
    for (SparseRow row : rows) {
      int capped = row.upper() < POSITIVE_INFINITY ? 1 : 0;
      int floored = row.lower() > NEGATIVE_INFINITY ? 1 : 0;
      for (int k = 0; k < row.length(); k++) {
        upLocks[row.column()[k]] += row.value()[k] > 0 ? capped : floored;
        downLocks[row.column()[k]] += row.value()[k] > 0 ? floored : capped;
      }
    }
  }

  /** Converts a program. A row of small coefficients is scaled up, so that its unit is 1. */
  public static Model of(LinearProgram program) {
    int count = program.columnCount();
    int sign = program.sense().sign();
    Columns columns =
        new Columns(new double[count], new double[count], new double[count], new boolean[count]);
    for (int j = 0; j < count; j++) {
      double lower = opened(program.columnLower(j), -1);
      double upper = opened(program.columnUpper(j), 1);
      boolean whole = program.isInteger(j);
      columns.cost()[j] = sign * program.cost(j);
      columns.lower()[j] = whole ? Math.ceil(lower - ROW_SLACK) + 0.0 : lower;
      columns.upper()[j] = whole ? Math.floor(upper + ROW_SLACK) : upper;
      columns.integer()[j] = whole;
    }
    return new Model(
        rowsOf(program), columns, sign * program.constant(), 0, ColumnHistory.of(count));
  }

  private static double opened(double bound, int side) {
    return side * bound >= NO_BOUND ? side * POSITIVE_INFINITY : bound;
  }

  private static SparseRow[] rowsOf(LinearProgram program) {
    SparseMatrix matrix = program.matrix();
    int[] length = new int[program.rowCount()];
    for (int entry = 0; entry < matrix.entryCount(); entry++) {
      length[matrix.row(entry)] += matrix.value(entry) != 0 ? 1 : 0;
    }
    SparseRow[] rows = new SparseRow[length.length];
    for (int i = 0; i < rows.length; i++) {
      double lower = opened(program.rowLower(i), -1);
      double upper = opened(program.rowUpper(i), 1);
      rows[i] = new SparseRow(new int[length[i]], new double[length[i]], lower, upper, 0);
    }
    for (int j = matrix.columnCount() - 1; j >= 0; j--) {
      for (int entry = matrix.start(j); entry < matrix.end(j); entry++) {
        int i = matrix.row(entry);
        if (matrix.value(entry) != 0) {
          rows[i].column()[--length[i]] = j;
          rows[i].value()[length[i]] = matrix.value(entry);
        }
      }
    }
    for (int i = 0; i < rows.length; i++) {
      double largest = rows[i].largest();
      if (largest > 0 && largest < 1) {
        rows[i] = rows[i].times(Math.scalb(1.0, -Math.getExponent(largest)));
      }
    }
    return rows;
  }

  /** Returns the coefficients of some rows by column, in new arrays. */
  public static ColumnMatrix byColumn(SparseRow[] rows, int columnCount) {
    int[] start = new int[columnCount + 1];
    for (SparseRow row : rows) {
      for (int j : row.column()) {
        start[j + 1]++;
      }
    }
    for (int j = 0; j < columnCount; j++) {
      start[j + 1] += start[j];
    }
    int[] next = start.clone();
    int[] rowOfEntry = new int[start[columnCount]];
    double[] value = new double[rowOfEntry.length];
    for (int i = 0; i < rows.length; i++) {
      int[] column = rows[i].column();
      for (int k = 0; k < column.length; k++) {
        int entry = next[column[k]]++;
        rowOfEntry[entry] = i;
        value[entry] = rows[i].value()[k];
      }
    }
    return new ColumnMatrix(rows.length, start, rowOfEntry, value);
  }

  /** Returns this model with one more row. */
  public Model withRow(SparseRow row) {
    SparseRow[] more = Arrays.copyOf(rows, rows.length + 1);
    more[rows.length] = row;
    return new Model(more, columns, offset, offsetError, origin);
  }

  public int columnCount() {
    return cost.length;
  }

  /** Returns the count of rows that a column stands in. */
  public int length(int column) {
    return matrix.start()[column + 1] - matrix.start()[column];
  }

  /** Returns the nearest value within a column's bounds. */
  public double withinBounds(int column, double value) {
    return Math.max(lower[column], Math.min(upper[column], value)) + 0.0;
  }

  public double objectiveAt(double[] point) {
    double sum = offset;
    for (int j = 0; j < cost.length; j++) {
      sum += cost[j] * point[j];
    }
    return sum;
  }

  /** Returns the row that keeps the objective within a cutoff. */
  public SparseRow objectiveAtMost(double cutoff) {
    int[] columns = IntStream.range(0, cost.length).filter(j -> cost[j] != 0).toArray();
    double[] values = new double[columns.length];
    Arrays.setAll(values, k -> cost[columns[k]]);
    return new SparseRow(
        columns, values, NEGATIVE_INFINITY, cutoff - offset, objectiveError(cutoff));
  }

  /** Returns how far rounding may have moved a value of the objective, with a wide margin. */
  public double objectiveError(double objective) {
    return offsetError + 100 * SUM_ROUNDING * (Math.abs(objective) + Math.abs(offset));
  }

  /** Returns the least magnitude of a cost that is not zero; infinite if there is none. */
  public double leastCost() {
    double least = POSITIVE_INFINITY;
    for (double c : cost) {
      least = c == 0 ? least : Math.min(least, Math.abs(c));
    }
    return least;
  }

  /** Returns the step between the objective's possible values, or 0 if they are not discrete. */
  public double objectiveStep() {
    for (int j = 0; j < cost.length; j++) {
      if (cost[j] != 0 && !integer[j]) {
        return 0;
      }
    }
    return CommonDivisor.step(cost);
  }
}
