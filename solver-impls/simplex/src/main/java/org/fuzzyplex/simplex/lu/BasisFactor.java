package org.fuzzyplex.simplex.lu;

import org.fuzzyplex.simplex.data.ColumnMatrix;
import org.fuzzyplex.simplex.data.SparseVector;
import org.jspecify.annotations.Nullable;

/**
 * Solves with the basis B, whose columns are those of [A I] that the basic variables name, through
 * B⁻¹ = U⁻¹RL⁻¹.
 *
 * <p>The factors are indexed by slot, the order of the pivots. A change of basis is a
 * Forrest-Tomlin update: the leaving column's slot is retired, and the entering column gets a new
 * slot after all others, so U stays triangular and no index changes. See Forrest and Tomlin,
 * "Updated triangular factors of the basis to maintain sparsity in the product form simplex
 * method", 1972.
 */
public final class BasisFactor {
  private static final int MOST_UPDATES = 1500;

  /** A solve whose result is expected to be denser than this scans every slot. */
  private static final double HYPER_SPARSE = 0.2;

  private static final double STRICTEST_THRESHOLD = 0.9;

  private final int size;
  private final int updateLimit;
  private final int columnCount;
  private final long rebuildOverhead;
  private final Pivots pivots;
  private final Factorizer factorizer;
  private final LowerFactor lower;
  private final UpperFactor upper;
  private final RowEtas etas;
  private final SlotVector work;

  /** RL⁻¹a for the entering column a. */
  private final EntryList spike = new EntryList();

  /** U⁻ᵀe for the leaving position. */
  private final EntryList inverseRow = new EntryList();

  private final EntryList scratch = new EntryList();
  private double threshold = 0.1;

  // Rough counts of operations, for isWorn.
  private long entries;
  private double buildCost;
  private double updateCost;
  private double accumulatedUpdateCost;

  private @Nullable Saved saved;
  private @Nullable UpperFactor savedUpper;
  private long totalBuildCost;

  /** What updates change, besides U. */
  private record Saved(
      int[] slotOfPosition, int updates, double updateCost, double accumulatedUpdateCost) {}

  public BasisFactor(ColumnMatrix matrix) {
    size = matrix.rowCount();
    columnCount = matrix.columnCount();
    updateLimit = Math.min(MOST_UPDATES, 50 + size / 2);
    rebuildOverhead = 2L * matrix.entryCount() + 10L * columnCount + 60L * size;
    pivots = new Pivots(size, size + updateLimit);
    factorizer = new Factorizer(matrix, pivots);
    lower = new LowerFactor(size);
    upper = new UpperFactor(size + updateLimit);
    etas = new RowEtas(size, updateLimit);
    work = new SlotVector(size + updateLimit);
  }

  /**
   * Factors the basis afresh. If it is singular, logicals replace dependent columns in the array.
   *
   * @return whether the basis was left as it was
   */
  public boolean factorize(int[] basic) {
    saved = null;
    boolean regular = true;
    while (!factorizer.eliminate(basic, threshold)) {
      regular = false;
      int row = 0;
      for (int position = 0; position < size; position++) {
        if (pivots.isColumnActive(position)) {
          while (!pivots.isRowActive(row)) {
            row++;
          }
          basic[position] = columnCount + row++;
        }
      }
    }
    factorizer.assemble(basic, lower, upper);
    etas.clear();
    entries = (long) lower.entryCount() + upper.columns.pool.size;
    buildCost = rebuildOverhead + 30 * entries + 3 * factorizer.work();
    totalBuildCost += (long) buildCost;
    updateCost = 0;
    accumulatedUpdateCost = 0;
    return regular;
  }

  /** Remembers the factors, so that later updates can be taken back. */
  public void save() {
    savedUpper = savedUpper == null ? new UpperFactor(size + updateLimit) : savedUpper;
    savedUpper.copyFrom(upper);
    saved =
        new Saved(pivots.slotOfPosition.clone(), etas.count(), updateCost, accumulatedUpdateCost);
  }

  /** Takes back the updates since {@link #save}, or returns false if it has factored since. */
  public boolean restore() {
    if (saved == null || savedUpper == null) {
      return false;
    }
    upper.copyFrom(savedUpper);
    etas.truncate(saved.updates);
    System.arraycopy(saved.slotOfPosition, 0, pivots.slotOfPosition, 0, size);
    updateCost = saved.updateCost;
    accumulatedUpdateCost = saved.accumulatedUpdateCost;
    return true;
  }

  /** Estimates the operations that all factorisations have taken. */
  public long factorizationWork() {
    return totalBuildCost;
  }

  /** Makes later factorisations favour stability more, and sparsity less. */
  public void raiseThreshold() {
    threshold = Math.min(STRICTEST_THRESHOLD, 2 * threshold);
  }

  /** Sets the result, by position, to B⁻¹ times a vector by row. They may be the same object. */
  public void solve(SparseVector vector, SparseVector result) {
    solveLower(vector, result);
    solveUpper(result);
  }

  /** Solves for the entering column in place, and keeps what {@link #update} needs. */
  public void solveEntering(SparseVector column) {
    solveLower(column, column);
    work.copyTo(spike, upper.slotCount());
    solveUpper(column);
    updateCost += 3 * spike.size * Math.sqrt(column.expectedDensity());
  }

  private void solveLower(SparseVector vector, SparseVector result) {
    work.load(vector, pivots.slotOfRow, isHyperSparse(vector.count, result));
    lower.solve(work);
    etas.apply(work);
  }

  private void solveUpper(SparseVector result) {
    result.clear();
    upper.solve(work, pivots.positionOfSlot, result);
    result.recordDensity();
  }

  /** Replaces a vector by position with B⁻ᵀ times it, by row. */
  public void solveTransposed(SparseVector vector) {
    work.load(vector, pivots.slotOfPosition, isHyperSparse(vector.count, vector));
    finishTransposed(0, scratch, vector);
  }

  /** Sets the result to a row of B⁻¹, and keeps what {@link #update} needs. */
  public void solveLeaving(int position, SparseVector result) {
    int slot = pivots.slotOfPosition[position];
    work.hyperSparse = isHyperSparse(0, result);
    work.value[slot] = 1;
    if (work.hyperSparse) {
      work.mark(slot);
    }
    finishTransposed(slot, inverseRow, result);
  }

  private void finishTransposed(int firstSlot, EntryList afterUpper, SparseVector result) {
    upper.solveTransposed(work, firstSlot, afterUpper);
    etas.applyTransposed(work);
    result.clear();
    lower.solveTransposed(work, pivots.rowOfSlot, result);
    result.recordDensity();
  }

  private boolean isHyperSparse(int givenCount, SparseVector result) {
    return result.expectedDensity() < HYPER_SPARSE && givenCount <= HYPER_SPARSE * size;
  }

  /**
   * Replaces the column last passed to {@link #solveLeaving} with the one last passed to {@link
   * #solveEntering}. The pivot is the entering column's solved entry at that position.
   */
  public void update(int position, double pivot) {
    int retired = pivots.slotOfPosition[position];
    double oldDiagonal = 1 / upper.inversePivot[retired];
    etas.append(retired, inverseRow, oldDiagonal);
    pivots.slotOfPosition[position] = upper.slotCount();
    pivots.positionOfSlot[upper.slotCount()] = position;
    upper.replace(retired, spike, oldDiagonal * pivot);
    updateCost += 2.5 * inverseRow.size + 20;
    accumulatedUpdateCost += updateCost;
  }

  /** Estimates the entries that solves have handled, from the non-zeros of their results. */
  public long solveWork(int nonZeros) {
    return nonZeros * (8 + 2 * entries / size);
  }

  public int updateCount() {
    return etas.count();
  }

  /**
   * Returns whether to factor afresh. Updates make each iteration dearer; the mean cost since the
   * last factorisation is least when the latest iteration's extra cost reaches it.
   */
  public boolean isWorn() {
    return etas.count() == updateLimit
        || etas.count() * updateCost > buildCost + accumulatedUpdateCost;
  }
}
