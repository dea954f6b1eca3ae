package org.fuzzyplex.mathprog.internal.program;

import java.util.List;
import org.fuzzyplex.internal.text.Phrases;
import org.fuzzyplex.mathprog.internal.eval.Budget;
import org.fuzzyplex.mathprog.internal.eval.Cursor;
import org.fuzzyplex.mathprog.internal.eval.Evaluation;
import org.fuzzyplex.mathprog.internal.eval.RowFamily;
import org.fuzzyplex.mathprog.internal.eval.Site;
import org.fuzzyplex.mathprog.internal.eval.Terms;
import org.fuzzyplex.mathprog.internal.eval.VariableColumns;
import org.fuzzyplex.mathprog.internal.source.ModelLimits;
import org.fuzzyplex.mathprog.internal.source.Place;
import org.fuzzyplex.mathprog.internal.tree.Entity;
import org.fuzzyplex.mathprog.internal.value.Amount;

/**
 * Refuses a program that is past the limit on its size before it can fill the heap. Once the rows
 * so far take much memory, all rows are evaluated once more and only counted.
 */
final class ProgramSize {
  /** So much may be generated before the count. It leaves most of a 256 MiB heap free. */
  private static final long UNCOUNTED_BYTES = 100_000_000;

  /** A fuzzy term takes about as much time and memory as so many crisp ones. */
  private static final long FUZZY_WEIGHT = 5;

  private final Evaluation evaluation;
  private final Budget budget;
  private final List<Entity> families;
  private final long stepsAtStart;
  private long bytes;
  private boolean taken;

  /** Takes the model's constraints and objectives, before any has been evaluated. */
  ProgramSize(Evaluation evaluation, Budget budget, List<Entity> families) {
    this.evaluation = evaluation;
    this.budget = budget;
    this.families = families;
    stepsAtStart = budget.steps();
  }

  /** Notes the memory that a new part of the program takes. */
  void grow(long count) {
    bytes += count;
    if (bytes > UNCOUNTED_BYTES && !taken) {
      taken = true;
      long steps = budget.steps();
      budget.rewindTo(stepsAtStart);
      new Count().all();
      budget.rewindTo(steps);
    }
  }

  private final class Count implements Terms {
    private long size;
    private Place place = families.get(0).place();

    void all() {
      for (Entity entity : families) {
        place = entity.place();
        RowFamily family = new RowFamily(evaluation, entity);
        int[] frame = family.newFrame();
        for (Cursor rows = family.open(frame); rows.next(); ) {
          count(1);
          family.addLeft(this, frame);
          family.addRight(this, frame);
        }
      }
    }

    @Override
    public void add(
        Amount coefficient, VariableColumns variable, int[] frame, int offset, Site site) {
      count(coefficient.isCrisp() ? 1 : FUZZY_WEIGHT * coefficient.parts());
    }

    @Override
    public void add(Amount constant) {
      count(constant.isCrisp() ? 0 : FUZZY_WEIGHT * constant.parts());
    }

    private void count(long entries) {
      size += entries;
      if (size > ModelLimits.ROWS_AND_TERMS) {
        throw place.error(
            "the program is larger than the limit of "
                + Phrases.count(ModelLimits.ROWS_AND_TERMS, "row")
                + " and terms");
      }
    }
  }
}
