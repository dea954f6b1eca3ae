package org.fuzzyplex.internal.evaluate;

import java.util.List;
import java.util.Map;
import org.fuzzyplex.internal.context.ModelEntry;
import org.fuzzyplex.internal.crisp.CrispProgram;
import org.fuzzyplex.internal.crisp.RowNames;
import org.fuzzyplex.internal.numeric.Rounding;
import org.fuzzyplex.model.Constraint;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.model.Quantity;
import org.fuzzyplex.number.FuzzyNumber;
import org.fuzzyplex.solver.LinearProgram;
import org.fuzzyplex.solver.SparseMatrix;
import org.jspecify.annotations.Nullable;

/**
 * Finds the duals of a model's rows under a reading that may have scaled, split or repeated them.
 * The model is read again with each right side shifted by δ. If only bounds move, by Δb, a row's
 * dual is Σ y·Δb/δ over the crisp rows that are named for it.
 */
public final class MeasuredDuals {
  /** Small enough that a reading which is curved in the right side still shows its slope. */
  private static final double SHIFT = 1e-6;

  private MeasuredDuals() {}

  /**
   * Returns the model with the right side of each row, or both ends of a range, a little higher.
   */
  public static FuzzyModel withShiftedSides(FuzzyModel model) {
    return ModelEntry.replace(
        model,
        entry ->
            entry.isInRow()
                    && entry.side() != ModelEntry.Side.LEFT
                    && entry.variable() == ModelEntry.CONSTANT
                ? entry.quantity().plus(Quantity.of(shift(model.constraints().get(entry.index()))))
                : entry.quantity());
  }

  /** Gives a solution's rows their duals, unless the shift changed more than those rows' bounds. */
  public static void addTo(
      Solution found, FuzzyModel model, CrispProgram read, CrispProgram shifted, double[] prices) {
    if (!sameEntries(read.linear().matrix(), shifted.linear().matrix())) {
      return;
    }
    Map<String, Integer> rowByName = RowNames.places(model);
    double[] duals = new double[model.constraints().size()];
    LinearProgram before = read.linear();
    for (int row = 0; row < before.rowCount(); row++) {
      // Raising a lower bound can only worsen the optimum, so a dual's sign tells which end binds.
      double moved =
          before.sense().sign() * prices[row] > 0
              ? shifted.linear().rowLower(row) - before.rowLower(row)
              : shifted.linear().rowUpper(row) - before.rowUpper(row);
      if (prices[row] != 0 && Math.abs(moved) > 0) {
        Integer owner = longestPrefix(read.rowName(row), rowByName);
        if (owner == null) {
          return;
        }
        duals[owner] +=
            prices[row] * Rounding.significant(moved / shift(model.constraints().get(owner)));
      }
    }
    List<RowValue> rows = found.constraints;
    found.constraints =
        LazyList.of(rows.size(), row -> rows.get(row).withDual(Rounding.tidy(duals[row])));
  }

  /** A power of two, so that adding it to a side rounds as little as can be. */
  private static double shift(Constraint row) {
    FuzzyNumber side = row.upper().or(row::lower).orElseThrow();
    double size = Math.max(1, Math.max(-side.a(), side.d()));
    return Math.scalb(1.0, Math.getExponent(SHIFT * size));
  }

  private static @Nullable Integer longestPrefix(String name, Map<String, Integer> rowByName) {
    for (int end = name.length(); end > 0; end = name.lastIndexOf('.', end - 1)) {
      Integer row = rowByName.get(name.substring(0, end));
      if (row != null) {
        return row;
      }
    }
    return null;
  }

  private static boolean sameEntries(SparseMatrix one, SparseMatrix other) {
    if (one.rowCount() != other.rowCount() || one.columnCount() != other.columnCount()) {
      return false;
    }
    for (int column = 0; column < one.columnCount(); column++) {
      if (one.end(column) != other.end(column)) {
        return false;
      }
      for (int entry = one.start(column); entry < one.end(column); entry++) {
        if (one.row(entry) != other.row(entry) || one.value(entry) != other.value(entry)) {
          return false;
        }
      }
    }
    return true;
  }
}
