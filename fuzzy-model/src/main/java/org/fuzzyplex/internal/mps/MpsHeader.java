package org.fuzzyplex.internal.mps;

import org.fuzzyplex.internal.draft.Cursor;
import org.fuzzyplex.internal.draft.DraftRow;
import org.fuzzyplex.internal.draft.ModelDraft;
import org.fuzzyplex.internal.draft.Position;
import org.fuzzyplex.number.FuzzyNumber;
import org.fuzzyplex.solver.Sense;
import org.jspecify.annotations.Nullable;

/**
 * What the comments of an MPS file say about its objective. Most tools write the objective's
 * constant as a negated right side. GLPK does not negate it, and lp_solve writes the constant of
 * the objective that it minimises. Both name themselves in a comment above the rows.
 */
final class MpsHeader {
  private final ModelDraft draft;
  private Sense commentedSense = Sense.MINIMIZE;
  private boolean byGlpk;
  private boolean byLpSolve;
  private @Nullable Position maximumStatedAt;

  MpsHeader(ModelDraft draft) {
    this.draft = draft;
  }

  /** Looks at the comment whose star is at the cursor. */
  void comment(Cursor cursor) {
    int text = cursor.afterBlanks(1);
    if (cursor.has(text, "sense:")) {
      boolean maximum = cursor.has(cursor.afterBlanks(text + "sense:".length()), "max");
      commentedSense = maximum ? Sense.MAXIMIZE : Sense.MINIMIZE;
    }
    if (!draft.rows().isEmpty()) {
      return;
    }
    if (cursor.has(text, "format:")) {
      int format = cursor.afterBlanks(text + "format:".length());
      byGlpk |= cursor.has(format, "free mps") || cursor.has(format, "fixed mps");
    }
    byLpSolve |= cursor.has(text, "<meta creator='lp_solve");
    if (cursor.has(text, "<meta origsense='max")) {
      maximumStatedAt = cursor.place();
    }
  }

  /** Gives the objective its sense, and turns its right side into its constant. */
  void complete(DraftRow objective, @Nullable Sense statedSense) {
    objective.sense = statedSense != null ? statedSense : commentedSense;
    boolean minimum = objective.sense == Sense.MINIMIZE;
    boolean asWritten = byGlpk || (byLpSolve && minimum);
    objective.left.plus(asWritten ? objective.bound : objective.bound.negate());
    if (asWritten && !objective.bound.equals(FuzzyNumber.ZERO)) {
      draft.warn(
          objective.place,
          "the header says that %s wrote this file, so the objective's constant is %s, not %s"
              .formatted(byGlpk ? "GLPK" : "lp_solve", objective.bound, objective.bound.negate()));
    }
    if (maximumStatedAt != null && minimum) {
      draft.warn(
          maximumStatedAt,
          "lp_solve wrote a maximum as the minimum of its negative, so the optimum has the"
              + " opposite sign");
    }
  }
}
