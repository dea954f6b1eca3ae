package org.fuzzyplex.simplex.engine;

import static org.fuzzyplex.simplex.data.BasisStatus.AT_LOWER;
import static org.fuzzyplex.simplex.data.BasisStatus.AT_UPPER;
import static org.fuzzyplex.simplex.data.BasisStatus.FREE;

import org.fuzzyplex.simplex.data.SparseVector;

/**
 * The dual simplex method: it keeps the reduced costs optimal, and drives the basic variables into
 * their bounds. Where a reduced cost has the wrong sign, it flips the variable or shifts the cost,
 * so it can start from any basis. Its optimum is that of the costs as it leaves them.
 */
final class DualSimplex extends SimplexMethod {
  /** A squared norm of a row of B⁻¹ that a program with an optimum rarely leads to. */
  private static final double NEARLY_SINGULAR = 1e12;

  /** Such a row is a sign of infeasibility only if the duals exceed this multiple of any cost. */
  private static final double RUNAWAY_DUALS = 1e4;

  private final DualEdgeWeights weights;
  private final BoundFlippingRatioTest ratioTest;
  private final SparseVector flipEffect;
  private Proofs proofs = Proofs.TRUSTING;
  private int stalled;

  /** Whether a proof is offered without fresh factors, as it is during {@link #resume}. */
  private boolean hasty;

  /** The objective at the basic solution, which is kept up during {@link #resume}. */
  double objective;

  DualSimplex(Workspace workspace, DualEdgeWeights weights) {
    super(workspace, workspace.basis.rowCount);
    this.weights = weights;
    ratioTest = new BoundFlippingRatioTest(basis);
    flipEffect = new SparseVector(basis.rowCount);
  }

  /** Iterates until no row is infeasible. */
  SimplexStatus run(Tolerances limits, Proofs judge) {
    proofs = judge;
    hasty = false;
    return loop(limits, weights.weight, SimplexStatus.INFEASIBLE);
  }

  /**
   * Iterates from the factors, values and reduced costs as they stand, and takes no fresh look at
   * the end: the caller checks the result. It ends as {@link SimplexStatus#STOPPED} once the
   * objective passes the cutoff.
   */
  SimplexStatus resume(Tolerances limits, Proofs judge, double cutoff) {
    tolerances = limits;
    proofs = judge;
    hasty = true;
    fresh = basis.factor.updateCount() == 0;
    listInfeasibilities();
    objective = basis.objective();
    while (objective <= cutoff) {
      int position = infeasibilities.steepest(weights.weight);
      if (position == Infeasibilities.NONE) {
        return SimplexStatus.OPTIMAL;
      }
      if (!workspace.budget.spend()) {
        return workspace.budget.outcomeWhenSpent();
      }
      Step step = iterate(position);
      if (step == Step.PROVED) {
        return SimplexStatus.INFEASIBLE;
      }
      fresh &= step != Step.TAKEN;
      if (step == Step.DOUBTFUL || basis.factor.isWorn()) {
        rebuild();
        objective = basis.objective();
      }
    }
    return SimplexStatus.STOPPED;
  }

  @Override
  void recompute() {
    basis.computeReducedCosts();
    for (int j = 0; j < basis.place.length; j++) {
      if (basis.dualInfeasibility(j) > tolerances.dual() && !basis.isFixed(j)) {
        makeDualFeasible(j);
      }
    }
    basis.computeBasicValues();
    listInfeasibilities();
  }

  private void listInfeasibilities() {
    infeasibilities.clear(tolerances.primal());
    for (int position = 0; position < basis.rowCount; position++) {
      infeasibilities.set(position, basis.primalInfeasibility(position));
    }
  }

  private void makeDualFeasible(int j) {
    if (basis.isBoxed(j)) {
      flip(j);
    } else {
      double margin = basis.place[j] * tolerances.dual() * workspace.perturbation.factor();
      shiftCost(j, basis.place[j] == FREE ? 0 : margin);
    }
  }

  private void flip(int j) {
    basis.place[j] = basis.place[j] == AT_LOWER ? AT_UPPER : AT_LOWER;
  }

  private void shiftCost(int j, double reducedCost) {
    basis.cost[j] += reducedCost - basis.reducedCost[j];
    basis.reducedCost[j] = reducedCost;
  }

  @Override
  Step iterate(int position) {
    row.solve(position);
    if (!weights.confirm(position, row.inverseRow)) {
      return Step.SKIPPED;
    }
    if (weights.weight[position] > NEARLY_SINGULAR && dualsHaveRunAway()) {
      workspace.budget.patience--;
    }
    row.price();
    boolean above = basis.basicValue[position] > basis.basicUpper[position];
    double bound = above ? basis.basicUpper[position] : basis.basicLower[position];
    double excess = basis.basicValue[position] - bound;
    int entering = ratioTest.choose(row, excess, workspace.leastPivot(), tolerances);
    if (entering == BoundFlippingRatioTest.NONE && (fresh || hasty)) {
      if (proofs.showsInfeasible(rowMultipliers(excess))) {
        return Step.PROVED;
      }
      if (fresh) {
        entering = ratioTest.choose(row, excess, Workspace.LAST_RESORT_PIVOT, tolerances);
      }
    }
    if (entering == BoundFlippingRatioTest.NONE) {
      return setAside(position);
    }
    basis.solveEntering(entering, column);
    if (!workspace.isPivotSound(position, entering)) {
      return setAside(position);
    }
    updateDuals(position, entering, excess);
    applyFlips();
    weights.update(position, row.inverseRow, column);
    double step = (basis.basicValue[position] - bound) / column.value[position];
    moveBasics(column, step);
    double value = basis.nonbasicValue(entering) + step;
    workspace.exchange(position, entering, value, above ? AT_UPPER : AT_LOWER);
    infeasibilities.set(position, basis.primalInfeasibility(position));
    return Step.TAKEN;
  }

  private boolean dualsHaveRunAway() {
    double largest = 0;
    for (double cost : basis.cost) {
      largest = Math.abs(cost) > largest ? Math.abs(cost) : largest;
    }
    return Math.sqrt(basis.duals.squaredNorm()) > RUNAWAY_DUALS * largest;
  }

  private void updateDuals(int position, int entering, double excess) {
    double step = basis.reducedCost[entering] / column.value[position];
    if (step * excess > 0) {
      stalled = Math.abs(step) > 1e-12 ? 0 : stalled + 1;
    } else {
      // Harris' test admits a reduced cost just past zero. Shifting it avoids a step backwards.
      shiftCost(entering, 0);
      step = 0;
      ratioTest.flipCount = 0;
      stalled++;
    }
    // The step gains its length times the slope, less what each flipped variable gives back.
    objective += step * excess;
    row.updateReducedCosts(step, entering, basis.basic[position]);
    if (stalled > Workspace.STALL) {
      workspace.perturbation.perturbCosts(tolerances);
      shiftCost(entering, 0);
      stalled = 0;
    }
  }

  private void applyFlips() {
    if (ratioTest.flipCount == 0) {
      return;
    }
    flipEffect.clear();
    for (int k = 0; k < ratioTest.flipCount; k++) {
      int j = ratioTest.candidate[k];
      double move = basis.place[j] * (basis.upper[j] - basis.lower[j]);
      basis.addColumn(j, move, flipEffect);
      objective += move * basis.reducedCost[j];
      flip(j);
    }
    basis.factor.solve(flipEffect, flipEffect);
    moveBasics(flipEffect, 1);
  }

  private void moveBasics(SparseVector direction, double step) {
    for (int k = 0; k < direction.count; k++) {
      int position = direction.index[k];
      basis.basicValue[position] -= step * direction.value[position];
      infeasibilities.set(position, basis.primalInfeasibility(position));
    }
  }

  /** The leaving row of B⁻¹ sums the rows to one that no point within the bounds can meet. */
  private double[] rowMultipliers(double excess) {
    double[] multipliers = new double[basis.rowCount];
    for (int i = 0; i < multipliers.length; i++) {
      multipliers[i] = Math.signum(excess) * row.inverseRow.value[i];
    }
    return multipliers;
  }
}
