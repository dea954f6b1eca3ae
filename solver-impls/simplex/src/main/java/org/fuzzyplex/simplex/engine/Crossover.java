package org.fuzzyplex.simplex.engine;

import static org.fuzzyplex.simplex.data.BasisStatus.AT_LOWER;
import static org.fuzzyplex.simplex.data.BasisStatus.AT_UPPER;
import static org.fuzzyplex.simplex.data.BasisStatus.BASIC;

import java.util.Arrays;
import org.fuzzyplex.simplex.data.BasisStatus;
import org.fuzzyplex.simplex.data.Deadline;
import org.fuzzyplex.simplex.data.SparseVector;
import org.fuzzyplex.simplex.data.StandardForm;

/**
 * Turns an estimate of the optimum into a basis near it. From the basis of logicals, each value
 * between its bounds is pushed to a bound or into the basis. Then each basic variable's reduced
 * cost is pushed to zero, or the variable out of the basis. Either push takes at most one pivot.
 * See Megiddo, "On finding primal- and dual-optimal bases", 1991.
 */
public final class Crossover {
  /** The estimate is rough, so a stable pivot matters more than keeping to it. */
  private static final double LEAST_PIVOT = 1e-4;

  /** So slight a slope ends a dual step at its first breakpoint, with no bound flipped. */
  private static final double SLIGHT_SLOPE = 1e-100;

  private final Basis basis;
  private final Workspace workspace;
  private final SparseVector column;
  private final PivotRow row;
  private final BoundFlippingRatioTest ratioTest;
  private final double[] duals;

  private Crossover(Workspace workspace, double[] duals) {
    this.workspace = workspace;
    this.duals = duals.clone();
    basis = workspace.basis;
    column = workspace.column;
    row = workspace.row;
    ratioTest = new BoundFlippingRatioTest(basis);
  }

  /** Returns an engine at a basis near these values of the columns and duals of the rows. */
  public static Engine engineNear(
      StandardForm form, double[] values, double[] duals, Proofs proofs, Deadline deadline) {
    byte[] logicals = BasisStatus.logicalBasis(form.columnCount(), form.rowCount());
    Engine engine = new Engine(form, logicals, proofs, deadline);
    engine.budget.allow(Long.MAX_VALUE);
    Crossover crossover = new Crossover(engine.workspace(), duals);
    crossover.pushValues(values);
    crossover.pushReducedCosts();
    crossover.shiftCosts();
    engine.basis.refactor();
    engine.weights.computeAll(engine.budget);
    return engine;
  }

  private void pushValues(double[] values) {
    basis.refactor();
    for (int j = 0; j < basis.columnCount; j++) {
      basis.matrix.addTo(basis.basicValue, j, -values[j]);
      basis.placeNonbasic(
          j, basis.upper[j] - values[j] < values[j] - basis.lower[j] ? AT_UPPER : AT_LOWER);
    }
    // A row that binds is held at its activity, so that it blocks any push at once.
    for (int i = 0; i < basis.rowCount; i++) {
      int j = basis.columnCount + i;
      double value = basis.basicValue[i];
      boolean binds = duals[i] != 0 || basis.isFixed(j);
      basis.basicLower[i] = binds ? value : Math.min(value, basis.lower[j]);
      basis.basicUpper[i] = binds ? value : Math.max(value, basis.upper[j]);
    }
    for (long key : farthestFirst(values)) {
      if (workspace.budget.spend()) {
        pushValue((int) key, values[(int) key]);
      }
    }
  }

  /** Sorts the columns that are off their bounds, each in the low half of a key. */
  private long[] farthestFirst(double[] values) {
    long[] keys = new long[values.length];
    int count = 0;
    for (int j = 0; j < values.length; j++) {
      float distance = (float) Math.abs(values[j] - basis.nonbasicValue(j));
      if (distance > 0) {
        keys[count++] = (long) -Float.floatToIntBits(distance) << 32 | j;
      }
    }
    Arrays.sort(keys, 0, count);
    return Arrays.copyOf(keys, count);
  }

  private void pushValue(int j, double value) {
    double distance = Math.abs(basis.nonbasicValue(j) - value);
    int direction = basis.nonbasicValue(j) > value ? 1 : -1;
    basis.solveEntering(j, column);
    int position =
        HarrisRatioTest.choose(
            basis, column, direction, LEAST_PIVOT, Tolerances.CROSSOVER.primal());
    if (position == HarrisRatioTest.NONE) {
      basis.moveBasics(column, direction * distance);
      return;
    }
    double alpha = direction * column.value[position];
    double step = Math.max(0, HarrisRatioTest.room(basis, position, alpha)) / Math.abs(alpha);
    basis.moveBasics(column, direction * Math.min(step, distance));
    if (step < distance) {
      int logical = basis.basic[position] - basis.columnCount;
      double side = logical >= 0 && duals[logical] != 0 ? -duals[logical] : alpha;
      row.solve(position);
      exchange(position, j, value + direction * step, BasisStatus.favouredBy(side));
    }
  }

  private void pushReducedCosts() {
    for (int j = 0; j < basis.place.length; j++) {
      basis.reducedCost[j] = basis.cost[j] - basis.dot(j, duals);
      if (basis.place[j] == BASIC ? j < basis.columnCount : basis.dualInfeasibility(j) > 0) {
        basis.reducedCost[j] = 0;
      }
    }
    row.synchronize();
    for (int position = 0; position < basis.rowCount; position++) {
      if (basis.reducedCost[basis.basic[position]] != 0 && workspace.budget.spend()) {
        pushReducedCost(position);
      }
    }
  }

  private void pushReducedCost(int position) {
    int leaving = basis.basic[position];
    double whole = basis.reducedCost[leaving];
    row.solve(position);
    row.price();
    int entering =
        ratioTest.choose(
            row, Math.copySign(SLIGHT_SLOPE, whole), LEAST_PIVOT, Tolerances.CROSSOVER);
    boolean blocked = entering != BoundFlippingRatioTest.NONE;
    double share = blocked ? basis.reducedCost[entering] / row.alphaOf(entering) / whole : 1;
    double step = whole * Math.max(0, Math.min(1, share));
    for (int k = 0; k < row.inverseRow.count; k++) {
      int i = row.inverseRow.index[k];
      duals[i] += step * row.inverseRow.value[i];
    }
    row.updateReducedCosts(step, share < 1 ? entering : leaving, leaving);
    basis.reducedCost[leaving] += whole;
    if (share < 1) {
      basis.solveEntering(entering, column);
      exchange(position, entering, 0, BasisStatus.favouredBy(whole));
    }
  }

  /**
   * Shifts the costs so that the estimated duals are those of the basis, and feasible. The basis's
   * own would be the estimate's error magnified by B⁻ᵀ, which would mislead the dual simplex.
   */
  private void shiftCosts() {
    for (int j = 0; j < basis.place.length; j++) {
      basis.reducedCost[j] = basis.cost[j] - basis.dot(j, duals);
      if (basis.place[j] == BASIC || (basis.dualInfeasibility(j) > 0 && !basis.isFixed(j))) {
        basis.cost[j] -= basis.reducedCost[j];
      }
    }
  }

  private void exchange(int position, int entering, double value, byte leavingPlace) {
    workspace.exchange(position, entering, value, leavingPlace);
    if (basis.factor.isWorn() && !basis.refactor()) {
      row.synchronize();
    }
  }
}
