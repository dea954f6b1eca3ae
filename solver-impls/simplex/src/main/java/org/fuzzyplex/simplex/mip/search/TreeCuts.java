package org.fuzzyplex.simplex.mip.search;

import org.fuzzyplex.simplex.mip.model.SparseRow;
import org.fuzzyplex.simplex.mip.state.SearchState;
import org.fuzzyplex.simplex.mip.state.Tally;

/**
 * Decides when to cut at a node. The cuts hold everywhere, so they serve the other nodes too. The
 * wait between rounds halves when one closes a fair share of its node's gap, and doubles otherwise.
 * In a long search whose root gained little from its cuts, quick nodes are worth more, so all go.
 */
final class TreeCuts {
  private static final double FAIR_SHARE = 0.1;
  private static final int SHORTEST_WAIT = 16;

  private static final int FIRST_LOOK = 20;
  private static final int LONG_SEARCH = 300;

  /** The share of the root's gap that its cuts must have closed, to stay in a long search. */
  private static final double WORTHWHILE_SHARE = 0.2;

  private final SearchState state;
  private final Root root;
  private boolean enabled;
  private long calls;
  private long wait = SHORTEST_WAIT;
  private long waited;

  /** The objective before a round that is still to be rated, or else NaN. */
  private double before = Double.NaN;

  TreeCuts(SearchState state, Root root, boolean enabled) {
    this.state = state;
    this.root = root;
    this.enabled = enabled;
    root.separation.enterTree();
  }

  /** Changes the cuts if that is due, and returns whether the node must be solved again. */
  boolean revise(Node node) {
    if (enabled && areNotWorthwhile()) {
      enabled = false;
      state.relaxation.dropCuts();
      return true;
    }
    if (!enabled || node.parent == null || ++waited < wait) {
      return false;
    }
    waited = 0;
    before = state.relaxation.objective();
    Tally.Phase phase = state.effort.tally.enter(Tally.Phase.CUTS);
    boolean added = root.separation.addCuts(true, true);
    state.effort.tally.enter(phase);
    if (!added) {
      rate();
    }
    return added;
  }

  /** Cuts that outweigh the model are judged early, but mildly, since the plan is still poor. */
  private boolean areNotWorthwhile() {
    if (++calls == FIRST_LOOK) {
      long terms = root.cuts().stream().mapToLong(SparseRow::length).sum();
      return terms > 2L * state.model.matrix.entryCount()
          && root.shareClosedByCuts() < WORTHWHILE_SHARE / 3;
    }
    return calls == LONG_SEARCH && root.shareClosedByCuts() < WORTHWHILE_SHARE;
  }

  /** Rates the last round, if there was one since the solve before. */
  void rate() {
    if (!Double.isNaN(before)) {
      double gain = state.relaxation.objective() - before;
      wait = gain > FAIR_SHARE * (state.cutoff() - before) ? wait / 2 : 2 * wait;
      wait = Math.max(SHORTEST_WAIT, wait);
      before = Double.NaN;
    }
  }
}
