package org.fuzzyplex.simplex.lu;

import static org.fuzzyplex.simplex.data.SparseVector.TINY;

/**
 * R: the row operations of the Forrest-Tomlin updates. Update k retires a slot p and creates slot m
 * + k, with x[m + k] = x[p] − r·x.
 */
final class RowEtas {
  private final int firstFresh;
  private final SparseLines etas;
  private final int[] retired;
  private int count;

  RowEtas(int size, int capacity) {
    firstFresh = size;
    etas = new SparseLines(capacity);
    retired = new int[capacity];
  }

  void clear() {
    etas.clear();
    count = 0;
  }

  /** Forgets all but the first operations. */
  void truncate(int kept) {
    etas.pool.size = kept < count ? etas.start[kept] : etas.pool.size;
    count = kept;
  }

  int count() {
    return count;
  }

  /** Appends the operation that clears row p of U, from z = U⁻ᵀeₚ: r = −uₚₚ·z off the diagonal. */
  void append(int slot, EntryList inverseRow, double pivot) {
    etas.open(count, inverseRow.size);
    for (int k = 0; k < inverseRow.size; k++) {
      if (inverseRow.index[k] != slot) {
        etas.push(count, inverseRow.index[k], -pivot * inverseRow.value[k]);
      }
    }
    retired[count++] = slot;
  }

  void apply(SlotVector vector) {
    double[] x = vector.value;
    for (int k = 0; k < count; k++) {
      double entry = x[retired[k]] - etas.dot(k, x);
      x[retired[k]] = 0;
      if (Math.abs(entry) > TINY) {
        x[firstFresh + k] = entry;
        if (vector.hyperSparse) {
          vector.mark(firstFresh + k);
        }
      }
    }
  }

  void applyTransposed(SlotVector vector) {
    double[] x = vector.value;
    for (int k = count - 1; k >= 0; k--) {
      double entry = x[firstFresh + k];
      x[firstFresh + k] = 0;
      if (Math.abs(entry) > TINY) {
        x[retired[k]] = entry;
        if (vector.hyperSparse) {
          vector.mark(retired[k]);
          etas.subtract(k, entry, x, vector.marks);
        } else {
          etas.subtract(k, entry, x);
        }
      }
    }
  }
}
