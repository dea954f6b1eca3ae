package org.fuzzyplex.simplex.mip.model;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * How a model's columns derive from those of the model before it, and so back to the user's
 * program. Each earlier column was kept, fixed, or defined as an affine function of the others.
 */
public final class ColumnHistory {
  private static final int REMOVED = -1;

  private final @Nullable ColumnHistory earlier;

  // By earlier column.
  private final int[] newIndex;
  private final double[] constant;
  private final @Nullable SparseRow[] terms;
  private final double[] error;

  /** By column: its index in the user's program. */
  private final int[] original;

  private ColumnHistory(
      @Nullable ColumnHistory earlier,
      int[] newIndex,
      double[] constant,
      @Nullable SparseRow[] terms,
      double[] error,
      int[] original) {
    this.error = error;
    this.earlier = earlier;
    this.newIndex = newIndex;
    this.constant = constant;
    this.terms = terms;
    this.original = original;
  }

  /** Returns the origin of the user's own columns. */
  static ColumnHistory of(int columnCount) {
    int[] same = IntStream.range(0, columnCount).toArray();
    return new ColumnHistory(null, same, new double[0], new SparseRow[0], new double[0], same);
  }

  /**
   * Returns the origin of a model that keeps only some columns.
   *
   * @param constants by column: its value if it is fixed, or the constant of its definition
   * @param definitions by column: the terms that define it, over columns without a definition
   * @param errors by column: how far rounding may have moved it, by a new bound or its definition
   */
  ColumnHistory keeping(
      int[] kept, double[] constants, @Nullable SparseRow[] definitions, double[] errors) {
    int[] index = new int[original.length];
    Arrays.fill(index, REMOVED);
    int[] originals = new int[kept.length];
    for (int k = 0; k < kept.length; k++) {
      index[kept[k]] = k;
      originals[k] = original[kept[k]];
    }
    return new ColumnHistory(this, index, constants, definitions, errors, originals);
  }

  /** Returns a column's index in the user's program. */
  public int original(int column) {
    return original[column];
  }

  /** Returns the point of the user's program that a point of this model stands for. */
  public double[] restore(double[] point) {
    if (earlier == null) {
      return Arrays.copyOf(point, original.length);
    }
    double[] restored = new double[newIndex.length];
    for (int j = 0; j < restored.length; j++) {
      restored[j] = newIndex[j] == REMOVED ? constant[j] : point[newIndex[j]];
    }
    for (int j = 0; j < restored.length; j++) {
      SparseRow definition = terms[j];
      if (definition != null) {
        restored[j] += definition.activity(restored);
      }
    }
    return earlier.restore(restored);
  }

  /** Rewrites a row of an ancestor in this model's columns. The sum must fit the ancestor's. */
  public SparseRow translate(SparseRow row, ColumnHistory ancestor, LinearSum sum) {
    return this == ancestor || earlier == null
        ? row
        : rewrite(earlier.translate(row, ancestor, sum), sum);
  }

  /** Rewrites a row of the model before in this model's columns. */
  SparseRow rewrite(SparseRow row, LinearSum sum) {
    sum.clear();
    double moved = 0;
    for (int k = 0; k < row.length(); k++) {
      addTo(sum, row.column()[k], row.value()[k]);
      moved += Math.abs(row.value()[k]) * error[row.column()[k]];
    }
    return sum.withSidesOf(row.rewritten(row.value(), row.lower(), row.upper(), moved));
  }

  /** Adds a multiple of an earlier column to a sum over this model's columns. */
  void addTo(LinearSum sum, int column, double multiple) {
    if (newIndex[column] != REMOVED) {
      sum.add(newIndex[column], multiple);
      return;
    }
    sum.addConstant(multiple * constant[column]);
    SparseRow definition = terms[column];
    for (int k = 0; definition != null && k < definition.length(); k++) {
      addTo(sum, definition.column()[k], multiple * definition.value()[k]);
    }
  }
}
