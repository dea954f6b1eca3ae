package org.fuzzyplex.simplex.mip.cuts;

import static org.fuzzyplex.simplex.engine.Tolerances.INTEGRALITY;

import org.fuzzyplex.simplex.mip.domain.SearchDomain;
import org.fuzzyplex.simplex.mip.model.Activity;
import org.fuzzyplex.simplex.mip.model.LinearSum;
import org.fuzzyplex.simplex.mip.model.SparseRow;

/**
 * An inequality in the form Σ aₖzₖ ≤ b + s that the cut formulas start from. Each z is an integer
 * measured from one of its bounds, and s ≥ 0 sums the continuous variables, each measured from a
 * plain or a variable bound. Continuous terms that only use up room are dropped. See Marchand and
 * Wolsey, "Aggregation and mixed integer rounding to solve MIPs", 2001.
 */
final class Knapsack {
  // By integer term.
  final double[] weight;
  final double[] value;
  final double[] range;
  int count;
  double capacity;

  /** The value of s at the point, the squared norm of its terms, and their count. */
  double overflow;

  double overflowNorm;
  int overflowCount;

  private final Variables variables;
  private final VariableBounds bounds;
  private final int[] variable;
  private final boolean[] fromUpper;

  // By term of s: the bound that it is measured from, and its positive coefficient.
  private final int[] overflowBound;
  private final double[] overflowWeight;
  private final LinearSum sum;

  /** The inequality Σ coefficient[k]·zₖ ≤ side + overflow·s. */
  record Cut(double[] coefficient, double side, double overflow) {}

  Knapsack(Variables variables, VariableBounds bounds) {
    this.variables = variables;
    this.bounds = bounds;
    int size = variables.value.length;
    weight = new double[size];
    value = new double[size];
    range = new double[size];
    variable = new int[size];
    fromUpper = new boolean[size];
    overflowBound = new int[size];
    overflowWeight = new double[size];
    sum = new LinearSum(size);
  }

  /**
   * Takes on sign·equation ≤ 0, and returns false if a variable lacks the bound that it needs.
   *
   * @param wholeRows whether the activity of a row of integers counts as an integer
   */
  boolean load(LinearSum equation, int sign, boolean wholeRows) {
    sum.clear();
    count = 0;
    overflow = 0;
    overflowNorm = 0;
    overflowCount = 0;
    double error = 0;
    for (int k = 0; k < equation.count(); k++) {
      int j = equation.variable(k);
      double a = sign * equation.coefficient(j);
      boolean isRow = j >= variables.columns;
      error += equation.coefficientError(j) * (1 + Math.abs(variables.value[j]));
      error += isRow ? Math.abs(a) * variables.rows[j - variables.columns].error() : 0;
      if (variables.lower[j] == variables.upper[j]) {
        sum.addConstant(a * variables.lower[j]);
      } else if (variables.integer[j] && (wholeRows || !isRow)) {
        sum.add(j, a);
      } else if (a != 0 && !substitute(j, a)) {
        return false;
      }
    }
    for (int k = 0; k < sum.count(); k++) {
      int j = sum.variable(k);
      if (sum.coefficient(j) != 0 && !shift(j, sum.coefficient(j))) {
        return false;
      }
    }
    capacity = error + sum.constantError() - sum.constant();
    return count > 0;
  }

  private boolean substitute(int j, double a) {
    double below = bounds.distance(SearchDomain.lowerOf(j), variables);
    double above = bounds.distance(SearchDomain.upperOf(j), variables);
    // Between equally near bounds, it takes the one that lets the term be dropped.
    boolean up = Math.abs(above - below) <= INTEGRALITY ? a < 0 : above < below;
    int number = up ? SearchDomain.upperOf(j) : SearchDomain.lowerOf(j);
    if (!Activity.isFinite(up ? above : below)) {
      return false;
    }
    addBound(number, a);
    double coefficient = up ? a : -a;
    if (coefficient > 0) {
      overflowBound[overflowCount] = number;
      overflowWeight[overflowCount++] = coefficient;
      overflow += coefficient * (up ? above : below);
      overflowNorm += coefficient * coefficient;
    }
    return true;
  }

  private void addBound(int number, double multiple) {
    VariableBounds.Bound bound = bounds.tightest(number);
    int j = SearchDomain.columnOf(number);
    if (bound == null) {
      sum.addConstant(
          multiple * (SearchDomain.isUpper(number) ? variables.upper : variables.lower)[j]);
    } else {
      sum.add(bound.integer(), multiple * bound.slope());
      sum.addConstant(multiple * bound.intercept());
    }
  }

  private boolean shift(int j, double a) {
    double below = variables.value[j] - variables.lower[j];
    double above = variables.upper[j] - variables.value[j];
    boolean up = above < below;
    sum.addConstant(a * (up ? variables.upper[j] : variables.lower[j]));
    variable[count] = j;
    fromUpper[count] = up;
    weight[count] = up ? -a : a;
    range[count] = variables.upper[j] - variables.lower[j];
    value[count++] = Math.max(0, up ? above : below);
    return Activity.isFinite(up ? above : below);
  }

  /** Measures a bounded integer from its other bound. */
  void complement(int k) {
    double moved = weight[k] * range[k];
    capacity -= moved;
    weight[k] = -weight[k];
    value[k] = range[k] - value[k];
    fromUpper[k] = !fromUpper[k];
  }

  /** Returns the distance by which a cut removes the point, in this form's variables. */
  double depth(Cut cut) {
    double excess = -cut.side() - cut.overflow() * overflow;
    double norm = cut.overflow() * cut.overflow() * overflowNorm;
    for (int k = 0; k < count; k++) {
      excess += cut.coefficient()[k] * value[k];
      norm += cut.coefficient()[k] * cut.coefficient()[k];
    }
    return norm == 0 ? 0 : excess / Math.sqrt(norm);
  }

  /** Returns a cut over the columns, as a sum that is at most 0. The next call reuses it. */
  LinearSum restore(Cut cut) {
    sum.clear();
    sum.addConstant(-cut.side());
    for (int k = 0; k < count; k++) {
      double a = fromUpper[k] ? -cut.coefficient()[k] : cut.coefficient()[k];
      if (a != 0) {
        addVariable(variable[k], a);
        sum.addConstant(-a * (fromUpper[k] ? variables.upper : variables.lower)[variable[k]]);
      }
    }
    for (int k = 0; k < overflowCount; k++) {
      int number = overflowBound[k];
      double a =
          cut.overflow() * (SearchDomain.isUpper(number) ? overflowWeight[k] : -overflowWeight[k]);
      addVariable(SearchDomain.columnOf(number), a);
      addBound(number, -a);
    }
    return sum;
  }

  private void addVariable(int j, double a) {
    if (j < variables.columns) {
      sum.add(j, a);
    } else {
      SparseRow row = variables.rows[j - variables.columns];
      sum.add(row, a);
      sum.addConstant(-Math.abs(a) * row.error());
    }
  }
}
