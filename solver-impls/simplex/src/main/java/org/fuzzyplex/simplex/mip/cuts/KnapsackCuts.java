package org.fuzzyplex.simplex.mip.cuts;

import static org.fuzzyplex.simplex.engine.Tolerances.CUT_DEPTH;

import org.fuzzyplex.simplex.mip.model.LinearSum;
import org.fuzzyplex.simplex.mip.model.SparseRow;
import org.jspecify.annotations.Nullable;

/** Turns an equation into the deepest cut that rounding or a cover gives. */
final class KnapsackCuts {
  private static final int LARGEST_COVER = 200;
  private static final int WORK_PER_TERM = 30;

  private final Knapsack knapsack;
  private final CutCleaner cleaner;
  private final CutPool pool;
  private long work;

  KnapsackCuts(Variables variables, VariableBounds bounds, CutCleaner cleaner, CutPool pool) {
    knapsack = new Knapsack(variables, bounds);
    this.cleaner = cleaner;
    this.pool = pool;
  }

  /** Separates from sign·equation ≤ 0, where the equation is a sum of a few rows. */
  void separate(LinearSum equation, int sign) {
    separate(equation, sign, false, "mixed-integer rounding");
  }

  /** Rounds an equation whose multipliers were chosen for that, and names the cut's kind. */
  void round(LinearSum equation, String kind) {
    separate(equation, 1, true, kind);
  }

  private void separate(LinearSum equation, int sign, boolean onlyRounding, String roundingKind) {
    work += equation.count();
    if (!knapsack.load(equation, sign, onlyRounding)) {
      return;
    }

    Knapsack.Cut rounding = MixedIntegerRounding.find(knapsack);
    double depth = rounding == null ? 0 : knapsack.depth(rounding);
    SparseRow best = rounding == null ? null : cleaner.clean(knapsack.restore(rounding));
    String kind = roundingKind;
    Knapsack.Cut cover = onlyRounding ? null : coverCut();
    if (cover != null && knapsack.depth(cover) > (best == null ? CUT_DEPTH : depth - CUT_DEPTH)) {
      SparseRow cleaned = cleaner.clean(knapsack.restore(cover));
      if (cleaned != null) {
        best = cleaned;
        kind = knapsack.overflowCount == 0 ? "cover" : "flow cover";
      }
    }
    if (best != null) {
      pool.add(best, kind);
    }
  }

  private Knapsack.@Nullable Cut coverCut() {
    Cover cover = Cover.find(knapsack);
    if (cover == null || cover.members().length > LARGEST_COVER) {
      return null;
    }
    return BinaryCover.suits(knapsack)
        ? BinaryCover.lift(knapsack, cover)
        : MixedCover.lift(knapsack, cover);
  }

  /** Runs a separator that calls this, and returns the work as a deadline counts it. */
  long workOf(Runnable separator) {
    long before = work;
    separator.run();
    return WORK_PER_TERM * (work - before);
  }

  /** Returns a count of the terms that it was given. */
  long work() {
    return work;
  }
}
