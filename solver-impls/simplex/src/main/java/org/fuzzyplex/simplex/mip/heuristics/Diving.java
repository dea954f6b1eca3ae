package org.fuzzyplex.simplex.mip.heuristics;

import static java.lang.Double.POSITIVE_INFINITY;

import org.fuzzyplex.simplex.mip.domain.SearchDomain;
import org.fuzzyplex.simplex.mip.relaxation.RelaxationStatus;
import org.fuzzyplex.simplex.mip.state.SearchState;

/**
 * Rounds one column after another, propagating and solving again each time, until the point is
 * whole. When a rounding fails it tries the other way, and gives up when both do. See Berthold,
 * "Primal heuristics for mixed integer programs", 2006.
 */
final class Diving {
  private static final int MOST_STEPS = 1000;

  private final SearchState state;
  private final DivingRule rule;
  private final long lastWork;

  private Diving(SearchState state, DivingRule rule, long work) {
    this.state = state;
    this.rule = rule;
    lastWork = state.effort.deadline.work() + work;
  }

  /** Dives from the relaxation's point, and leaves the domain as it was. */
  static void dive(SearchState state, DivingRule rule, long work) {
    int mark = state.domain.mark();
    new Diving(state, rule, work).descend();
    state.domain.undo(mark);
  }

  private void descend() {
    // General integers can be rounded without end, and a step need take no iteration.
    for (int depth = 0; depth < 2 * state.model.integers.length + 10; depth++) {
      int[] fractional = state.fractional();
      if (fractional.length == 0) {
        state.offer(state.relaxation.point());
        return;
      }
      Rounding.byLocks(state, fractional);
      int j = choose(fractional);
      double x = state.relaxation.point()[j];
      boolean up = rule.goesUp(state, j, x);
      RelaxationStatus verdict = round(j, x, up);
      if ((verdict == RelaxationStatus.PRUNED ? round(j, x, !up) : verdict)
          != RelaxationStatus.SOLVED) {
        return;
      }
    }
  }

  /** Columns that can be rounded safely wait until last, as rounding by locks sees to them. */
  private int choose(int[] fractional) {
    int best = fractional[0];
    double least = POSITIVE_INFINITY;
    boolean bestIsLocked = false;
    for (int j : fractional) {
      double x = state.relaxation.point()[j];
      boolean up = rule.goesUp(state, j, x);
      boolean locked = state.model.upLocks[j] > 0 && state.model.downLocks[j] > 0;
      double penalty = rule.penalty(state, j, up ? Math.ceil(x) - x : x - Math.floor(x), up);
      if (locked == bestIsLocked ? penalty < least : locked) {
        best = j;
        least = penalty;
        bestIsLocked = locked;
      }
    }
    return best;
  }

  private RelaxationStatus round(int j, double x, boolean up) {
    if (state.effort.deadline.work() > lastWork || state.effort.deadline.hasPassed()) {
      return RelaxationStatus.STOPPED;
    }
    SearchDomain domain = state.domain;
    int mark = domain.mark();
    domain.tighten(
        up ? SearchDomain.lowerOf(j) : SearchDomain.upperOf(j), up ? Math.ceil(x) : Math.floor(x));
    RelaxationStatus verdict =
        domain.propagate()
            ? state.relaxation.solveRoughly(state.cutoff(), MOST_STEPS)
            : RelaxationStatus.PRUNED;
    if (verdict == RelaxationStatus.PRUNED) {
      domain.undo(mark);
    }
    return verdict;
  }
}
