package org.fuzzyplex.internal.method.tableau;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.BitSet;

/**
 * The crisp body B⁻¹[A | b] of a simplex tableau, and its basis. Mutable.
 *
 * <p>The textbook rules take a pivot however small it is, and a tableau is never computed afresh.
 * In doubles the errors would grow until one of them became a pivot, so it is kept in long
 * decimals.
 */
final class Tableau {
  /** What {@link #leavingRow} gives when no row limits the column. */
  static final int NO_ROW = -1;

  private static final MathContext DIGITS = new MathContext(100);

  private static final int LARGEST_SCALE = 300;

  private final BigDecimal[][] precise;

  /** The same entries, rounded. */
  private final double[][] rows;

  private final int[] basis;
  private final int columnCount;
  private final double cancelled;

  /**
   * Starts at the basis of slacks and artificial columns.
   *
   * @param cancelled a difference this small, as a share of its terms, is taken for an exact zero
   */
  Tableau(StandardForm form, double cancelled) {
    this.cancelled = cancelled;
    columnCount = form.columns().size();
    rows = new double[form.rows().size()][];
    basis = new int[rows.length];
    Arrays.setAll(rows, form::tableauRow);
    precise = new BigDecimal[rows.length][];
    Arrays.setAll(
        precise,
        row -> Arrays.stream(rows[row]).mapToObj(BigDecimal::valueOf).toArray(BigDecimal[]::new));
    Arrays.setAll(basis, form::firstBasic);
  }

  int rowCount() {
    return rows.length;
  }

  int columnCount() {
    return columnCount;
  }

  double entry(int row, int column) {
    return rows[row][column];
  }

  /** Returns the column that is basic in a row. */
  int basic(int row) {
    return basis[row];
  }

  boolean isBasic(int column) {
    return Arrays.stream(basis).anyMatch(basic -> basic == column);
  }

  /** Returns the value of a row's basic column. */
  double value(int row) {
    return rows[row][columnCount];
  }

  /** Returns the value of every column. */
  double[] values() {
    double[] values = new double[columnCount];
    for (int row = 0; row < rows.length; row++) {
      values[basis[row]] = value(row);
    }
    return values;
  }

  /** Returns how every column changes when this one grows by 1. */
  double[] edge(int column) {
    double[] changes = new double[columnCount];
    changes[column] = 1;
    for (int row = 0; row < rows.length; row++) {
      changes[basis[row]] = -rows[row][column];
    }
    return changes;
  }

  /** Returns how far a column can grow before a row's basic column is zero. */
  double ratio(int row, int column) {
    return rows[row][column] > 0 ? value(row) / rows[row][column] : Double.POSITIVE_INFINITY;
  }

  /** Returns the basic columns. */
  BitSet basis() {
    BitSet columns = new BitSet();
    Arrays.stream(basis).forEach(columns::set);
    return columns;
  }

  /**
   * Returns the row of least ratio. Among equals it is that of the largest pivot, which spreads the
   * least rounding, or by Bland's rule that of the first basic column.
   */
  int leavingRow(int column, boolean byBland) {
    int leaving = NO_ROW;
    for (int row = 0; row < rows.length; row++) {
      if (rows[row][column] > 0) {
        int order = leaving == NO_ROW ? -1 : compareRatios(row, leaving, column);
        if (order == 0) {
          order =
              byBland
                  ? Integer.compare(basis[row], basis[leaving])
                  : Double.compare(rows[leaving][column], rows[row][column]);
        }
        leaving = order < 0 ? row : leaving;
      }
    }
    return leaving;
  }

  /** Ratios tie exactly when a pivot in one row would cancel the other's value. */
  private int compareRatios(int first, int second, int column) {
    BigDecimal left = precise[first][columnCount].multiply(precise[second][column]);
    BigDecimal right = precise[second][columnCount].multiply(precise[first][column]);
    BigDecimal noise = left.abs().multiply(BigDecimal.valueOf(cancelled));
    return left.subtract(right).abs().compareTo(noise) <= 0 ? 0 : left.compareTo(right);
  }

  void pivot(int pivotRow, int column) {
    BigDecimal pivot = precise[pivotRow][column];
    for (int index = 0; index <= columnCount; index++) {
      set(pivotRow, index, precise[pivotRow][index].divide(pivot, DIGITS));
    }
    for (int row = 0; row < rows.length; row++) {
      if (row != pivotRow && rows[row][column] != 0) {
        subtract(row, precise[row][column], precise[pivotRow]);
      }
    }
    basis[pivotRow] = column;
  }

  private void subtract(int row, BigDecimal factor, BigDecimal[] source) {
    for (int index = 0; index <= columnCount; index++) {
      if (source[index].signum() != 0) {
        double before = Math.abs(rows[row][index]);
        set(row, index, precise[row][index].subtract(factor.multiply(source[index]), DIGITS));
        if (Math.abs(rows[row][index]) <= cancelled * before) {
          set(row, index, BigDecimal.ZERO);
        }
      }
    }
  }

  private void set(int row, int column, BigDecimal value) {
    precise[row][column] = value;
    // BigDecimal.doubleValue goes through a string, which would take most of the time.
    rows[row][column] =
        Math.abs(value.scale()) > LARGEST_SCALE
            ? value.doubleValue()
            : value.unscaledValue().doubleValue() / Math.pow(10, value.scale());
  }
}
