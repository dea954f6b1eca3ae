package org.fuzzyplex.simplex.mip.search;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.fuzzyplex.simplex.engine.Tolerances.COEFFICIENT_RANGE;
import static org.fuzzyplex.simplex.engine.Tolerances.CUT_DEPTH;

import java.util.function.UnaryOperator;
import org.fuzzyplex.simplex.mip.domain.SearchDomain;
import org.fuzzyplex.simplex.mip.state.SearchState;

/**
 * An integer with reduced cost d cannot move more than (cutoff − bound)/|d| from its best bound in
 * any plan worth finding. What the root's costs allow shrinks with each better plan. See Crowder,
 * Johnson and Padberg, "Solving large-scale zero-one linear programming problems", 1983.
 */
final class ReducedCostFixing {
  private final int[] integers;
  private final double bound;
  private final double[] reducedCost;
  private final double[] lower;
  private final double[] upper;

  private ReducedCostFixing(SearchState state, UnaryOperator<double[]> keep) {
    integers = state.model.integers;
    bound = state.relaxation.bound();
    reducedCost = keep.apply(state.relaxation.reducedCosts());
    lower = keep.apply(state.domain.lower);
    upper = keep.apply(state.domain.upper);
  }

  /** Uses the relaxation that was just solved, for as long as nothing changes. */
  static ReducedCostFixing now(SearchState state) {
    return new ReducedCostFixing(state, array -> array);
  }

  /** Keeps a copy of the relaxation that was just solved. */
  static ReducedCostFixing kept(SearchState state) {
    return new ReducedCostFixing(state, double[]::clone);
  }

  /** Tightens the domain without propagating. */
  void apply(SearchDomain domain, double cutoff) {
    double room = Math.max(0, cutoff - bound);
    if (!(room < POSITIVE_INFINITY)) {
      return;
    }
    for (int j : integers) {
      double d = reducedCost[j];
      if (Math.abs(d) * (upper[j] - lower[j]) > room) {
        double steps = Math.floor(room / Math.abs(d) + CUT_DEPTH);
        double value = d > 0 ? lower[j] + steps : upper[j] - steps;
        if (Math.abs(value) < COEFFICIENT_RANGE) {
          domain.tighten(d > 0 ? SearchDomain.upperOf(j) : SearchDomain.lowerOf(j), value);
        }
      }
    }
  }
}
