package org.fuzzyplex.simplex.mip.learning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.fuzzyplex.simplex.mip.domain.SearchDomain;
import org.fuzzyplex.simplex.mip.domain.Trail;

/**
 * Sets of bounds on integers that no plan meets together. Once all but one hold, that one must
 * fail. Each set is looked at only when one of its first two bounds moves. See Moskewicz and
 * others, "Chaff: engineering an efficient SAT solver", 2001.
 */
final class Nogoods {
  /**
   * One set, as the numbers of the bounds and their values.
   *
   * @param levels how many decisions it spanned when it was learnt; the fewer, the more useful
   */
  record Nogood(int[] bound, double[] value, int levels) {
    void swap(int first, int second) {
      int number = bound[first];
      bound[first] = bound[second];
      bound[second] = number;
      double amount = value[first];
      value[first] = value[second];
      value[second] = amount;
    }
  }

  /** A count of the bounds visited. */
  long work;

  private final SearchDomain domain;
  private final List<Nogood> all = new ArrayList<>();

  /** By bound: the indices of the sets that watch it, and how many those are. */
  private final int[][] watchers;

  private final int[] watcherCount;

  /** The position in the trail up to which the changes have been looked at. */
  private int seen;

  Nogoods(SearchDomain domain) {
    this.domain = domain;
    watcherCount = new int[2 * domain.lower.length];
    watchers = new int[watcherCount.length][];
    Arrays.fill(watchers, new int[0]);
  }

  /** Returns the set that a reason of the trail stands for, which is below its own. */
  Nogood of(int reason) {
    return all.get(reasonOf(reason));
  }

  /** Turns an index into a reason, and back. */
  private static int reasonOf(int index) {
    return Trail.NO_REASON - 1 - index;
  }

  int size() {
    return all.size();
  }

  /** Returns the better half of the sets. */
  List<Nogood> best() {
    List<Nogood> newestFirst = new ArrayList<>(all);
    Collections.reverse(newestFirst);
    return newestFirst.stream()
        .sorted(Comparator.comparingInt(Nogood::levels))
        .limit(all.size() / 2)
        .toList();
  }

  /** Adds a set of at least two bounds, and returns the reason that stands for it. */
  int add(Nogood nogood) {
    watch(nogood.bound[0], all.size());
    watch(nogood.bound[1], all.size());
    all.add(nogood);
    return reasonOf(all.size() - 1);
  }

  /** Makes the first bound of a set fail. */
  void refuteFirst(Nogood nogood, int reason) {
    int bound = nogood.bound[0];
    domain.tighten(bound ^ 1, nogood.value[0] + (SearchDomain.isUpper(bound) ? 1 : -1), reason);
  }

  private void watch(int bound, int index) {
    if (watcherCount[bound] == watchers[bound].length) {
      watchers[bound] = Arrays.copyOf(watchers[bound], 2 * watcherCount[bound] + 4);
    }
    watchers[bound][watcherCount[bound]++] = index;
  }

  /** Notes that the domain was taken back to a mark. */
  void undo(int mark) {
    seen = Math.min(seen, mark);
  }

  boolean isUpToDate() {
    return seen == domain.mark();
  }

  /** Makes the deductions, and returns the reason of a set that holds whole, if there is one. */
  int propagate() {
    while (seen < domain.mark()) {
      int bound = domain.trail.bound[seen++];
      for (int at = watcherCount[bound] - 1; at >= 0; at--) {
        int index = watchers[bound][at];
        Nogood nogood = all.get(index);
        work += 4;
        if (nogood.bound[0] == bound) {
          nogood.swap(0, 1);
        }
        if (fails(nogood, 0) || !holds(nogood, 1)) {
          continue;
        }
        if (findsOtherWatch(nogood)) {
          watchers[bound][at] = watchers[bound][--watcherCount[bound]];
          watch(nogood.bound[1], index);
        } else if (holds(nogood, 0)) {
          return reasonOf(index);
        } else {
          refuteFirst(nogood, reasonOf(index));
        }
      }
    }
    return Trail.NO_REASON;
  }

  private boolean findsOtherWatch(Nogood nogood) {
    for (int k = 2; k < nogood.bound.length; k++) {
      work++;
      if (!holds(nogood, k)) {
        nogood.swap(1, k);
        return true;
      }
    }
    return false;
  }

  private boolean holds(Nogood nogood, int k) {
    return SearchDomain.isAsTight(nogood.bound[k], domain.value(nogood.bound[k]), nogood.value[k]);
  }

  private boolean fails(Nogood nogood, int k) {
    return !SearchDomain.isAsTight(
        nogood.bound[k], domain.value(nogood.bound[k] ^ 1), nogood.value[k]);
  }
}
