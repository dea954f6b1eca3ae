package org.fuzzyplex.simplex.mip.search;

import static org.fuzzyplex.simplex.engine.Tolerances.DUALITY_GAP;

import java.util.List;
import java.util.Optional;
import org.fuzzyplex.simplex.mip.cuts.Separation;
import org.fuzzyplex.simplex.mip.heuristics.Heuristics;
import org.fuzzyplex.simplex.mip.heuristics.Rounding;
import org.fuzzyplex.simplex.mip.model.SparseRow;
import org.fuzzyplex.simplex.mip.relaxation.Relaxation;
import org.fuzzyplex.simplex.mip.relaxation.RelaxationStatus;
import org.fuzzyplex.simplex.mip.state.SearchState;
import org.jspecify.annotations.Nullable;

/** The work before any branching: the first relaxation, rounds of cuts, and heuristics. */
final class Root {
  private static final int MOST_ROUNDS = 60;
  private static final int HEURISTIC_ROUNDS = 5;

  /** A round stalls if it adds less than this share to what the cuts have gained so far. */
  private static final double PROGRESS = 0.01;

  private static final int MOST_STALLS = 3;
  private static final double RESTART_SHARE = 0.2;
  private static final int LATEST_RESTART = 1000;

  final Separation separation;

  private final SearchState state;
  private final SearchScope scope;
  private final Heuristics heuristics;
  private final Relaxation relaxation;
  private @Nullable ReducedCostFixing fixing;
  private double[] point = {};
  private double uncutObjective;
  private double cutObjective;
  private SearchStatus ending = SearchStatus.COMPLETE;

  Root(SearchState state, SearchScope scope, Heuristics heuristics) {
    this.state = state;
    this.scope = scope;
    this.heuristics = heuristics;
    relaxation = state.relaxation;
    separation = new Separation(state.model, relaxation);
  }

  /** Returns how the search ends here, or nothing if it must branch. */
  Optional<SearchStatus> solve(List<SparseRow> earlierCuts, double earlierUncut) {
    uncutObjective = earlierUncut;
    relaxation.replaceCuts(cut -> true, earlierCuts);
    boolean open =
        state.domain.propagate() && goesOn(relaxation.solveCold(state.cutoff())) && improve();
    if (ending == SearchStatus.STOPPED && !state.incumbent.exists()) {
      // The relaxation used up the time, and a poor plan is better than none.
      Rounding.byPropagation(state, 0.5);
    }
    point = relaxation.point().clone();
    cutObjective = relaxation.objective();
    return open ? Optional.empty() : Optional.of(ending);
  }

  private boolean improve() {
    heuristics.round();
    if (!solveAgain() || !cut()) {
      return false;
    }
    relaxation.replaceCuts(cut -> false, List.of());
    if (!solveAgain()) {
      return false;
    }
    heuristics.atRoot();
    return solveAgain();
  }

  private boolean cut() {

    double first = relaxation.objective();
    uncutObjective = Math.min(uncutObjective, first);
    int rounds = scope.main() ? MOST_ROUNDS : HEURISTIC_ROUNDS;
    for (int round = 0, stalls = 0; round < rounds && stalls < MOST_STALLS; round++) {
      double before = relaxation.objective();
      if (state.fractional().length == 0 || !separation.addCuts()) {
        break;
      }
      if (!solveAgain()) {
        return false;
      }
      double least = PROGRESS * (before - first) + DUALITY_GAP * Math.abs(before);
      stalls = relaxation.objective() - before > least ? 0 : stalls + 1;
    }
    return true;
  }

  private boolean solveAgain() {
    return goesOn(relaxation.solve(state.cutoff()));
  }

  /** Takes what a solve gives, and returns whether there is more to do at this root. */
  private boolean goesOn(RelaxationStatus verdict) {
    if (scope.main() && verdict != RelaxationStatus.PRUNED) {
      state.effort.raiseBound(state.roundedUp(relaxation.bound()));
    }
    if (verdict != RelaxationStatus.SOLVED) {
      ending = verdict == RelaxationStatus.STOPPED ? SearchStatus.STOPPED : SearchStatus.COMPLETE;
      ending = verdict == RelaxationStatus.UNBOUNDED ? SearchStatus.UNBOUNDED : ending;
      return false;
    }
    fixing = ReducedCostFixing.kept(state);
    Rounding.byLocks(state, state.fractional());
    if (relaxation.bound() > state.cutoff() || !fixByReducedCosts()) {
      return false;
    }

    if (state.effort.mustStop() || wantsRestart(0)) {
      ending = state.effort.mustStop() ? SearchStatus.STOPPED : SearchStatus.RESTART;
      return false;
    }
    return true;
  }

  /** Tightens the global domain for the present cutoff, and returns whether it may hold a plan. */
  boolean fixByReducedCosts() {
    if (fixing != null) {
      fixing.apply(state.domain, state.cutoff());
    }
    return state.domain.propagate() && separation.narrowTo(state.domain);
  }

  /** Returns whether the global domain has fixed enough to give up a tree of so many nodes. */
  boolean wantsRestart(long nodes) {
    return scope.main() && nodes <= LATEST_RESTART && state.fixedShare() >= RESTART_SHARE;
  }

  /**
   * Returns whether a column is first branched upwards. It tends to go on the way that it has moved
   * since the root, but where that way has no end, it turns back.
   */
  boolean goesUpFirst(int column, double value) {
    double moved = value - point[column];
    boolean endless =
        Double.isInfinite((moved > 0 ? state.domain.upper : state.domain.lower)[column]);
    if (endless && Math.abs(moved) > 1) {
      return moved < 0;
    }
    return value - Math.floor(value) + moved > 0.3;
  }

  /**
   * Returns the share of the gap to the best plan that the cuts closed; all of it without a plan.
   */
  double shareClosedByCuts() {
    return state.incumbent.exists()
        ? (cutObjective - uncutObjective) / (state.cutoff() - uncutObjective)
        : 1;
  }

  /** Returns the objective of the relaxation before any cuts, here or before a restart. */
  double uncutObjective() {
    return uncutObjective;
  }

  /** Returns the cuts in the relaxation. */
  List<SparseRow> cuts() {
    SparseRow[] rows = relaxation.rows();
    return List.of(rows).subList(state.model.rows.length, rows.length);
  }
}
