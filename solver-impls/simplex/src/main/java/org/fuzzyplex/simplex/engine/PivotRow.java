package org.fuzzyplex.simplex.engine;

import static org.fuzzyplex.simplex.data.BasisStatus.BASIC;
import static org.fuzzyplex.simplex.data.SparseVector.TINY;

import java.util.Arrays;
import org.fuzzyplex.simplex.data.Branchless;
import org.fuzzyplex.simplex.data.SparseVector;

/**
 * One row of the tableau, α = ρᵀ[A I] with ρ a row of B⁻¹, packed. Only variables that can enter
 * are priced: the nonbasic ones that are not fixed. It is summed over the rows where ρ is non-zero,
 * so a sparse ρ costs little however large the matrix is.
 */
final class PivotRow {
  /** With fewer products per column than this, listing the touched columns beats a scan. */
  private static final double SPARSE_WORK = 0.3;

  /** ρ, by row. */
  final SparseVector inverseRow;

  final int[] variable;
  final double[] alpha;
  int count;

  /** How many entries of the matrix went into α. */
  long products;

  private final Basis basis;
  private final NonbasicRows rows;
  private final boolean[] priced;
  private final double[] sum;

  PivotRow(Basis basis) {
    this.basis = basis;
    inverseRow = new SparseVector(basis.rowCount);
    variable = new int[basis.place.length + 1];
    alpha = new double[variable.length];
    rows = new NonbasicRows(basis.matrix);
    priced = new boolean[basis.place.length];
    Arrays.fill(priced, true);
    sum = new double[basis.columnCount];
  }

  /** Catches up with any change of basis or bounds. */
  void synchronize() {
    for (int j = 0; j < priced.length; j++) {
      synchronize(j);
    }
  }

  void synchronize(int j) {
    boolean wanted = basis.place[j] != BASIC && !basis.isFixed(j);
    if (priced[j] != wanted && j < basis.columnCount) {
      if (wanted) {
        rows.include(j);
      } else {
        rows.exclude(j);
      }
    }
    priced[j] = wanted;
  }

  void solve(int position) {
    basis.factor.solveLeaving(position, inverseRow);
  }

  /** Computes α from the ρ of the last {@link #solve}. */
  void price() {
    products = 0;
    for (int k = 0; k < inverseRow.count; k++) {
      int row = inverseRow.index[k];
      products += rows.pricedEnd[row] - rows.start[row];
    }
    int size = products < SPARSE_WORK * sum.length ? priceSparsely() : priceDensely();
    for (int k = 0; k < inverseRow.count; k++) {
      int row = inverseRow.index[k];
      variable[size] = sum.length + row;
      alpha[size] = inverseRow.value[row];
      size += priced[sum.length + row] ? 1 : 0;
    }
    count = size;
  }

  private int priceSparsely() {
    int[] column = rows.column;
    double[] value = rows.value;
    int touched = 0;
    for (int k = 0; k < inverseRow.count; k++) {
      int row = inverseRow.index[k];
      double multiple = inverseRow.value[row];
      for (int place = rows.start[row], end = rows.pricedEnd[row]; place < end; place++) {
        int j = column[place];
        double old = sum[j];
        variable[touched] = j;
        touched += isZero(old);
        sum[j] = old + multiple * value[place];
      }
    }
    // A sum that cancelled midway is listed twice; its second visit finds zero.
    int size = 0;
    for (int k = 0; k < touched; k++) {
      size = pack(variable[k], size);
    }
    return size;
  }

  private int priceDensely() {
    int[] column = rows.column;
    double[] value = rows.value;
    for (int k = 0; k < inverseRow.count; k++) {
      int row = inverseRow.index[k];
      double multiple = inverseRow.value[row];
      for (int place = rows.start[row], end = rows.pricedEnd[row]; place < end; place++) {
        sum[column[place]] += multiple * value[place];
      }
    }
    int size = 0;
    for (int j = 0; j < sum.length; j++) {
      size = pack(j, size);
    }
    return size;
  }

  private int pack(int j, int size) {
    double entry = sum[j];
    sum[j] = 0;
    variable[size] = j;
    alpha[size] = entry;
    return size + Branchless.exceeds(Math.abs(entry), TINY);
  }

  private static int isZero(double entry) {
    return Branchless.exceeds(Double.MIN_NORMAL, Math.abs(entry));
  }

  /** Returns a variable's entry, computed afresh. */
  double alphaOf(int j) {
    return basis.dot(j, inverseRow.value);
  }

  /** Takes the dual step: d −= step·α, where the leaving variable's α is 1. */
  void updateReducedCosts(double step, int entering, int leaving) {
    double[] reducedCost = basis.reducedCost;
    if (step != 0) {
      for (int k = 0; k < count; k++) {
        reducedCost[variable[k]] -= step * alpha[k];
      }
    }
    reducedCost[entering] = 0;
    reducedCost[leaving] = -step;
  }
}
