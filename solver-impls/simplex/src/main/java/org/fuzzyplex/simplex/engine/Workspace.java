package org.fuzzyplex.simplex.engine;

import org.fuzzyplex.simplex.data.SparseVector;

/** What the dual and the primal iterations share. It is built only once an iteration is needed. */
final class Workspace {
  /** A pivot this small is taken only when nothing else leads on. */
  static final double LAST_RESORT_PIVOT = 1e-13;

  /** So many steps of no length in a row call for a perturbation. */
  static final int STALL = 100;

  private static final double UPDATED_PIVOT_MISMATCH = 1e-7;
  private static final double FRESH_PIVOT_MISMATCH = 1e-2;

  final Basis basis;
  final Budget budget;
  final Proofs proofs;
  final PivotRow row;
  final SparseVector column;
  final Perturbation perturbation;

  Workspace(Basis basis, Budget budget, Proofs proofs) {
    this.basis = basis;
    this.budget = budget;
    this.proofs = proofs;
    row = new PivotRow(basis);
    column = new SparseVector(basis.rowCount);
    perturbation = new Perturbation(basis);
  }

  /** Returns the least pivot to trust, which grows with the rounding that updates bring. */
  double leastPivot() {
    int updates = basis.factor.updateCount();
    if (updates < 10) {
      return 1e-9;
    }
    return updates < 20 ? 3e-8 : 1e-6;
  }

  /** Compares the pivot from the column with that from the row; fresh factors get more leeway. */
  boolean isPivotSound(int position, int entering) {
    double fromColumn = column.value[position];
    double allowed = basis.factor.updateCount() > 0 ? UPDATED_PIVOT_MISMATCH : FRESH_PIVOT_MISMATCH;
    return Math.abs(fromColumn - row.alphaOf(entering)) < allowed * Math.abs(fromColumn);
  }

  void exchange(int position, int entering, double value, byte leavingPlace) {
    int leaving = basis.basic[position];
    basis.exchange(position, entering, value, leavingPlace, column.value[position]);
    row.synchronize(entering);
    row.synchronize(leaving);

    int solved = row.inverseRow.count + 2 * column.count;
    budget.count(
        row.products + 2L * row.count + basis.factor.solveWork(solved),
        basis.factor.factorizationWork());
  }
}
