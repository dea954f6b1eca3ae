package org.fuzzyplex.simplex.engine;

import static org.fuzzyplex.simplex.data.BasisStatus.AT_LOWER;
import static org.fuzzyplex.simplex.data.BasisStatus.AT_UPPER;

/**
 * The primal simplex method: it keeps the basic variables within their bounds, and improves the
 * objective. Where a value is out of bounds it shifts the bound, so it needs no first phase. Its
 * optimum is that of the bounds as it leaves them.
 */
final class PrimalSimplex extends SimplexMethod {
  private final DevexWeights weights;
  private int stalled;

  PrimalSimplex(Workspace workspace) {
    super(workspace, workspace.basis.place.length);
    weights = new DevexWeights(basis);
  }

  /** Iterates until no variable improves the objective. */
  SimplexStatus run(Tolerances limits) {
    weights.reset();
    return loop(limits, weights.weight, SimplexStatus.UNBOUNDED);
  }

  @Override
  void recompute() {
    basis.computeBasicValues();
    for (int position = 0; position < basis.rowCount; position++) {
      if (basis.primalInfeasibility(position) > tolerances.primal()) {
        shiftBound(position, tolerances.primal() * workspace.perturbation.factor());
      }
    }
    basis.computeReducedCosts();
    infeasibilities.clear(tolerances.dual());
    for (int j = 0; j < basis.place.length; j++) {
      assess(j);
    }
  }

  private void assess(int j) {
    infeasibilities.set(j, basis.isFixed(j) ? 0 : basis.dualInfeasibility(j));
  }

  /** Moves the bound that a basic variable has passed to a margin beyond its value. */
  private void shiftBound(int position, double margin) {
    int j = basis.basic[position];
    double value = basis.basicValue[position];
    if (value < basis.lower[j]) {
      basis.lower[j] = value - margin;
      basis.basicLower[position] = basis.lower[j];
    } else {
      basis.upper[j] = value + margin;
      basis.basicUpper[position] = basis.upper[j];
    }
  }

  @Override
  Step iterate(int entering) {
    int direction = basis.reducedCost[entering] < 0 ? 1 : -1;
    double range = basis.upper[entering] - basis.lower[entering];
    basis.solveEntering(entering, column);
    int position = chooseLeaving(direction, workspace.leastPivot());
    if (position == HarrisRatioTest.NONE && range == Double.POSITIVE_INFINITY) {
      if (fresh
          && workspace.proofs.showsUnbounded(basis.structuralValues(), ray(entering, direction))) {
        return Step.PROVED;
      }
      position = chooseLeaving(direction, Workspace.LAST_RESORT_PIVOT);
      if (!fresh || position == HarrisRatioTest.NONE) {
        return setAside(entering);
      }
    }
    if (position != HarrisRatioTest.NONE) {
      double alpha = direction * column.value[position];
      if (HarrisRatioTest.room(basis, position, alpha) < range * Math.abs(alpha)) {
        return pivot(position, entering, direction);
      }
    }
    basis.moveBasics(column, direction * range);
    basis.place[entering] = direction > 0 ? AT_UPPER : AT_LOWER;
    assess(entering);
    return Step.TAKEN;
  }

  private int chooseLeaving(int direction, double leastPivot) {
    return HarrisRatioTest.choose(basis, column, direction, leastPivot, tolerances.primal());
  }

  private Step pivot(int position, int entering, int direction) {
    row.solve(position);
    if (!workspace.isPivotSound(position, entering)) {
      return setAside(entering);
    }
    row.price();
    double alpha = direction * column.value[position];
    double room = HarrisRatioTest.room(basis, position, alpha);
    if (room < 0) {
      // Harris' test admits a value just past its bound. Shifting it avoids a step backwards.
      shiftBound(position, 0);
    }
    double step = direction * Math.max(0, room) / Math.abs(alpha);
    int leaving = basis.basic[position];
    basis.moveBasics(column, step);
    weights.update(position, entering, column, row);
    row.updateReducedCosts(basis.reducedCost[entering] / column.value[position], entering, leaving);
    double value = basis.nonbasicValue(entering) + step;
    workspace.exchange(position, entering, value, alpha > 0 ? AT_LOWER : AT_UPPER);
    for (int k = 0; k < row.count; k++) {
      infeasibilities.set(row.variable[k], basis.dualInfeasibility(row.variable[k]));
    }
    assess(entering);
    assess(leaving);
    stalled = Math.abs(step) > 1e-12 ? 0 : stalled + 1;
    if (stalled > Workspace.STALL) {
      workspace.perturbation.perturbBounds(tolerances);
      stalled = 0;
    }
    return Step.TAKEN;
  }

  private double[] ray(int entering, int direction) {
    double[] ray = new double[basis.columnCount];
    if (entering < ray.length) {
      ray[entering] = direction;
    }
    for (int position = 0; position < basis.rowCount; position++) {
      if (basis.basic[position] < ray.length) {
        ray[basis.basic[position]] = -direction * column.value[position];
      }
    }
    return ray;
  }
}
