package org.fuzzyplex.solver;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;

/**
 * An immutable crisp program: optimise c·x + constant, with bounds on each column xⱼ and on each
 * row (Ax)ᵢ. A missing bound is an infinity; nothing is NaN. A lower bound above its upper bound is
 * allowed, and makes the program infeasible.
 *
 * <p>The {@code with} methods share the {@link #matrix}, which lets a solver reuse its work on it.
 *
 * <pre>{@code
 * LinearProgram.Builder builder = LinearProgram.builder(Sense.MAXIMIZE);
 * int x = builder.addColumn(3, 0, Double.POSITIVE_INFINITY);
 * builder.addEntry(builder.addRow(Double.NEGATIVE_INFINITY, 20), x, 2.5);
 * Answer answer = solver.solve(builder.build(), Limits.none());
 * }</pre>
 */
public final class LinearProgram {
  private record Goal(Sense sense, double[] costs, double constant) {
    Goal {
      for (int column = 0; column < costs.length; column++) {
        if (!Double.isFinite(costs[column])) {
          throw new IllegalArgumentException("the cost of column " + column + " is not finite");
        }
      }
      if (!Double.isFinite(constant)) {
        throw new IllegalArgumentException("the objective's constant is not finite");
      }
    }
  }

  private record Bounds(double[] lower, double[] upper) {
    static Bounds copyOf(String kind, int count, double[] lower, double[] upper) {
      for (int i = 0; i < count; i++) {
        if (!(lower[i] < Double.POSITIVE_INFINITY && upper[i] > Double.NEGATIVE_INFINITY)) {
          throw new IllegalArgumentException(
              kind + " " + i + " cannot have the bounds " + lower[i] + " and " + upper[i]);
        }
      }
      return new Bounds(Arrays.copyOf(lower, count), Arrays.copyOf(upper, count));
    }
  }

  private final Goal goal;
  private final Bounds columns;
  private final Bounds rows;
  private final BitSet integers;
  private final SparseMatrix matrix;

  private LinearProgram(
      Goal goal, Bounds columns, Bounds rows, BitSet integers, SparseMatrix matrix) {
    this.goal = goal;
    this.columns = columns;
    this.rows = rows;
    this.integers = integers;
    this.matrix = matrix;
  }

  /** Returns a builder of a program with no rows and no columns yet. */
  public static Builder builder(Sense sense) {
    Objects.requireNonNull(sense);
    return new Builder(sense);
  }

  /** Returns a builder that starts from this program, for appending rows and columns. */
  public Builder toBuilder() {
    Builder builder = builder(sense()).constant(constant());
    for (int row = 0; row < rowCount(); row++) {
      builder.addRow(rowLower(row), rowUpper(row));
    }
    for (int column = 0; column < columnCount(); column++) {
      builder.addColumn(cost(column), columnLower(column), columnUpper(column));
      for (int entry = matrix.start(column); entry < matrix.end(column); entry++) {
        builder.addEntry(matrix.row(entry), column, matrix.value(entry));
      }
    }
    builder.integers.or(integers);
    return builder;
  }

  /** Returns this program with another objective. */
  public LinearProgram withObjective(Sense sense, double[] costs, double constant) {
    Objects.requireNonNull(sense);
    requireLength(costs, columnCount());
    Goal changed = new Goal(sense, costs.clone(), constant);
    return new LinearProgram(changed, columns, rows, integers, matrix);
  }

  /** Returns this program with other bounds on its rows. */
  public LinearProgram withRowBounds(double[] lower, double[] upper) {
    requireLength(lower, rowCount());
    requireLength(upper, rowCount());
    Bounds changed = Bounds.copyOf("row", rowCount(), lower, upper);
    return new LinearProgram(goal, columns, changed, integers, matrix);
  }

  /** Returns this program with other bounds on its columns. */
  public LinearProgram withColumnBounds(double[] lower, double[] upper) {
    requireLength(lower, columnCount());
    requireLength(upper, columnCount());
    Bounds changed = Bounds.copyOf("column", columnCount(), lower, upper);
    return new LinearProgram(goal, changed, rows, integers, matrix);
  }

  /** Returns this program with no column that must be whole: its linear relaxation. */
  public LinearProgram withoutIntegers() {
    return new LinearProgram(goal, columns, rows, new BitSet(), matrix);
  }

  private static void requireLength(double[] array, int length) {
    if (array.length != length) {
      throw new IllegalArgumentException("expected " + length + " values, got " + array.length);
    }
  }

  /** Returns the objective's direction. */
  public Sense sense() {
    return goal.sense;
  }

  /** Returns the objective's constant term. */
  public double constant() {
    return goal.constant;
  }

  /** Returns the count of rows. */
  public int rowCount() {
    return matrix.rowCount();
  }

  /** Returns the count of columns. */
  public int columnCount() {
    return matrix.columnCount();
  }

  /** Returns a column's coefficient in the objective. */
  public double cost(int column) {
    return goal.costs[column];
  }

  /** Returns a column's least value. */
  public double columnLower(int column) {
    return columns.lower[column];
  }

  /** Returns a column's greatest value. */
  public double columnUpper(int column) {
    return columns.upper[column];
  }

  /** Returns a row's least activity. */
  public double rowLower(int row) {
    return rows.lower[row];
  }

  /** Returns a row's greatest activity. */
  public double rowUpper(int row) {
    return rows.upper[row];
  }

  /** Returns whether a column must take a whole value. */
  public boolean isInteger(int column) {
    return integers.get(column);
  }

  /** Returns whether any column must take a whole value. */
  public boolean hasIntegers() {
    return !integers.isEmpty();
  }

  /** Returns the coefficients of the rows. */
  public SparseMatrix matrix() {
    return matrix;
  }

  /** Returns c·x + constant. */
  public double objectiveAt(double[] point) {
    Objects.requireNonNull(point);
    double sum = constant();
    for (int column = 0; column < columnCount(); column++) {
      sum += goal.costs[column] * point[column];
    }
    return sum;
  }

  @Override
  public String toString() {
    return (hasIntegers() ? "an integer" : "a linear") + " program over " + matrix;
  }

  /** Collects columns, rows and entries in any order. Building takes linear time. */
  public static final class Builder {
    private final Sense sense;
    private final BitSet integers = new BitSet();
    private double constant;
    private int columnCount;
    private int rowCount;
    private int entryCount;
    private double[] costs = new double[8];
    private double[] columnLower = new double[8];
    private double[] columnUpper = new double[8];
    private double[] rowLower = new double[8];
    private double[] rowUpper = new double[8];
    private int[] entryRows = new int[8];
    private int[] entryColumns = new int[8];
    private double[] entryValues = new double[8];

    private Builder(Sense sense) {
      this.sense = sense;
    }

    /** Sets the objective's constant term. */
    public Builder constant(double value) {
      constant = value;
      return this;
    }

    /** Appends a continuous column, and returns its index. */
    public int addColumn(double cost, double lower, double upper) {
      if (columnCount == costs.length) {
        costs = Arrays.copyOf(costs, 2 * columnCount);
        columnLower = Arrays.copyOf(columnLower, 2 * columnCount);
        columnUpper = Arrays.copyOf(columnUpper, 2 * columnCount);
      }
      costs[columnCount] = cost;
      columnLower[columnCount] = lower;
      columnUpper[columnCount] = upper;
      return columnCount++;
    }

    /** Appends a column that must take a whole value, and returns its index. */
    public int addIntegerColumn(double cost, double lower, double upper) {
      integers.set(columnCount);
      return addColumn(cost, lower, upper);
    }

    /** Appends a row with no entries yet, and returns its index. */
    public int addRow(double lower, double upper) {
      if (rowCount == rowLower.length) {
        rowLower = Arrays.copyOf(rowLower, 2 * rowCount);
        rowUpper = Arrays.copyOf(rowUpper, 2 * rowCount);
      }
      rowLower[rowCount] = lower;
      rowUpper[rowCount] = upper;
      return rowCount++;
    }

    /** Appends a row with coefficients for the first columns, and returns its index. */
    public int addRow(double lower, double upper, double[] coefficients) {
      int row = addRow(lower, upper);
      for (int column = 0; column < coefficients.length; column++) {
        addEntry(row, column, coefficients[column]);
      }
      return row;
    }

    /** Adds to the coefficient at an existing row and column. */
    public Builder addEntry(int row, int column, double value) {
      Objects.checkIndex(row, rowCount);
      Objects.checkIndex(column, columnCount);
      if (value == 0) {
        return this;
      }
      if (entryCount == entryValues.length) {
        entryRows = Arrays.copyOf(entryRows, 2 * entryCount);
        entryColumns = Arrays.copyOf(entryColumns, 2 * entryCount);
        entryValues = Arrays.copyOf(entryValues, 2 * entryCount);
      }
      entryRows[entryCount] = row;
      entryColumns[entryCount] = column;
      entryValues[entryCount++] = value;
      return this;
    }

    /**
     * Returns the program so far.
     *
     * @throws IllegalArgumentException naming the place of a NaN or a misplaced infinity
     */
    public LinearProgram build() {
      return new LinearProgram(
          new Goal(sense, Arrays.copyOf(costs, columnCount), constant),
          Bounds.copyOf("column", columnCount, columnLower, columnUpper),
          Bounds.copyOf("row", rowCount, rowLower, rowUpper),
          (BitSet) integers.clone(),
          SparseMatrix.of(rowCount, columnCount, entryCount, entryRows, entryColumns, entryValues));
    }
  }
}
