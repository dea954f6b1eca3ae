package org.fuzzyplex.simplex.mip.presolve;

import static org.fuzzyplex.simplex.engine.Tolerances.COEFFICIENT_RANGE;
import static org.fuzzyplex.simplex.engine.Tolerances.NEGLIGIBLE;
import static org.fuzzyplex.simplex.engine.Tolerances.SUM_ROUNDING;

import java.util.Arrays;
import org.fuzzyplex.simplex.mip.model.Activity;
import org.fuzzyplex.simplex.mip.model.Model;
import org.fuzzyplex.simplex.mip.model.Revision;
import org.fuzzyplex.simplex.mip.model.SparseRow;

/**
 * Solves an equation for one of its columns, and substitutes that everywhere. The equation becomes
 * the row that keeps the column within its bounds. This pays when the equation has two columns,
 * when the column stands nowhere else, or when that row cannot bind and little fill-in comes of it.
 */
final class Elimination {
  /** The greatest ratio of another coefficient to the pivot, or of the pivot to another. */
  private static final double PIVOT_RANGE = 1e3;

  private static final int MOST_FILL_IN = 8;

  private final Revision revision;
  private final Model model;
  private final Activity activity = new Activity();

  /** A greater cost, once spread over other columns, would swamp the digits of the least one. */
  private final double greatestCost;

  private Elimination(Revision revision) {
    this.revision = revision;
    model = revision.model;
    greatestCost = COEFFICIENT_RANGE * model.leastCost();
  }

  static void apply(Revision revision) {
    Elimination rule = new Elimination(revision);
    for (int i = 0; i < revision.model.rows.length; i++) {
      SparseRow row = revision.model.rows[i];
      if (row.isEquation()
          && row.length() > 1
          && row.error() <= NEGLIGIBLE
          && row.rounding() <= 4 * SUM_ROUNDING) {
        int pivot = rule.choosePivot(row);
        if (pivot >= 0 && revision.canDefine(row.column()[pivot], row.column())) {
          rule.eliminate(i, row, pivot);
        }
      }
    }
  }

  private int choosePivot(SparseRow row) {
    double largest = row.largest();
    for (double a : row.value()) {
      if (Math.abs(a) * PIVOT_RANGE < largest) {
        return -1;
      }
    }
    boolean whole = row.isWhole(model.integer) && row.upper() == Math.rint(row.upper());
    double fall = row.upper() - activity.of(row, 1, model.lower, model.upper).least();
    double rise = -activity.of(row, -1, model.lower, model.upper).least() - row.upper();
    int best = -1;
    for (int k = 0; k < row.length(); k++) {
      int j = row.column()[k];
      double a = Math.abs(row.value()[k]);
      if ((model.integer[j] && !(whole && a == 1))
          || Math.abs(model.cost[j]) * largest / a > greatestCost) {
        continue;
      }
      int others = model.length(j) - 1;
      boolean implied = fall + rise <= 2 * a * (model.upper[j] - model.lower[j]) && isFree(row, k);
      boolean sparse = others * (row.length() - 2L) <= row.length() + MOST_FILL_IN;
      boolean slack = others == 0 && (!model.integer[j] || model.cost[j] == 0);
      if ((row.length() == 2 || slack || (sparse && implied))
          && (best < 0 || model.length(j) < model.length(row.column()[best]))) {
        best = k;
      }
    }
    return best;
  }

  /** Returns whether the other columns' bounds keep the pivot's column within its own. */
  private boolean isFree(SparseRow row, int pivot) {
    SparseRow bounds = boundsRow(row, pivot);
    return activity.of(bounds, 1, model.lower, model.upper).least() >= bounds.lower() - NEGLIGIBLE
        && activity.of(bounds, -1, model.lower, model.upper).least()
            >= -bounds.upper() - NEGLIGIBLE;
  }

  /** Returns the row without its pivot, with the sides that the pivot's bounds give it. */
  private SparseRow boundsRow(SparseRow row, int pivot) {
    int j = row.column()[pivot];
    double a = row.value()[pivot];
    int[] column = new int[row.length() - 1];
    double[] value = new double[column.length];
    Arrays.setAll(column, k -> row.column()[k < pivot ? k : k + 1]);
    Arrays.setAll(value, k -> row.value()[k < pivot ? k : k + 1]);
    double atLower = row.upper() - a * model.lower[j];
    double atUpper = row.upper() - a * model.upper[j];
    double error = row.errorAt(Math.abs(row.upper()));
    return new SparseRow(
        column,
        value,
        Math.min(atLower, atUpper),
        Math.max(atLower, atUpper),
        error,
        row.rounding());
  }

  private void eliminate(int i, SparseRow row, int pivot) {
    double a = row.value()[pivot];
    SparseRow bounds = boundsRow(row, pivot);
    double[] ratio = new double[bounds.length()];
    Arrays.setAll(ratio, k -> -bounds.value()[k] / a);
    revision.define(
        row.column()[pivot], row.upper() / a, new SparseRow(bounds.column(), ratio, 0, 0, 0));
    revision.addError(
        row.column()[pivot], model.integer[row.column()[pivot]] ? 0 : row.error() / Math.abs(a));
    revision.setRow(i, bounds);
  }
}
