package org.fuzzyplex.simplex.engine;

import static org.fuzzyplex.simplex.data.BasisStatus.FREE;

/**
 * Chooses the entering variable of the dual simplex.
 *
 * <p>Along the dual step, the objective is concave and piecewise linear. It rises at first with the
 * leaving variable's infeasibility as its slope, and each reduced cost that changes sign is a
 * breakpoint. A boxed variable can be flipped to its other bound there, which lowers the slope by
 * |α|·range, and the step goes on while the slope is positive. Breakpoints that lie within the
 * tolerance of each other form a group, whose largest |α| is the pivot (Harris). See Koberstein,
 * "The dual simplex method, techniques for a fast and stable implementation", 2005.
 */
final class BoundFlippingRatioTest {
  static final int NONE = -1;

  /** An earlier group is preferred when the last one's pivot is below this share of the best. */
  private static final double STABLE_SHARE = 0.1;

  /** The share of the slope that may be left of it by rounding alone, where bounds are huge. */
  private static final double ROUNDING = 1e-12;

  /** So many more breakpoints are collected before those out of reach are dropped. */
  private static final int BATCH = 16;

  /** After {@link #choose}, the first {@link #flipCount} of these are to be flipped. */
  final int[] candidate;

  int flipCount;

  private final Basis basis;

  // By candidate: |α|, and the distance of its reduced cost from a change of sign.
  private final double[] magnitude;
  private final double[] room;

  private final int[] groupStart;
  private int groupCount;
  private int count;

  /** No breakpoint beyond this step can be reached. */
  private double reach;

  BoundFlippingRatioTest(Basis basis) {
    this.basis = basis;
    candidate = new int[basis.place.length + 1];
    magnitude = new double[candidate.length];
    room = new double[candidate.length];
    groupStart = new int[candidate.length + 1];
  }

  /**
   * Returns the entering variable, or {@link #NONE} when the dual is unbounded.
   *
   * @param excess how far the leaving variable is above its upper bound; negative below its lower
   */
  int choose(PivotRow row, double excess, double leastPivot, Tolerances tolerances) {
    collect(row, excess, leastPivot, tolerances.dual());
    double slope = Math.abs(excess);
    if (group(slope, tolerances.dual()) > tolerances.primal() + ROUNDING * slope || count == 0) {
      return NONE;
    }
    double largest = magnitude[largestIn(0, groupStart[groupCount])];
    double stable = Math.min(1, STABLE_SHARE * largest);
    int group = groupCount - 1;
    int best = largestIn(groupStart[group], groupStart[group + 1]);
    while (magnitude[best] < stable) {
      group--;
      best = largestIn(groupStart[group], groupStart[group + 1]);
    }
    flipCount = groupStart[group];
    return candidate[best];
  }

  /** Lists the breakpoints within reach. The reach soon shrinks, so most fail the first test. */
  private void collect(PivotRow row, double excess, double leastPivot, double tolerance) {
    byte[] place = basis.place;
    double[] reducedCost = basis.reducedCost;
    double direction = Math.signum(excess);
    reach = Double.POSITIVE_INFINITY;
    count = 0;
    int full = BATCH;
    for (int k = 0; k < row.count; k++) {
      int j = row.variable[k];
      double alpha = direction * row.alpha[k];
      double signed = place[j] == FREE ? Math.abs(alpha) : place[j] * alpha;
      double distance = place[j] == FREE ? 0 : place[j] * reducedCost[j];
      if (distance <= reach * signed && signed > leastPivot) {
        add(j, signed, distance, Math.abs(excess), tolerance);
        if (count == full) {
          narrow(Math.abs(excess), tolerance);
          full = 2 * count + BATCH;
        }
      }
    }
    narrow(Math.abs(excess), tolerance);
  }

  private void add(int j, double size, double distance, double slope, double tolerance) {
    int k = count++;
    candidate[k] = j;
    magnitude[k] = size;
    room[k] = distance;
    if (distance + tolerance < reach * size && slopeDrop(k) >= slope) {
      reach = relaxedRatio(k, tolerance);
    }
  }

  /**
   * Finds the breakpoint that uses up the slope, by quickselect, and drops all beyond its group.
   */
  private void narrow(double slope, double tolerance) {
    discardOutOfReach();
    double left = slope;
    for (int from = 0, to = count; to - from > BATCH / 2; ) {
      swap((from + to) >>> 1, to - 1);
      double ratio = room[to - 1] / magnitude[to - 1];
      int split = from;
      double drop = slopeDrop(to - 1);
      for (int k = from; k < to - 1; k++) {
        if (room[k] <= ratio * magnitude[k]) {
          drop += slopeDrop(k);
          swap(k, split++);
        }
      }
      swap(split, to - 1);
      if (drop < left) {
        left -= drop;
        from = split + 1;
      } else {
        reach = Math.min(reach, relaxedRatio(split, tolerance));
        // A split that parts nothing off has met a run of ties.
        to = split == to - 1 ? from : split;
      }
    }
    discardOutOfReach();
  }

  private void discardOutOfReach() {
    int kept = 0;
    for (int k = 0; k < count; k++) {
      if (room[k] <= reach * magnitude[k]) {
        swap(k, kept++);
      }
    }
    count = kept;
  }

  /** Sorts candidates into groups until the slope is used up, and returns what is left of it. */
  private double group(double initialSlope, double tolerance) {
    double slope = initialSlope;
    int grouped = 0;
    groupCount = 0;
    while (grouped < count && slope > 0) {
      double bound = Double.POSITIVE_INFINITY;
      for (int k = grouped; k < count; k++) {
        if (room[k] + tolerance < bound * magnitude[k]) {
          bound = relaxedRatio(k, tolerance);
        }
      }
      int first = grouped;
      for (int k = grouped; k < count; k++) {
        if (room[k] <= bound * magnitude[k]) {
          slope -= slopeDrop(k);
          swap(k, grouped++);
        }
      }
      if (grouped == first) {
        count = grouped; // Only NaN fails every comparison.
      } else {
        groupStart[++groupCount] = grouped;
      }
    }
    return slope;
  }

  /** The margin makes sure that the candidate passes its own bound, whatever the rounding. */
  private double relaxedRatio(int k, double tolerance) {
    return Math.max(0, room[k] + tolerance) / magnitude[k] * (1 + 1e-15);
  }

  private double slopeDrop(int k) {
    return magnitude[k] * (basis.upper[candidate[k]] - basis.lower[candidate[k]]);
  }

  private int largestIn(int from, int to) {
    int best = from;
    for (int k = from + 1; k < to; k++) {
      if (magnitude[k] > magnitude[best]) {
        best = k;
      }
    }
    return best;
  }

  private void swap(int k, int other) {
    int j = candidate[k];
    double itsMagnitude = magnitude[k];
    double itsRoom = room[k];
    candidate[k] = candidate[other];
    magnitude[k] = magnitude[other];
    room[k] = room[other];
    candidate[other] = j;
    magnitude[other] = itsMagnitude;
    room[other] = itsRoom;
  }
}
