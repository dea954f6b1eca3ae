package org.fuzzyplex.internal.method.fullyfuzzy;

import java.util.Arrays;
import java.util.List;
import org.fuzzyplex.internal.crisp.CrispProgram;
import org.fuzzyplex.solver.LinearProgram;

/**
 * What {@link OrderedRowSearch} has assumed about each inequality: its sides tie in some first
 * criteria, and the next one holds, strictly or not. Immutable.
 */
final class Branch {
  private final List<FuzzyRow> rows;
  private final int[] ties;

  /** Zero where the next criterion may tie as well. */
  private final double[] margins;

  /** Assumes only that each row's first criterion holds. */
  Branch(List<FuzzyRow> rows) {
    this(rows, new int[rows.size()], new double[rows.size()]);
  }

  private Branch(List<FuzzyRow> rows, int[] ties, double[] margins) {
    this.rows = rows;
    this.ties = ties;
    this.margins = margins;
  }

  /** Returns the row's first criterion that is not known to tie. */
  int criterion(int row) {
    return ties[row];
  }

  double margin(int row) {
    return margins[row];
  }

  /** Returns whether every plan of this branch meets the row. */
  boolean settles(int row) {
    return margins[row] > 0 || ties[row] == rows.get(row).criterionCount() - 1;
  }

  /** Returns the part in which the row's current criterion ties. */
  Branch tying(int row) {
    int[] more = ties.clone();
    more[row]++;
    return new Branch(rows, more, margins);
  }

  /** Returns the part in which the row's current criterion holds by a positive margin. */
  Branch strict(int row, double margin) {
    double[] more = margins.clone();
    more[row] = margin;
    return new Branch(rows, ties, more);
  }

  /** Returns the program with the bounds of this branch. */
  CrispProgram applyTo(CrispProgram program) {
    LinearProgram linear = program.linear();
    double[] lower = new double[linear.rowCount()];
    double[] upper = new double[linear.rowCount()];
    Arrays.setAll(lower, linear::rowLower);
    Arrays.setAll(upper, linear::rowUpper);
    for (int index = 0; index < rows.size(); index++) {
      FuzzyRow row = rows.get(index);
      int current = ties[index];
      for (int tied = 0; tied < current; tied++) {
        lower[row.firstRow() + tied] = row.tie(tied);
        upper[row.firstRow() + tied] = row.tie(tied);
      }
      double[] bounds = row.direction(current) > 0 ? lower : upper;
      bounds[row.firstRow() + current] = row.tie(current) + row.direction(current) * margins[index];
    }
    return program.withRowBounds(lower, upper);
  }
}
