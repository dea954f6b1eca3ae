package org.fuzzyplex.simplex.lu;

import java.util.Arrays;
import org.fuzzyplex.simplex.data.ColumnMatrix;

/** Chooses the pivots of a basis, and assembles L and U in slot order from them. */
final class Factorizer {
  private final ColumnMatrix matrix;
  private final Pivots pivots;
  private final Singletons singletons;
  private final Markowitz markowitz;
  private final int[] kernelEntries;
  private int kernelStart;
  private long work;

  Factorizer(ColumnMatrix matrix, Pivots pivots) {
    this.matrix = matrix;
    this.pivots = pivots;
    singletons = new Singletons(matrix, pivots);
    markowitz = new Markowitz(matrix, pivots);
    kernelEntries = new int[matrix.rowCount()];
  }

  /** Returns whether every column got a pivot. */
  boolean eliminate(int[] basic, double threshold) {
    pivots.clear();
    singletons.eliminate(basic);
    kernelStart = pivots.count;
    work = kernelStart < basic.length ? markowitz.eliminate(basic, singletons, threshold) : 0;
    return pivots.count == basic.length;
  }

  /** Returns a count of the operations that the kernel took. */
  long work() {
    return work;
  }

  void assemble(int[] basic, LowerFactor lower, UpperFactor upper) {
    SparseLines pivotRows = pivots.pivotRows;
    Arrays.fill(kernelEntries, 0);
    for (int slot = kernelStart; slot < basic.length; slot++) {
      for (int place = pivotRows.start[slot]; place < pivotRows.end[slot]; place++) {
        kernelEntries[pivotRows.pool.index[place]]++;
      }
    }
    lower.columns.clear();
    upper.columns.clear();
    for (int slot = 0; slot < basic.length; slot++) {
      upper.inversePivot[slot] = 1 / pivots.value[slot];
      copyUntouched(slot, basic[pivots.positionOfSlot[slot]], lower.columns, upper.columns);
    }
    SparseLines multipliers = pivots.multipliers;
    for (int slot = kernelStart; slot < basic.length; slot++) {
      lower.columns.open(slot, multipliers.length(slot));
      for (int place = multipliers.start[slot]; place < multipliers.end[slot]; place++) {
        int rowSlot = pivots.slotOfRow[multipliers.pool.index[place]];
        lower.columns.push(slot, rowSlot, multipliers.pool.value[place]);
      }
      for (int place = pivotRows.start[slot]; place < pivotRows.end[slot]; place++) {
        int columnSlot = pivots.slotOfPosition[pivotRows.pool.index[place]];
        upper.columns.push(columnSlot, slot, pivotRows.pool.value[place]);
      }
    }
    lower.finish();
    upper.finish(basic.length);
  }

  /** Entries in a singleton's row or column go into the factors as they stand in the matrix. */
  private void copyUntouched(int slot, int variable, SparseLines lower, SparseLines upper) {
    boolean structural = variable < matrix.columnCount();
    int start = structural ? matrix.start()[variable] : 0;
    int end = structural ? matrix.start()[variable + 1] : 0;
    lower.open(slot, slot < kernelStart ? end - start : 0);
    upper.open(slot, end - start + kernelEntries[pivots.positionOfSlot[slot]]);
    int firstTouched = Math.min(slot, kernelStart);
    for (int entry = start; entry < end; entry++) {
      int rowSlot = pivots.slotOfRow[matrix.row()[entry]];
      if (rowSlot < firstTouched) {
        upper.push(slot, rowSlot, matrix.value()[entry]);
      } else if (rowSlot > slot && slot < kernelStart) {
        lower.push(slot, rowSlot, matrix.value()[entry] / pivots.value[slot]);
      }
    }
  }
}
