package org.fuzzyplex.simplex.engine;

import static org.fuzzyplex.simplex.data.BasisStatus.AT_LOWER;
import static org.fuzzyplex.simplex.data.BasisStatus.AT_UPPER;
import static org.fuzzyplex.simplex.data.BasisStatus.BASIC;
import static org.fuzzyplex.simplex.data.BasisStatus.FREE;

import java.util.Arrays;
import org.fuzzyplex.simplex.data.ColumnMatrix;
import org.fuzzyplex.simplex.data.SparseVector;
import org.fuzzyplex.simplex.data.StandardForm;
import org.fuzzyplex.simplex.lu.BasisFactor;

/**
 * A factored basis with its primal and dual solution: the state that both simplex methods work on.
 * Costs and bounds are working copies, which a method may perturb and must then restore.
 */
final class Basis {
  final StandardForm form;
  final ColumnMatrix matrix;
  final int rowCount;
  final int columnCount;
  final BasisFactor factor;

  // By variable.
  final double[] cost;
  final double[] lower;
  final double[] upper;
  final byte[] place;
  final double[] reducedCost;

  // By position in the basis.
  final int[] basic;
  final double[] basicValue;
  final double[] basicLower;
  final double[] basicUpper;

  /** By row: y = B⁻ᵀc, as of the last {@link #computeReducedCosts}. */
  final SparseVector duals;

  private final SparseVector rightSide;
  private boolean factored;

  /** Takes places with exactly one basic variable per row. */
  Basis(StandardForm form, byte[] places) {
    this.form = form;
    matrix = form.matrix();
    rowCount = form.rowCount();
    columnCount = form.columnCount();
    factor = new BasisFactor(matrix);
    cost = form.cost().clone();
    lower = form.lower().clone();
    upper = form.upper().clone();
    place = places.clone();
    reducedCost = new double[cost.length];
    basic = new int[rowCount];
    basicValue = new double[rowCount];
    basicLower = new double[rowCount];
    basicUpper = new double[rowCount];
    duals = new SparseVector(rowCount);
    rightSide = new SparseVector(rowCount);
    int position = 0;
    for (int variable = 0; variable < place.length; variable++) {
      if (place[variable] == BASIC) {
        basic[position++] = variable;
      } else {
        placeNonbasic(variable, place[variable]);
      }
    }
  }

  /** Puts a variable at the preferred bound, or else at the one that it has. */
  void placeNonbasic(int variable, byte preferred) {
    if (lower[variable] == Double.NEGATIVE_INFINITY) {
      place[variable] = upper[variable] == Double.POSITIVE_INFINITY ? FREE : AT_UPPER;
    } else {
      boolean up = preferred == AT_UPPER && upper[variable] < Double.POSITIVE_INFINITY;
      place[variable] = up ? AT_UPPER : AT_LOWER;
    }
  }

  double nonbasicValue(int variable) {
    if (place[variable] == AT_LOWER) {
      return lower[variable];
    }
    return place[variable] == AT_UPPER ? upper[variable] : 0;
  }

  boolean isFixed(int variable) {
    return lower[variable] == upper[variable];
  }

  boolean isBoxed(int variable) {
    return upper[variable] - lower[variable] < Double.POSITIVE_INFINITY;
  }

  /** Returns the rate at which moving a variable that is not fixed would lower the cost. */
  double dualInfeasibility(int variable) {
    return place[variable] == FREE
        ? Math.abs(reducedCost[variable])
        : -place[variable] * reducedCost[variable];
  }

  /** Returns how far a basic variable is outside its bounds; negative when inside. */
  double primalInfeasibility(int position) {
    double below = basicLower[position] - basicValue[position];
    double above = basicValue[position] - basicUpper[position];
    return below > above ? below : above;
  }

  /** Factors afresh unless the factors are fresh, and returns whether the basis is unchanged. */
  boolean refactor() {
    if (factored && factor.updateCount() == 0) {
      return true;
    }
    factored = true;
    if (factor.factorize(basic)) {
      return true;
    }
    factor.raiseThreshold();
    for (int variable = 0; variable < place.length; variable++) {
      if (place[variable] == BASIC) {
        placeNonbasic(variable, AT_LOWER);
      }
    }
    for (int variable : basic) {
      place[variable] = BASIC;
    }
    return false;
  }

  /** Notes that {@link #basic} was rewritten, so that the factors are of no use. */
  void discardFactors() {
    factored = false;
  }

  /** Factors only if there are no factors, and returns whether the basis is unchanged. */
  boolean factorIfNeeded() {
    return factored || refactor();
  }

  /** Returns c·x at the basic solution. */
  double objective() {
    double sum = 0;
    for (int variable = 0; variable < place.length; variable++) {
      if (cost[variable] != 0) {
        sum += cost[variable] * nonbasicValue(variable);
      }
    }
    for (int position = 0; position < rowCount; position++) {
      sum += cost[basic[position]] * basicValue[position];
    }
    return sum;
  }

  /** Solves B·x = −N·(the nonbasic values). */
  void computeBasicValues() {
    rightSide.clear();
    for (int variable = 0; variable < place.length; variable++) {
      double value = nonbasicValue(variable);
      if (value != 0) {
        addColumn(variable, -value, rightSide);
      }
    }
    factor.solve(rightSide, rightSide);
    System.arraycopy(rightSide.value, 0, basicValue, 0, rowCount);
    for (int position = 0; position < rowCount; position++) {
      basicLower[position] = lower[basic[position]];
      basicUpper[position] = upper[basic[position]];
    }
  }

  /** Sets d = c − [A I]ᵀy. */
  void computeReducedCosts() {
    duals.clear();
    for (int position = 0; position < rowCount; position++) {
      if (cost[basic[position]] != 0) {
        duals.put(position, cost[basic[position]]);
      }
    }
    factor.solveTransposed(duals);
    for (int variable = 0; variable < place.length; variable++) {
      reducedCost[variable] =
          place[variable] == BASIC ? 0 : cost[variable] - dot(variable, duals.value);
    }
  }

  double dot(int variable, double[] byRow) {
    return variable < columnCount ? matrix.dot(variable, byRow) : byRow[variable - columnCount];
  }

  void addColumn(int variable, double multiple, SparseVector sum) {
    if (variable >= columnCount) {
      sum.add(variable - columnCount, multiple);
      return;
    }
    int[] row = matrix.row();
    double[] value = matrix.value();
    int end = matrix.start()[variable + 1];
    for (int entry = matrix.start()[variable]; entry < end; entry++) {
      sum.add(row[entry], multiple * value[entry]);
    }
  }

  /** Sets the vector to B⁻¹ times a variable's column. */
  void solveEntering(int variable, SparseVector column) {
    column.clear();
    addColumn(variable, 1, column);
    factor.solveEntering(column);
  }

  /** Subtracts a multiple of a solved column from the basic values. */
  void moveBasics(SparseVector column, double step) {
    for (int k = 0; k < column.count; k++) {
      basicValue[column.index[k]] -= step * column.value[column.index[k]];
    }
  }

  /** Swaps a nonbasic variable, which takes the value, for the one at a position. */
  void exchange(int position, int entering, double value, byte leavingPlace, double pivot) {
    place[basic[position]] = leavingPlace;
    place[entering] = BASIC;
    basic[position] = entering;
    basicValue[position] = value;
    basicLower[position] = lower[entering];
    basicUpper[position] = upper[entering];
    factor.update(position, pivot);
  }

  boolean hasShiftedCosts() {
    return !Arrays.equals(cost, form.cost());
  }

  void restoreCosts() {
    System.arraycopy(form.cost(), 0, cost, 0, cost.length);
  }

  void restoreBounds() {
    System.arraycopy(form.lower(), 0, lower, 0, lower.length);
    System.arraycopy(form.upper(), 0, upper, 0, upper.length);
  }

  /** Returns the value of every structural variable. */
  double[] structuralValues() {
    double[] values = new double[columnCount];
    Arrays.setAll(values, this::nonbasicValue);
    for (int position = 0; position < rowCount; position++) {
      if (basic[position] < columnCount) {
        values[basic[position]] = basicValue[position];
      }
    }
    return values;
  }
}
