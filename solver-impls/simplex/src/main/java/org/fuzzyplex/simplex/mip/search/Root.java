package org.fuzzyplex.simplex.mip.search;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.fuzzyplex.simplex.engine.Tolerances.DUALITY_GAP;

import java.util.List;
import java.util.Optional;
import org.fuzzyplex.simplex.data.Deadline;
import org.fuzzyplex.simplex.mip.cuts.Separation;
import org.fuzzyplex.simplex.mip.heuristics.Heuristics;
import org.fuzzyplex.simplex.mip.heuristics.Rounding;
import org.fuzzyplex.simplex.mip.model.SparseRow;
import org.fuzzyplex.simplex.mip.relaxation.Relaxation;
import org.fuzzyplex.simplex.mip.relaxation.RelaxationStatus;
import org.fuzzyplex.simplex.mip.state.SearchState;
import org.fuzzyplex.simplex.mip.state.Tally;
import org.jspecify.annotations.Nullable;

/** The work before any branching: the first relaxation, rounds of cuts, and heuristics. */
final class Root {
  private static final int MOST_ROUNDS = 60;
  private static final int HEURISTIC_ROUNDS = 5;

  /** A round stalls if it adds less than this share to what the cuts have gained so far. */
  private static final double PROGRESS = 0.01;

  /** A round that takes more work than this must add more in proportion. */
  private static final double CHEAP_ROUND = 6.0 * Deadline.TICK;

  /** The work after which branching is the better use of the time, whatever the cuts gain. */
  private static final long MOST_CUTTING = 300 * Deadline.TICK;

  private static final int MOST_STALLS = 3;
  private static final double RESTART_SHARE = 0.2;
  private static final int LATEST_RESTART = 1000;

  final Separation separation;

  private final SearchState state;
  private final SearchScope scope;
  private final Heuristics heuristics;
  private final Runnable exchangePlans;
  private final Relaxation relaxation;
  private @Nullable ReducedCostFixing fixing;
  private double[] point = {};
  private double uncutObjective;
  private double cutObjective;
  private double requiredCutoff = POSITIVE_INFINITY;

  /**
   * Whether the objective is one column, whose bound a plan has moved, so that presolve can do
   * more.
   */
  private boolean objectiveNarrowed;

  private SearchStatus ending = SearchStatus.COMPLETE;

  Root(SearchState state, SearchScope scope, Heuristics heuristics, Runnable exchangePlans) {
    this.exchangePlans = exchangePlans;
    this.state = state;
    this.scope = scope;
    this.heuristics = heuristics;
    relaxation = state.relaxation;
    separation =
        new Separation(state.model, relaxation, state.effort.deadline, state.effort.tally.cuts);
  }

  /** Returns how the search ends here, or nothing if it must branch. */
  Optional<SearchStatus> solve(List<SparseRow> earlierCuts, double earlierUncut) {
    uncutObjective = earlierUncut;
    relaxation.replaceCuts(cut -> true, earlierCuts);
    if (scope.main() && state.model.leastCost() == POSITIVE_INFINITY && state.domain.propagate()) {
      // Without costs any plan is the best, and the relaxation is a poor guide to one.
      heuristics.jump(Math.min(100 * Deadline.TICK, 4000L * state.model.matrix.entryCount()));
      if (state.incumbent.value() <= state.model.offset) {
        return Optional.of(SearchStatus.COMPLETE);
      }
    }
    boolean open =
        state.domain.propagate()
            && goesOn(relaxation.solveCold(state.cutoff()))
            && improve(earlierUncut == POSITIVE_INFINITY);
    if (ending == SearchStatus.STOPPED && scope.main() && !state.incumbent.exists()) {
      // The relaxation used up the time, and a poor plan is better than none.
      Rounding.byPropagation(state, 0.5);
    }
    point = relaxation.point().clone();
    cutObjective = relaxation.objective();
    return open ? Optional.empty() : Optional.of(ending);
  }

  /** Takes up where another thread's root stands. */
  void resume(Relaxation.Snapshot snapshot, double earlierUncut) {
    uncutObjective = earlierUncut;
    relaxation.restore(snapshot);
    boolean open =
        state.domain.propagate() && relaxation.solve(state.cutoff()) == RelaxationStatus.SOLVED;
    fixing = open ? ReducedCostFixing.kept(state) : null;
    point = relaxation.point().clone();
    cutObjective = relaxation.objective();
  }

  private boolean improve(boolean first) {
    state.effort.tally.enter(Tally.Phase.CUTS);

    heuristics.round();
    if (!solveAgain() || !cut()) {
      return false;
    }
    relaxation.replaceCuts(cut -> false, List.of());
    if (!solveAgain()) {
      return false;
    }

    heuristics.atRoot();

    if (!solveAgain()) {
      return false;
    }
    if (objectiveNarrowed && first && scope.main()) {
      ending = SearchStatus.RESTART;
      return false;
    }
    return true;
  }

  private boolean cut() {

    double first = relaxation.objective();
    uncutObjective = Math.min(uncutObjective, first);
    int rounds = scope.main() ? MOST_ROUNDS : HEURISTIC_ROUNDS;
    long progressed = state.effort.deadline.work();
    long last = progressed + MOST_CUTTING;
    for (int round = 0, stalls = 0;
        round < rounds && !hasStalled(stalls, progressed) && progressed < last;
        round++) {
      double before = relaxation.objective();
      long work = state.effort.deadline.work();
      if (state.fractional().length == 0 || !separation.addCuts(!scope.main(), stalls == 1)) {
        break;
      }
      if (!solveAgain()) {
        return false;
      }
      double expense = Math.max(1, (state.effort.deadline.work() - work) / CHEAP_ROUND);
      // Where the first bound is very weak, what is left of the gap is small beside the gain.
      double scale = Math.min(before - first, (before - first + Math.abs(before)) / 20);
      double least = PROGRESS * expense * scale + DUALITY_GAP * Math.abs(before);
      stalls = relaxation.objective() - before > least ? 0 : stalls + 1;
      progressed = stalls == 0 ? state.effort.deadline.work() : progressed;
    }
    return true;
  }

  /** On a wide optimal face, cuts need several rounds to move the bound. They get them if cheap. */
  private boolean hasStalled(int stalls, long progressed) {
    long work = state.effort.deadline.work() - progressed;
    boolean goOn =
        separation.wasPlentiful()
            ? work < 20 * CHEAP_ROUND
            : stalls < 2 * MOST_STALLS && work < 3 * CHEAP_ROUND;
    return stalls >= MOST_STALLS && !(goOn && scope.main());
  }

  private boolean solveAgain() {
    return goesOn(relaxation.solve(state.cutoff()));
  }

  /** Takes what a solve gives, and returns whether there is more to do at this root. */
  private boolean goesOn(RelaxationStatus verdict) {
    exchangePlans.run();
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

    boolean stop = state.effort.mustStop() || state.effort.deadline.work() > scope.lastWork();
    if (stop || wantsRestart(0)) {
      ending = stop ? SearchStatus.STOPPED : SearchStatus.RESTART;
      return false;
    }
    return true;
  }

  /** Tightens the global domain for the present cutoff, and returns whether it may hold a plan. */
  boolean fixByReducedCosts() {
    if (state.cutoff() < requiredCutoff) {
      requiredCutoff = state.cutoff();
      SparseRow objective = state.model.objectiveAtMost(requiredCutoff);
      objectiveNarrowed |= state.domain.require(objective) && objective.length() == 1;
    }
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
