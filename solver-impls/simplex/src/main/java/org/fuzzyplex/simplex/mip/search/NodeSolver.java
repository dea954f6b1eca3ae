package org.fuzzyplex.simplex.mip.search;

import static java.lang.Double.POSITIVE_INFINITY;

import org.fuzzyplex.simplex.mip.heuristics.Heuristics;
import org.fuzzyplex.simplex.mip.heuristics.Rounding;
import org.fuzzyplex.simplex.mip.model.Activity;
import org.fuzzyplex.simplex.mip.relaxation.Relaxation;
import org.fuzzyplex.simplex.mip.relaxation.RelaxationStatus;
import org.fuzzyplex.simplex.mip.state.SearchState;
import org.fuzzyplex.simplex.mip.state.Tally;
import org.jspecify.annotations.Nullable;

/** Works on one node until it is settled or must be split. */
final class NodeSolver {
  /** After so many solves of its relaxation, a node is split in any case. */
  private static final int MOST_PASSES = 100;

  private final SearchState state;
  private final Heuristics heuristics;
  private final Branching branching;
  private final TreeCuts cuts;

  /** The least bound of the nodes that rounding kept from being settled. */
  double unsettledBound = POSITIVE_INFINITY;

  /** Whether the last node was left unfinished, because the time ran out. */
  boolean interrupted;

  NodeSolver(SearchState state, Heuristics heuristics, Branching branching, TreeCuts cuts) {

    this.state = state;
    this.heuristics = heuristics;
    this.branching = branching;
    this.cuts = cuts;
  }

  /**
   * Returns how to split the node whose bounds the domain holds, or null if it is done with.
   *
   * @param lookForPlans whether heuristics may run here
   */
  Branching.@Nullable Split solve(Node node, boolean lookForPlans) {
    Relaxation relaxation = state.relaxation;
    for (int pass = 0; ; pass++) {
      RelaxationStatus verdict = relaxation.solve(state.cutoff());
      if (pass == 0 && node.parent != null) {
        double gain = Math.min(relaxation.objective(), state.cutoff()) - node.parentObjective;
        state.pseudoCosts.recordGain(node.changes.bound(0), node.distance, gain);
      }
      cuts.rate();
      if (!survives(node, verdict)) {
        return null;
      }
      int[] fractional = state.fractional();
      if (fractional.length == 0) {
        return settleWhole(node);
      }
      Rounding.byLocks(state, fractional);
      ReducedCostFixing.now(state).apply(state.domain, state.cutoff());
      if (node.bound > state.cutoff() || !state.domain.propagate()) {
        return null;
      }
      if (pass == MOST_PASSES) {
        return splitAnyhow(node);
      }
      boolean pointExcluded = state.fractional().length < fractional.length;
      if (pointExcluded || cuts.revise(node)) {
        continue;
      }
      if (pass == 0 && lookForPlans) {
        heuristics.atNode();
      }
      Tally.Phase phase = state.effort.tally.enter(Tally.Phase.BRANCHING);
      Branching.Split split = branching.choose(fractional);
      state.effort.tally.enter(phase);
      if (split != null || !state.domain.propagate()) {
        return split;
      }
    }
  }

  private boolean survives(Node node, RelaxationStatus verdict) {
    interrupted = verdict == RelaxationStatus.STOPPED;
    if (verdict == RelaxationStatus.PRUNED || interrupted) {
      return false;
    }
    node.bound = Math.max(node.bound, state.relaxation.bound());
    return node.bound <= state.cutoff();
  }

  /** A whole point settles its node only if it gives a plan as good as the proved bound. */
  private Branching.@Nullable Split settleWhole(Node node) {
    state.offer(state.relaxation.point());
    if (node.bound > state.cutoff() || !survives(node, state.relaxation.polish(state.cutoff()))) {
      return null;
    }
    if (state.fractional().length == 0) {
      state.offer(state.relaxation.point());
    }
    return node.bound > state.cutoff() ? null : splitAnyhow(node);
  }

  /** With every integer fixed, the continuous solver has the last word. */
  private Branching.@Nullable Split splitAnyhow(Node node) {
    Branching.Split split = branching.forNearlyWhole();
    boolean stuck =
        split == null
            ? !state.incumbent.settle(state.model, state.domain.lower)
            : !Activity.isFinite(split.value());
    if (stuck) {
      unsettledBound = Math.min(unsettledBound, node.bound);
    }
    return stuck ? null : split;
  }
}
