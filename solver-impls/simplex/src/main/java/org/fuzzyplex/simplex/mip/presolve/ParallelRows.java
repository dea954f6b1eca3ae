package org.fuzzyplex.simplex.mip.presolve;

import static org.fuzzyplex.simplex.engine.Tolerances.ROW_SLACK;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.fuzzyplex.simplex.mip.model.Revision;
import org.fuzzyplex.simplex.mip.model.SparseRow;

/** Merges rows that are multiples of each other into one with the tighter sides. */
final class ParallelRows {
  private ParallelRows() {}

  static void apply(Revision revision) {
    SparseRow[] rows = revision.model.rows;
    Map<Long, Integer> firstWithShape = new HashMap<>();
    for (int i = 0; i < rows.length; i++) {
      Integer first = rows[i].length() < 2 ? null : firstWithShape.putIfAbsent(shape(rows[i]), i);
      SparseRow kept = first == null ? null : revision.row(first);
      if (first != null && kept != null && areParallel(kept, rows[i])) {
        merge(revision, first, kept, rows[i]);
        revision.removeRow(i);
      }
    }
  }

  private static long shape(SparseRow row) {
    long hash = 0;
    for (int k = 0; k < row.length(); k++) {
      hash = 1_000_003 * hash + row.column()[k];
      hash = 1_000_003 * hash + Float.floatToIntBits((float) (row.value()[k] / row.value()[0]));
    }
    return hash;
  }

  private static boolean areParallel(SparseRow a, SparseRow b) {
    if (!Arrays.equals(a.column(), b.column())) {
      return false;
    }
    for (int k = 1; k < a.length(); k++) {
      if (a.value()[k] * b.value()[0] != b.value()[k] * a.value()[0]) {
        return false;
      }
    }
    return true;
  }

  /** The merged row takes the larger scale, so that its allowance suits both. */
  private static void merge(Revision revision, int i, SparseRow first, SparseRow second) {
    boolean firstLarger = Math.abs(first.value()[0]) >= Math.abs(second.value()[0]);
    SparseRow large = firstLarger ? first : second;
    SparseRow small = firstLarger ? second : first;
    double ratio = large.value()[0] / small.value()[0];
    double lower = Math.max(large.lower(), ratio * (ratio > 0 ? small.lower() : small.upper()));
    double upper = Math.min(large.upper(), ratio * (ratio > 0 ? small.upper() : small.lower()));
    double error = Math.max(large.error(), Math.abs(ratio) * small.error());
    double rounding = Math.max(large.rounding(), small.rounding());
    double crossing = Math.max(0, lower - upper);
    if (crossing > 2 * (error + rounding * Math.abs(upper)) + (1 + Math.abs(ratio)) * ROW_SLACK) {
      revision.markInfeasible();
    }
    revision.setRow(
        i,
        new SparseRow(
            large.column(),
            large.value(),
            Math.min(lower, upper),
            upper,
            error + crossing,
            rounding));
  }
}
