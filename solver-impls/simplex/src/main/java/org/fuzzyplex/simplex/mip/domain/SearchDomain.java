package org.fuzzyplex.simplex.mip.domain;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.fuzzyplex.simplex.engine.Tolerances.NEGLIGIBLE;
import static org.fuzzyplex.simplex.engine.Tolerances.ROW_SLACK;

import java.util.function.IntPredicate;
import org.fuzzyplex.simplex.mip.model.Activity;
import org.fuzzyplex.simplex.mip.model.Model;
import org.fuzzyplex.simplex.mip.model.SparseRow;

/**
 * The bounds of the columns at a point of the search, with propagation and undo.
 *
 * <p>Bound 2j is the lower bound of column j, and 2j + 1 its upper. Likewise, side 2i is a·x ≤
 * upper for row i, and 2i + 1 is −a·x ≤ −lower. Each side's slack at its least activity is kept up
 * as bounds move, but only to tell when the side is worth a look. A deduction comes from a fresh
 * sum, so drift cannot make it wrong.
 */
public final class SearchDomain {
  /** A continuous bound moves only by this share of the range, or propagation would creep on. */
  private static final double WORTHWHILE_SHARE = 0.05;

  private static final double WORTHWHILE_STEP = 1e-3;

  /** A deduced bound beyond this would do more harm to the arithmetic than good. */
  private static final double GREATEST_DEDUCED = 1e10;

  public final double[] lower;
  public final double[] upper;

  /** The columns whose bounds have moved since they were last taken from this queue. */
  public final IndexQueue changed;

  public final Trail trail;

  private final Model model;

  private final IndexQueue pending;
  private final Activity activity = new Activity();

  // By side.
  private final double[] slack;
  private final int[] infiniteTerms;

  /** The most that one term can vary. A side with more slack than that implies nothing. */
  private final double[] reach;

  private boolean empty;
  private int lastSide;
  private long work;

  /** Starts from the model's bounds, with every row still to be propagated. */
  public SearchDomain(Model model) {
    this.model = model;
    lower = model.lower.clone();
    upper = model.upper.clone();
    changed = new IndexQueue(lower.length);
    trail = new Trail(2 * lower.length);
    slack = new double[2 * model.rows.length];
    infiniteTerms = new int[slack.length];
    reach = new double[slack.length];
    pending = new IndexQueue(slack.length);
    for (int side = 0; side < slack.length; side++) {
      SparseRow row = model.rows[side / 2];
      measure(side);
      empty |= row.lower() > row.upper();
      for (int k = 0; k < row.length(); k++) {
        int j = row.column()[k];
        reach[side] = Math.max(reach[side], Math.abs(row.value()[k]) * (upper[j] - lower[j]));
      }
      if (slack[side] < reach[side]) {
        pending.add(side);
      }
    }
    for (int j = 0; j < lower.length; j++) {
      empty |= lower[j] > upper[j];
    }
  }

  public static int lowerOf(int column) {
    return 2 * column;
  }

  public static int upperOf(int column) {
    return 2 * column + 1;
  }

  public static int columnOf(int bound) {
    return bound >> 1;
  }

  public static boolean isUpper(int bound) {
    return (bound & 1) == 1;
  }

  /** Returns whether one value of a bound is at least as tight as another. */
  public static boolean isAsTight(int bound, double value, double other) {
    return isUpper(bound) ? value <= other : value >= other;
  }

  public double value(int bound) {
    return isUpper(bound) ? upper[bound >> 1] : lower[bound >> 1];
  }

  public boolean isFixed(int column) {
    return lower[column] == upper[column];
  }

  public boolean isBinary(int column) {
    return model.integer[column] && lower[column] == 0 && upper[column] == 1;
  }

  /** Moves a bound inwards to a value; a value that is no tighter changes nothing. */
  public void tighten(int bound, double value) {
    tighten(bound, value, Trail.NO_REASON);
  }

  /** Does the same, and notes the reason in the trail. */
  public void tighten(int bound, double value, int reason) {
    int j = columnOf(bound);
    if (empty || !(isUpper(bound) ? value < upper[j] : value > lower[j])) {
      return;
    }
    if (value < lower[j] || value > upper[j]) {
      empty = true;
      return;
    }
    trail.push(bound, value(bound), value, reason);
    move(bound, value, true);
  }

  public void fix(int column, double value) {
    tighten(lowerOf(column), value);
    tighten(upperOf(column), value);
  }

  /** Fixes a column and propagates, or changes nothing and returns false if that leaves no plan. */
  public boolean tryFixing(int column, double value) {
    int mark = mark();
    fix(column, value);
    boolean feasible = propagate();
    if (!feasible) {
      undo(mark);
    }
    return feasible;
  }

  private void move(int bound, double value, boolean inwards) {
    int j = columnOf(bound);
    double old = value(bound);
    (isUpper(bound) ? upper : lower)[j] = value;
    changed.add(j);
    int[] row = model.matrix.row();
    double[] coefficient = model.matrix.value();
    int start = model.matrix.start()[j];
    int end = model.matrix.start()[j + 1];
    work += end - start;
    for (int entry = start; entry < end; entry++) {
      int mirrored = (coefficient[entry] < 0 ? 1 : 0) ^ (bound & 1);
      int side = 2 * row[entry] + mirrored;
      double a = mirrored == 0 ? coefficient[entry] : -coefficient[entry];
      if (Activity.isFinite(a * old)) {
        slack[side] += a * old;
      } else {
        infiniteTerms[side]--;
      }
      if (Activity.isFinite(a * value)) {
        slack[side] -= a * value;
      } else {
        infiniteTerms[side]++;
      }
      if (inwards && slack[side] < reach[side] && infiniteTerms[side] <= 1) {
        pending.add(side);
      }
    }
  }

  /** Deduces bounds from the rows, and returns whether the domain may still hold a plan. */
  public boolean propagate() {
    // Rows such as x > y and y > x would push unbounded integers up for ever.
    for (int visits = 5 * slack.length + 100; visits > 0 && !empty; visits--) {
      if (pending.isEmpty()) {
        return true;
      }
      propagate(pending.remove());
    }
    pending.clear();
    return !empty;
  }

  /**
   * Deduces bounds once from a row that is not the model's, and returns whether it had any effect.
   */
  public boolean require(SparseRow atMost) {
    int before = mark();
    deduceFrom(atMost, 1, activity.of(atMost, 1, lower, upper), Trail.NO_REASON);
    return empty || mark() > before;
  }

  private void measure(int side) {
    SparseRow row = model.rows[side >> 1];
    int sign = 1 - 2 * (side & 1);
    activity.of(row, sign, lower, upper);
    slack[side] = row.side(sign) - activity.finite;
    infiniteTerms[side] = activity.infinite;
    work += row.length();
  }

  private void propagate(int side) {
    lastSide = side;
    measure(side);
    deduceFrom(model.rows[side >> 1], 1 - 2 * (side & 1), activity, side);
  }

  /** Returns the side that was propagated last, which is to blame if that left the domain empty. */
  public int lastSide() {
    return lastSide;
  }

  private void deduceFrom(SparseRow row, int sign, Activity least, int reason) {
    int infinite = least.infinite;
    double room = row.side(sign) - least.finite;
    double error = row.errorAt(least.size + Math.abs(row.side(sign)));
    if (infinite == 0 && room < -ROW_SLACK - error) {
      empty = true;
      return;
    }
    int[] column = row.column();
    double[] value = row.value();
    for (int k = 0; k < column.length && infinite <= 1; k++) {
      int j = column[k];
      double a = sign * value[k];
      if (infinite == 0 && Math.abs(a) * (upper[j] - lower[j]) <= Math.max(0, room)) {
        continue;
      }
      double term = a * (a > 0 ? lower[j] : upper[j]);
      if (infinite == 0 || !Activity.isFinite(term)) {
        deduce(j, a, infinite == 0 ? room + term : room, error, reason);
      }
    }
  }

  /** Applies a·x ≤ limit, worked out as an upper bound on x or on −x. */
  private void deduce(int j, double a, double limit, double error, int reason) {
    double near = a > 0 ? lower[j] : -upper[j];
    double far = a > 0 ? upper[j] : -lower[j];
    double most;
    if (model.integer[j]) {
      most = Math.floor((limit + error + ROW_SLACK) / Math.abs(a));
    } else {
      most = widened(limit / Math.abs(a), error / Math.abs(a));
      double range = far - near < POSITIVE_INFINITY ? far - near : Math.abs(most);
      if (most > near && far - most < Math.max(WORTHWHILE_STEP, WORTHWHILE_SHARE * range)) {
        return;
      }
    }
    most = Math.max(most, near);
    if (Math.abs(most) < GREATEST_DEDUCED) {
      tighten(a > 0 ? upperOf(j) : lowerOf(j), a > 0 ? most + 0.0 : 0.0 - most, reason);
    }
  }

  /** Allows for the rounding in an upper bound, unless it is a whole number but for that. */
  private static double widened(double bound, double rounding) {
    double whole = Math.rint(bound);
    return Math.abs(bound - whole) <= Math.min(rounding, NEGLIGIBLE) ? whole : bound + rounding;
  }

  /** Returns a mark for {@link #undo}. What is still to be propagated then is forgotten. */
  public int mark() {
    return trail.size;
  }

  /** Takes back every change since the mark. */
  public void undo(int mark) {
    while (trail.size > mark) {
      trail.pop();
      move(trail.bound[trail.size], trail.oldValue[trail.size], false);
    }
    pending.clear();
    empty = false;
  }

  /** Returns the bounds that have moved since a mark, with their present values. */
  public BoundChanges changesSince(int mark) {
    return changesSince(mark, column -> true);
  }

  /** Likewise, for some of the columns. */
  public BoundChanges changesSince(int mark, IntPredicate wanted) {
    BoundChanges changes = new BoundChanges();
    for (int k = mark; k < trail.size; k++) {
      if (wanted.test(columnOf(trail.bound[k]))) {
        changes.add(trail.bound[k], value(trail.bound[k]));
      }
    }
    return changes;
  }

  /** Returns a count of the coefficients visited, as a measure of time that repeats. */
  public long work() {
    return work;
  }
}
