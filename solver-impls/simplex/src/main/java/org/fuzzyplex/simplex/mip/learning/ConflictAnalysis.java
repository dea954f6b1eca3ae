package org.fuzzyplex.simplex.mip.learning;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntConsumer;
import org.fuzzyplex.simplex.mip.domain.SearchDomain;
import org.fuzzyplex.simplex.mip.domain.Trail;
import org.fuzzyplex.simplex.mip.learning.Nogoods.Nogood;
import org.fuzzyplex.simplex.mip.model.Model;
import org.fuzzyplex.simplex.mip.model.SparseRow;

/**
 * Explains an empty domain of integers by a few of its bounds. It replaces the latest bound by the
 * reasons for it, until only one is left since the last decision. See Achterberg, "Conflict
 * analysis in mixed integer programming", 2007.
 */
final class ConflictAnalysis {
  /** A count of the coefficients visited. */
  long work;

  private final Model model;
  private final SearchDomain domain;
  private final Trail trail;
  private final Nogoods nogoods;

  /** The positions in the trail of the bounds that explain the conflict. */
  private final BitSet explaining = new BitSet();

  /** The positions that the last call of {@link #explain} gave. */
  private final int[] causes;

  private int causeCount;

  /** By such a cause: how much of a row's activity is due to it. */
  private final double[] effect;

  /** What came before this position holds everywhere. */
  private int firstDecision;

  ConflictAnalysis(Model model, SearchDomain domain, Nogoods nogoods) {
    this.model = model;
    this.domain = domain;
    this.nogoods = nogoods;
    trail = domain.trail;
    causes = new int[2 * model.columnCount()];
    effect = new double[causes.length];
  }

  /**
   * Returns the positions of the bounds that explain a conflict, the latest first.
   *
   * @param reason the side of a row, or the nogood, that cannot hold
   * @param decisions the positions of the decisions, of which the first so many stand
   * @param involved is told each column that took part
   */
  int[] analyse(int reason, int[] decisions, int depth, IntConsumer involved) {
    firstDecision = decisions[0];
    explaining.clear();
    explain(reason, trail.size);
    addCauses(involved);
    int level = depth - 1;
    for (int last = explaining.length() - 1; last >= 0; last = explaining.length() - 1) {
      while (decisions[level] > last) {
        level--;
      }
      if (explaining.previousSetBit(last - 1) < decisions[level]) {
        break;
      }
      explaining.clear(last);
      explain(trail.reason[last], last);
      addCauses(involved);
    }
    return withoutImplied();
  }

  private void addCauses(IntConsumer involved) {
    for (int k = 0; k < causeCount; k++) {
      if (!explaining.get(causes[k])) {
        explaining.set(causes[k]);
        involved.accept(SearchDomain.columnOf(trail.bound[causes[k]]));
      }
    }
  }

  /** Leaves out each bound that a later change of it, or the earlier bounds in the set, imply. */
  private int[] withoutImplied() {
    int[] kept = new int[explaining.cardinality()];
    int count = 0;
    BitSet bounds = new BitSet();
    for (int at = explaining.length() - 1; at >= 0; at = explaining.previousSetBit(at - 1)) {
      if (count == 0 || !(bounds.get(trail.bound[at]) || followsFromEarlier(at))) {
        bounds.set(trail.bound[at]);
        kept[count++] = at;
      }
    }
    return Arrays.copyOf(kept, count);
  }

  private boolean followsFromEarlier(int position) {
    if (trail.reason[position] == Trail.NO_REASON) {
      return false;
    }
    explain(trail.reason[position], position);
    for (int k = 0; k < causeCount; k++) {
      if (!explaining.get(causes[k])) {
        return false;
      }
    }
    return true;
  }

  /** Lists the causes of the change at a position, or of the conflict after the last. */
  private void explain(int reason, int position) {
    causeCount = 0;
    int deduced = position == trail.size ? Trail.NEVER : trail.bound[position];
    if (reason >= 0) {
      explainByRow(model.rows[reason >> 1], 1 - 2 * (reason & 1), position, deduced);
      return;
    }
    Nogood nogood = nogoods.of(reason);
    work += 2L * nogood.bound().length;
    for (int k = 0; k < nogood.bound().length; k++) {
      int bound = nogood.bound()[k];
      int at = trail.latest[bound];
      while (at >= firstDecision
          && SearchDomain.isAsTight(bound, trail.oldValue[at], nogood.value()[k])) {
        at = trail.earlier[at];
      }
      if (at >= firstDecision && bound != (deduced ^ 1)) {
        causes[causeCount++] = at;
      }
    }
  }

  /** Takes the bounds that made the row's least activity too great, but for those it can spare. */
  private void explainByRow(SparseRow row, int sign, int position, int deduced) {
    work += 3L * row.length();
    double excess = -row.side(sign);
    double size = Math.abs(excess);
    for (int k = 0; k < row.length(); k++) {
      double a = sign * row.value()[k];
      int bound =
          a > 0 ? SearchDomain.lowerOf(row.column()[k]) : SearchDomain.upperOf(row.column()[k]);
      double value = domain.value(bound);
      int at = trail.latest[bound];
      for (; at >= position; at = trail.earlier[at]) {
        value = trail.oldValue[at];
      }
      if (bound == (deduced ^ 1)) {
        value = trail.newValue[position] + Math.signum(a);
      } else if (at >= firstDecision) {
        causes[causeCount] = at;
        while (trail.earlier[at] >= firstDecision) {
          at = trail.earlier[at];
        }
        effect[causeCount++] = a * (value - trail.oldValue[at]);
        size += Math.abs(a * trail.oldValue[at]);
      }
      excess += a * value;
      size += Math.abs(a * value);
    }
    spare(excess - 2 * row.allowance(size));
  }

  private void spare(double excess) {
    double left = excess;
    int count = 0;
    for (int k = 0; k < causeCount; k++) {
      if (effect[k] < left) {
        left -= effect[k];
      } else {
        causes[count++] = causes[k];
      }
    }
    causeCount = count;
  }
}
