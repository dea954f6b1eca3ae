package org.fuzzyplex.simplex.engine;

import static org.fuzzyplex.simplex.data.Place.FREE;

import org.fuzzyplex.simplex.data.Branchless;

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
    collect(row, Math.signum(excess), leastPivot);
    double slope = Math.abs(excess);
    discardBeyond(stepBound(slope, tolerances.dual()));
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

  private void collect(PivotRow row, double direction, double leastPivot) {
    byte[] place = basis.place;
    int size = 0;
    for (int k = 0; k < row.count; k++) {
      int j = row.variable[k];
      double alpha = direction * row.alpha[k];
      double signed = place[j] == FREE ? Math.abs(alpha) : place[j] * alpha;
      candidate[size] = j;
      magnitude[size] = signed;
      size += Branchless.exceeds(signed, leastPivot);
    }
    count = size;
  }

  /** Fills {@link #room}, and returns the first breakpoint that ends the step all by itself. */
  private double stepBound(double slope, double tolerance) {
    double bound = Double.POSITIVE_INFINITY;
    for (int k = 0; k < count; k++) {
      int j = candidate[k];
      room[k] = basis.place[j] == FREE ? 0 : basis.place[j] * basis.reducedCost[j];
      if (room[k] + tolerance < bound * magnitude[k] && slopeDrop(k) >= slope) {
        bound = relaxedRatio(k, tolerance);
      }
    }
    return bound;
  }

  private void discardBeyond(double bound) {
    int kept = 0;
    for (int k = 0; k < count; k++) {
      if (room[k] <= bound * magnitude[k]) {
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
