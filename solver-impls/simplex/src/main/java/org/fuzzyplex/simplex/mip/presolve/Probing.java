package org.fuzzyplex.simplex.mip.presolve;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.fuzzyplex.simplex.engine.Tolerances.COEFFICIENT_RANGE;
import static org.fuzzyplex.simplex.engine.Tolerances.CUT_DEPTH;

import java.util.Arrays;
import org.fuzzyplex.simplex.data.Deadline;
import org.fuzzyplex.simplex.mip.domain.BoundChanges;
import org.fuzzyplex.simplex.mip.domain.SearchDomain;
import org.fuzzyplex.simplex.mip.model.Activity;
import org.fuzzyplex.simplex.mip.model.IndexSort;
import org.fuzzyplex.simplex.mip.model.Model;
import org.fuzzyplex.simplex.mip.model.Revision;
import org.fuzzyplex.simplex.mip.model.SparseRow;
import org.jspecify.annotations.Nullable;

/**
 * Tries each binary at 0 and at 1, and propagates. A value that fails fixes the binary at the
 * other. A bound that both values imply holds anyway, and a column that both values fix is an
 * affine function of the binary. A row that one value leaves slack gets a tighter coefficient. See
 * Savelsbergh, "Preprocessing and probing techniques for mixed integer programming problems", 1994.
 */
final class Probing {
  // In coefficients visited: what it may spend on nothing, and what each finding earns it.
  private static final long FREE_WORK = 300_000;
  private static final long WORK_PER_FINDING = 20_000;
  private static final long MOST_WORK = 30_000_000;

  private final Revision revision;
  private final Model model;
  private final SearchDomain domain;
  private final Activity activity = new Activity();

  /** The bounds that the value 0 implied, by bound number; NaN for those that it left alone. */
  private final double[] atZero;

  private long rowWork;

  private Probing(Revision revision) {
    this.revision = revision;
    model = revision.model;
    domain = new SearchDomain(model);
    atZero = new double[2 * model.columnCount()];
    Arrays.fill(atZero, Double.NaN);
  }

  static void apply(Revision revision, Deadline deadline) {
    new Probing(revision).run(deadline);
  }

  private void run(Deadline deadline) {
    boolean feasible = domain.propagate();
    int[] order = IndexSort.descending(model.integers, model::length);
    long free = domain.work() + FREE_WORK;
    for (int k = 0; k < order.length && feasible && !deadline.hasPassed(); k++) {
      long earned = WORK_PER_FINDING * (domain.mark() + revision.changes());
      if (domain.work() + rowWork > Math.min(MOST_WORK, free + earned)) {
        break;
      }
      feasible = !domain.isBinary(order[k]) || probe(order[k]);
    }
    deadline.spend(2 * (domain.work() + rowWork));
    if (!feasible) {
      revision.markInfeasible();
      return;
    }
    for (int j = 0; j < model.columnCount(); j++) {
      revision.narrow(j, domain.lower[j], domain.upper[j]);
    }
  }

  /** Returns whether the model may still have a plan. */
  private boolean probe(int binary) {
    int mark = domain.mark();
    BoundChanges zero = tryValue(binary, 0);
    domain.undo(mark);
    BoundChanges one = zero == null ? null : tryValue(binary, 1);
    domain.undo(mark);
    if (zero == null || one == null) {
      domain.fix(binary, zero == null ? 1 : 0);
      return domain.propagate();
    }
    for (int k = 0; k < zero.size(); k++) {
      atZero[zero.bound(k)] = zero.value(k);
    }
    for (int k = 0; k < one.size(); k++) {
      combine(binary, one.bound(k), one.value(k));
    }
    for (int k = 0; k < zero.size(); k++) {
      atZero[zero.bound(k)] = Double.NaN;
    }
    return domain.propagate();
  }

  private @Nullable BoundChanges tryValue(int binary, int value) {
    int mark = domain.mark();
    domain.fix(binary, value);
    if (!domain.propagate()) {
      return null;
    }
    if (domain.mark() > mark + 1) {
      for (int entry = model.matrix.start()[binary];
          entry < model.matrix.start()[binary + 1];
          entry++) {
        strengthen(model.matrix.row()[entry], binary, value);
      }
    }
    return domain.changesSince(mark);
  }

  private void combine(int binary, int bound, double atOne) {
    int j = SearchDomain.columnOf(bound);
    if (!Double.isNaN(atZero[bound])) {
      boolean upper = SearchDomain.isUpper(bound);
      domain.tighten(
          bound, upper ? Math.max(atOne, atZero[bound]) : Math.min(atOne, atZero[bound]));
    }
    // One value drives the column to one end of its range, and the other value to the other end.
    double start = atZero[bound ^ 1];
    int[] terms = {binary};
    if (j != binary
        && atOne == domain.value(bound ^ 1)
        && start == domain.value(bound)
        && Math.abs(atOne - start) < COEFFICIENT_RANGE
        && revision.canDefine(j, terms)) {
      revision.define(j, start, new SparseRow(terms, new double[] {atOne - start}, 0, 0, 0));
    }
  }

  /** Takes up the slack that the row is sure to have while the binary has this value. */
  private void strengthen(int i, int binary, int value) {
    SparseRow row = revision.row(i);
    if (row == null || Math.max(row.side(1), row.side(-1)) < POSITIVE_INFINITY) {
      return;
    }
    int sign = row.upper() < POSITIVE_INFINITY ? 1 : -1;
    rowWork += row.length();
    double slack = row.side(sign) + activity.of(row, -sign, domain.lower, domain.upper).least();
    int k = Arrays.binarySearch(row.column(), binary);
    double change = sign * (value == 1 ? slack : -slack);
    if (k < 0
        || !(slack > CUT_DEPTH * Math.max(1, Math.abs(row.value()[k])))
        || activity.size > COEFFICIENT_RANGE
        || change * row.value()[k] > 0
        || slack >= Math.abs(row.value()[k]) - CUT_DEPTH) {
      return;
    }
    double[] changed = row.value().clone();
    changed[k] += change;
    double shift = value == 1 ? 0 : change;
    revision.setRow(
        i,
        row.rewritten(
            changed, row.lower() + shift, row.upper() + shift, row.rounding() * activity.size));
  }
}
