package org.fuzzyplex.simplex.mip.heuristics;

import java.util.Arrays;
import org.fuzzyplex.simplex.mip.domain.SearchDomain;
import org.fuzzyplex.simplex.mip.model.IndexSort;
import org.fuzzyplex.simplex.mip.model.Model;
import org.fuzzyplex.simplex.mip.relaxation.RelaxationStatus;
import org.fuzzyplex.simplex.mip.state.SearchState;

/** Turns the relaxation's point into a plan without a search. */
public final class Rounding {
  private static final int STEPS = 500;

  private Rounding() {}

  /** Rounds each fractional column in a direction in which no row can break, if each has one. */
  public static void byLocks(SearchState state, int[] fractional) {
    Model model = state.model;
    for (int j : fractional) {
      if (model.downLocks[j] > 0 && model.upLocks[j] > 0) {
        return;
      }
    }
    double[] point = Arrays.copyOf(state.relaxation.point(), model.columnCount());
    for (int j : fractional) {
      boolean down = model.downLocks[j] == 0 && (model.upLocks[j] > 0 || model.cost[j] > 0);
      point[j] = down ? Math.floor(point[j]) : Math.ceil(point[j]);
    }
    if (model.objectiveAt(point) <= state.cutoff()) {
      state.offer(point);
    }
  }

  /**
   * Fixes the integers one by one near their values, propagating each, and then solves for the
   * continuous columns. A column rounds up once its fraction passes the threshold.
   */
  public static void byPropagation(SearchState state, double threshold) {
    SearchDomain domain = state.domain;
    double[] point = state.relaxation.point().clone();
    int start = domain.mark();
    boolean feasible = true;
    for (int j : IndexSort.descending(state.model.integers, j -> point[j] - domain.lower[j])) {
      double wanted = Math.ceil(point[j] - threshold);
      wanted = Math.max(domain.lower[j], Math.min(domain.upper[j], wanted));
      double other = wanted < domain.upper[j] && wanted <= point[j] ? wanted + 1 : wanted - 1;
      if (!domain.isFixed(j) && !domain.tryFixing(j, wanted) && !domain.tryFixing(j, other)) {
        feasible = false;
        break;
      }
    }
    if (feasible && state.model.integers.length == state.model.columnCount()) {
      state.offer(domain.lower);
    } else if (feasible) {
      if (state.relaxation.solveRoughly(state.cutoff(), STEPS) == RelaxationStatus.SOLVED) {
        state.offer(state.relaxation.point());
      }
    }
    domain.undo(start);
  }
}
