package org.fuzzyplex.simplex.engine;

import org.fuzzyplex.simplex.data.SparseVector;

/**
 * The loop of both simplex methods: take the steepest infeasibility, step, and compute everything
 * afresh when the updated numbers are worn, in doubt, or say that nothing is left to do.
 */
abstract class SimplexMethod {
  /**
   * Past this many, what each fresh look turns up is rounding, which pivots would chase for ever.
   */
  private static final int MOST_FALSE_FINISHES = 8;

  final Workspace workspace;
  final Basis basis;
  final PivotRow row;
  final SparseVector column;
  final Infeasibilities infeasibilities;
  Tolerances tolerances = Tolerances.WORKING;

  /** Whether no step has been taken since the last rebuild. */
  boolean fresh;

  SimplexMethod(Workspace workspace, int candidates) {
    this.workspace = workspace;
    basis = workspace.basis;
    row = workspace.row;
    column = workspace.column;
    infeasibilities = new Infeasibilities(candidates);
  }

  /** Computes values, reduced costs and infeasibilities from fresh factors. */
  abstract void recompute();

  abstract Step iterate(int candidate);

  /**
   * Iterates until no candidate is left, other than those that it had to set aside.
   *
   * @param proved what an accepted proof means for this method
   */
  final SimplexStatus loop(Tolerances limits, double[] weights, SimplexStatus proved) {
    tolerances = limits;
    row.synchronize();
    rebuild();
    int finishes = 0;
    while (workspace.budget.spend()) {
      int candidate = infeasibilities.steepest(weights);
      if (candidate == Infeasibilities.NONE && (fresh || ++finishes > MOST_FALSE_FINISHES)) {
        return SimplexStatus.OPTIMAL;
      }
      Step step = candidate == Infeasibilities.NONE ? Step.DOUBTFUL : iterate(candidate);
      if (step == Step.PROVED) {
        return proved;
      }
      fresh &= step != Step.TAKEN;
      if (step == Step.DOUBTFUL || basis.factor.isWorn()) {
        rebuild();
      }
    }
    return workspace.budget.outcomeWhenSpent();
  }

  final void rebuild() {
    if (!basis.refactor()) {
      row.synchronize();
    }
    recompute();
    fresh = true;
  }

  /** Gives up on a candidate, at least until the next rebuild. */
  final Step setAside(int candidate) {
    infeasibilities.set(candidate, 0);
    return fresh ? Step.SKIPPED : Step.DOUBTFUL;
  }
}
