package org.fuzzyplex.simplex.mip.presolve;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.fuzzyplex.simplex.engine.Tolerances.CUT_DEPTH;
import static org.fuzzyplex.simplex.engine.Tolerances.NEGLIGIBLE;
import static org.fuzzyplex.simplex.engine.Tolerances.ROW_SLACK;
import static org.fuzzyplex.simplex.engine.Tolerances.SUM_ROUNDING;

import java.util.Arrays;
import org.fuzzyplex.simplex.mip.domain.SearchDomain;
import org.fuzzyplex.simplex.mip.model.Activity;
import org.fuzzyplex.simplex.mip.model.CommonDivisor;
import org.fuzzyplex.simplex.mip.model.Revision;
import org.fuzzyplex.simplex.mip.model.SparseRow;

/**
 * Propagates the bounds, and then makes each row as tight as they allow: it drops sides that cannot
 * bind, rounds the sides of a row of integers, and shrinks big-M coefficients. See Savelsbergh,
 * "Preprocessing and probing techniques for mixed integer programming problems", 1994.
 */
final class RowTightening {
  private final Revision revision;
  private final Activity activity = new Activity();

  private RowTightening(Revision revision) {
    this.revision = revision;
  }

  static void apply(Revision revision) {
    SearchDomain domain = new SearchDomain(revision.model);
    if (!domain.propagate()) {
      revision.markInfeasible();
      return;
    }
    for (int j = 0; j < domain.lower.length; j++) {
      revision.narrow(j, domain.lower[j], domain.upper[j]);
    }
    RowTightening rule = new RowTightening(revision);
    for (int i = 0; i < revision.model.rows.length; i++) {
      SparseRow row = revision.model.rows[i];
      if (row.lower() > row.upper()) {
        revision.markInfeasible();
      } else if (row.length() == 1 && !revision.integer[row.column()[0]]) {
        rule.turnIntoBounds(row);
        revision.removeRow(i);
      } else {
        SparseRow tight = rule.shrunk(rule.rounded(rule.withoutIdleSides(row)));
        if (!tight.equals(row) || Math.min(row.side(1), row.side(-1)) == POSITIVE_INFINITY) {
          revision.setRow(i, tight);
        }
      }
    }
  }

  private void turnIntoBounds(SparseRow row) {
    int j = row.column()[0];
    double a = row.value()[0];
    double least = (a > 0 ? row.lower() : row.upper()) / a;
    double most = (a > 0 ? row.upper() : row.lower()) / a;
    double gap = Math.max(0, Math.max(least - revision.upper[j], revision.lower[j] - most));
    double error = row.error() / Math.abs(a);
    if (gap > 0) {
      double side = least > revision.upper[j] ? row.side(a > 0 ? -1 : 1) : row.side(a > 0 ? 1 : -1);
      if (gap - revision.error(j) > row.allowance(2 * Math.abs(side)) / Math.abs(a)) {
        revision.markInfeasible();
      }
    }
    revision.addError(j, error + gap);
    revision.narrow(j, Math.min(least, revision.upper[j]), Math.max(most, revision.lower[j]));
  }

  private double size(SparseRow row, int sign) {
    return activity.of(row, sign, revision.lower, revision.upper).size;
  }

  private double most(SparseRow row, int sign) {
    return -activity.of(row, -sign, revision.lower, revision.upper).least();
  }

  private SparseRow withoutIdleSides(SparseRow row) {
    boolean capped = canBind(row, 1);
    boolean floored = canBind(row, -1);
    if (row.isEquation() && (capped || floored)) {
      return row;
    }
    return row.withSides(
        floored ? row.lower() : NEGATIVE_INFINITY, capped ? row.upper() : POSITIVE_INFINITY);
  }

  /** A side goes only if every point is sure to meet it, for later rules rely on that. */
  private boolean canBind(SparseRow row, int sign) {
    double excess = most(row, sign) - row.side(sign);
    return row.side(sign) < POSITIVE_INFINITY
        && excess + row.error() > NEGLIGIBLE + 2 * SUM_ROUNDING * activity.size;
  }

  /** Divides a row of integers by the step of its coefficients, and rounds its sides inwards. */
  private SparseRow rounded(SparseRow row) {
    for (int j : row.column()) {
      if (!revision.integer[j]) {
        return row;
      }
    }
    double step = CommonDivisor.step(row.value());
    if (step == 0) {
      return row;
    }
    double lower = 0.0 - wholeSide(row, -1, step);
    double upper = wholeSide(row, 1, step);
    if (Double.isNaN(lower) || Double.isNaN(upper)) {
      return row;
    }
    if (lower > upper) {
      revision.markInfeasible();
    }
    if (step == 1 && row.isWhole(revision.integer)) {
      return new SparseRow(row.column(), row.value(), lower, upper, 0);
    }
    double[] whole = new double[row.length()];
    Arrays.setAll(whole, k -> Math.rint(row.value()[k] / step));
    return new SparseRow(row.column(), whole, lower, upper, 0);
  }

  /** Returns the whole steps within a side, or NaN if that depends on the rounding of the terms. */
  private double wholeSide(SparseRow row, int sign, double step) {
    double side = row.side(sign);
    double terms = row.isWhole(revision.integer) ? 0 : size(row, 1) + size(row, -1);
    double least = Math.floor((side + ROW_SLACK + SUM_ROUNDING * Math.abs(side)) / step);
    double most = Math.floor((side + row.allowance(Math.abs(side) + terms)) / step);
    return least == most || side == POSITIVE_INFINITY ? most : Double.NaN;
  }

  /**
   * If a·x can pass its only side by at most e, then an integer with |a| > e satisfies the row by
   * one step from its worst bound. The coefficient ±e does so too, with a tighter relaxation.
   */
  private SparseRow shrunk(SparseRow row) {
    int sign = row.upper() < POSITIVE_INFINITY ? 1 : -1;
    if (row.side(-sign) < POSITIVE_INFINITY || row.side(sign) == POSITIVE_INFINITY) {
      return row;
    }
    double excess = most(row, sign) - row.side(sign);
    double rounding = row.rounding() * (activity.size + Math.abs(row.side(sign)));
    if (!(excess > CUT_DEPTH && excess < row.largest())) {
      return row;
    }
    double[] value = row.value().clone();
    double side = row.side(sign);
    boolean any = false;
    for (int k = 0; k < value.length; k++) {
      int j = row.column()[k];
      double surplus = Math.abs(value[k]) - excess;
      if (revision.integer[j] && surplus > CUT_DEPTH * excess + rounding) {
        side -= surplus * (sign * value[k] > 0 ? revision.upper[j] : -revision.lower[j]);
        value[k] = Math.copySign(excess, value[k]);
        any = true;
      }
    }
    if (!any) {
      return row;
    }
    double error = isExact(row, excess) ? 0 : rounding;
    return sign > 0
        ? row.rewritten(value, NEGATIVE_INFINITY, side, error)
        : row.rewritten(value, -side, POSITIVE_INFINITY, error);
  }

  /** Sums of whole numbers round nothing, however big the M. */
  private static boolean isExact(SparseRow row, double excess) {
    return excess == Math.rint(excess)
        && Arrays.stream(row.value()).allMatch(a -> a == Math.rint(a));
  }
}
