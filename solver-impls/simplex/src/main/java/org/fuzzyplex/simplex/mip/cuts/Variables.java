package org.fuzzyplex.simplex.mip.cuts;

import static org.fuzzyplex.simplex.engine.Tolerances.CUT_DEPTH;

import java.util.Arrays;
import org.fuzzyplex.simplex.mip.domain.SearchDomain;
import org.fuzzyplex.simplex.mip.model.IndexSort;
import org.fuzzyplex.simplex.mip.model.LinearSum;
import org.fuzzyplex.simplex.mip.model.Model;
import org.fuzzyplex.simplex.mip.model.SparseRow;
import org.fuzzyplex.simplex.mip.relaxation.Relaxation;

/**
 * What the separators know of one point. Variable j is a column, and variable n + i is the activity
 * of row i, so each row is the equation a·x − activity = 0. The bounds are the global ones.
 */
final class Variables {
  final Model model;
  final SparseRow[] rows;
  final int columns;
  final double[] value;
  final double[] lower;
  final double[] upper;
  final boolean[] integer;

  /** The integer columns that are not whole at the point, the most fractional first. */
  final int[] fractional;

  Variables(Model model, SearchDomain global, Relaxation relaxation) {
    this.model = model;
    rows = relaxation.rows();
    columns = model.columnCount();
    value = relaxation.point().clone();
    lower = Arrays.copyOf(global.lower, value.length);
    upper = Arrays.copyOf(global.upper, value.length);
    integer = Arrays.copyOf(model.integer, value.length);
    for (int i = 0; i < rows.length; i++) {
      SparseRow row = rows[i];
      integer[columns + i] =
          row.isWhole(model.integer)
              && row.lower() == Math.rint(row.lower())
              && row.upper() == Math.rint(row.upper());
      lower[columns + i] = row.lower();
      upper[columns + i] = row.upper();
    }
    int[] open = Arrays.stream(model.integers).filter(j -> fraction(j) > CUT_DEPTH).toArray();
    fractional = IndexSort.descending(open, this::fraction);
  }

  /** Returns a variable's distance from the nearest whole number. */
  double fraction(int variable) {
    return Math.abs(value[variable] - Math.rint(value[variable]));
  }

  /** Returns a variable's distance from its nearer bound. */
  double distance(int variable) {
    return Math.min(value[variable] - lower[variable], upper[variable] - value[variable]);
  }

  boolean isBinary(int variable) {
    return integer[variable] && lower[variable] == 0 && upper[variable] == 1;
  }

  /** Adds a multiple of a row's equation to a sum. */
  void addEquation(LinearSum sum, int row, double multiple) {
    sum.add(rows[row], multiple);
    sum.add(columns + row, -multiple);
  }
}
