package org.fuzzyplex.simplex.mip.cuts;

import static org.fuzzyplex.simplex.engine.Tolerances.COEFFICIENT_RANGE;
import static org.fuzzyplex.simplex.engine.Tolerances.CUT_DEPTH;
import static org.fuzzyplex.simplex.engine.Tolerances.INTEGRALITY;
import static org.fuzzyplex.simplex.engine.Tolerances.NEGLIGIBLE;
import static org.fuzzyplex.simplex.engine.Tolerances.SUM_ROUNDING;

import java.util.Arrays;
import org.fuzzyplex.simplex.mip.model.IndexSort;
import org.jspecify.annotations.Nullable;

/** A set of a knapsack's binaries that weigh more together than it holds. */
record Cover(int[] members, double excess) {
  /**
   * Makes every weight positive, and picks a minimal cover from the binaries that are highest at
   * the point. Returns null if there is none, or if an integer has no bound to be measured from.
   */
  static @Nullable Cover find(Knapsack knapsack) {
    int[] used = new int[knapsack.count];
    int count = 0;
    double size = Math.abs(knapsack.capacity);
    for (int k = 0; k < knapsack.count; k++) {
      if (knapsack.weight[k] < 0) {
        if (knapsack.range[k] > COEFFICIENT_RANGE) {
          return null;
        }
        size -= knapsack.weight[k] * knapsack.range[k];
        knapsack.complement(k);
      }
      if (knapsack.range[k] == 1 && knapsack.value[k] > INTEGRALITY) {
        used[count++] = k;
      }
    }
    knapsack.capacity += SUM_ROUNDING * size;
    double least = CUT_DEPTH + NEGLIGIBLE * size;
    double tieBreak = CUT_DEPTH / (1 + size);
    int[] order =
        IndexSort.descending(
            Arrays.copyOf(used, count), k -> knapsack.value[k] + tieBreak * knapsack.weight[k]);
    double excess = -knapsack.capacity;
    int taken = 0;
    while (taken < count && excess <= least) {
      excess += knapsack.weight[order[taken++]];
    }
    if (taken == 0 || excess <= least) {
      return null;
    }
    int[] members = new int[taken];
    int kept = 0;
    for (int at = taken - 1; at >= 0; at--) {
      if (excess - knapsack.weight[order[at]] > least) {
        excess -= knapsack.weight[order[at]];
      } else {
        members[kept++] = order[at];
      }
    }
    return kept == 0 ? null : new Cover(Arrays.copyOf(members, kept), excess);
  }
}
