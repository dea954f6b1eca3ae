package org.fuzzyplex.simplex.mip.search;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import org.fuzzyplex.simplex.mip.domain.SearchDomain;
import org.fuzzyplex.simplex.mip.model.IndexSort;
import org.fuzzyplex.simplex.mip.relaxation.Relaxation;
import org.fuzzyplex.simplex.mip.state.PseudoCosts;
import org.fuzzyplex.simplex.mip.state.SearchState;
import org.jspecify.annotations.Nullable;

/**
 * Reliability branching. It rates a column by its pseudo-costs once they rest on enough evidence,
 * and until then by trying both branches for a few iterations. See Achterberg, Koch and Martin,
 * "Branching rules revisited", 2005.
 */
final class Branching {
  private static final int RELIABLE = 3;

  /** It stops trying after so many columns in a row that were no better. */
  private static final int LOOKAHEAD = 6;

  private static final int TRIAL_STEPS = 40;

  /** What going back to the node's basis costs, in iterations. */
  private static final int TRIAL_OVERHEAD = 5;

  // Trials may take so many iterations, and this share of all iterations more.
  private static final int FREE_WORK = 2000;
  private static final double TRIAL_SHARE = 0.4;

  private final SearchState state;
  private final int reliable;
  private long trialWork;

  /** Split a column into x ≤ ⌊value⌋ and x > ⌊value⌋. */
  record Split(int column, double value) {}

  Branching(SearchState state, boolean thorough) {
    this.state = state;
    reliable = thorough ? RELIABLE : 1;
  }

  /** Returns the split, or null if a trial ruled out a branch, which has tightened the node. */
  @Nullable Split choose(int[] fractional) {
    PseudoCosts costs = state.pseudoCosts;
    double[] point = state.relaxation.point();
    boolean affordable = trialWork < FREE_WORK + TRIAL_SHARE * state.relaxation.iterations();
    int enough = affordable ? reliable : 1;
    int best = fractional[0];
    double bestScore = -1;
    int[] doubtful = new int[fractional.length];
    int count = 0;
    for (int j : fractional) {
      double score = guess(j, point[j]);
      if (costs.observations(j) < enough && fractional.length > 1) {
        doubtful[count++] = j;
      } else if (score > bestScore) {
        best = j;
        bestScore = score;
      }
    }
    if (count > 0) {
      state.relaxation.mark();
    }
    int misses = 0;
    for (int j : IndexSort.descending(Arrays.copyOf(doubtful, count), j -> guess(j, point[j]))) {
      double x = point[j];
      double down = trial(SearchDomain.upperOf(j), x);
      double up = down == POSITIVE_INFINITY ? 0 : trial(SearchDomain.lowerOf(j), x);
      if (down == POSITIVE_INFINITY || up == POSITIVE_INFINITY) {
        return null;
      }
      double score = costs.score(j, down, up);
      if (score > bestScore) {
        best = j;
        bestScore = score;
        misses = 0;
      } else if (++misses >= (affordable ? LOOKAHEAD : 1) || state.effort.mustStop()) {
        break;
      }
    }
    return new Split(best, point[best]);
  }

  private double guess(int j, double x) {
    PseudoCosts costs = state.pseudoCosts;
    return costs.score(j, costs.gainDown(j, x), costs.gainUp(j, x));
  }

  /** Returns a branch's gain. If that is infinite, the node is left with the other branch. */
  private double trial(int direction, double x) {
    SearchDomain domain = state.domain;
    Relaxation relaxation = state.relaxation;
    double value = SearchDomain.isUpper(direction) ? Math.floor(x) : Math.ceil(x);
    double objective = relaxation.objective();
    long before = relaxation.iterations();
    int mark = domain.mark();
    domain.tighten(direction, value);
    double reached = POSITIVE_INFINITY;
    if (domain.propagate()) {
      reached = relaxation.estimate(state.cutoff(), TRIAL_STEPS);
      double gain = Math.min(reached, state.cutoff()) - objective;
      state.pseudoCosts.recordGain(direction, Math.abs(value - x), gain);
    }
    state.pseudoCosts.recordOutcome(direction, reached == POSITIVE_INFINITY, domain.mark() - mark);
    domain.undo(mark);
    relaxation.rollBack();
    trialWork += TRIAL_OVERHEAD + relaxation.iterations() - before;
    if (reached == POSITIVE_INFINITY) {
      double other = SearchDomain.isUpper(direction) ? value + 1 : value - 1;

      domain.tighten(direction ^ 1, other);
    }
    return reached - objective;
  }

  /**
   * Returns a split for a point that looks whole but does not settle its node, as when a big M
   * times a tiny value does the work. Returns null if every integer is fixed.
   */
  @Nullable Split forNearlyWhole() {
    SearchDomain domain = state.domain;
    Split best = null;
    double farthest = -1;
    for (int j : state.model.integers) {
      double x = state.relaxation.point()[j];
      x = Math.max(domain.lower[j], Math.min(domain.upper[j], Double.isFinite(x) ? x : 0));
      double distance = Math.abs(x - Math.rint(x));
      if (!domain.isFixed(j) && distance > farthest) {
        farthest = distance;
        best = new Split(j, x == domain.upper[j] ? x - 1 : x);
      }
    }
    return best;
  }
}
