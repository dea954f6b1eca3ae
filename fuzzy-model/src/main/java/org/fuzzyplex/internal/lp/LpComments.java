package org.fuzzyplex.internal.lp;

import org.fuzzyplex.internal.draft.Cursor;
import org.fuzzyplex.internal.draft.DraftRow;
import org.fuzzyplex.internal.draft.ModelDraft;
import org.fuzzyplex.internal.text.Decimals;
import org.fuzzyplex.internal.text.Excerpts;
import org.fuzzyplex.number.FuzzyNumber;

/**
 * The comments of an LP file. A backslash starts one, and so does # before a space or at the start
 * of a line. But other tools let a name start with #, so in their files such a line is part of the
 * model if it looks so.
 */
final class LpComments {
  private static final String CONSTANT_COMMENT = "\\* constant term = ";
  private static final int LONGEST_LOOK = 1000;

  private final Cursor cursor;
  private final ModelDraft draft;
  private final boolean hashMayStartName;
  private int lastLineRead;

  LpComments(Cursor cursor, ModelDraft draft, boolean hashMayStartName) {
    this.cursor = cursor;
    this.draft = draft;
    this.hashMayStartName = hashMayStartName;
  }

  /** Moves past the comment at the cursor, if there is one. */
  void skip(boolean atLineStart, boolean awaitsObjective) {
    boolean comment =
        cursor.peek() == '\\'
            || (cursor.peek() == '#'
                && (cursor.peek(1) <= ' ' || (atLineStart && !isModelLine(awaitsObjective))));
    if (!comment) {
      return;
    }
    if (cursor.has(0, CONSTANT_COMMENT)) {
      takeCommentedConstant();
    }
    while (!Cursor.endsLine(cursor.peek())) {
      cursor.skip(1);
    }
  }

  private boolean isModelLine(boolean awaitsObjective) {
    if (cursor.line() == lastLineRead) {
      return true;
    }
    if (!hashMayStartName || (draft.rows().isEmpty() && !awaitsObjective)) {
      return false;
    }
    int end = 0;
    while (end < LONGEST_LOOK && !Cursor.endsLine(cursor.peek(end)) && cursor.peek(end) != '\\') {
      end++;
    }
    String line = cursor.subSequence(0, end).strip();
    String word = cursor.subSequence(0, Math.min(end, LpWords.wordLength(cursor)));
    boolean labelled = line.startsWith(":", word.length()) && line.length() > word.length() + 1;
    boolean formula =
        word.chars().anyMatch(Character::isLetterOrDigit)
            && !LpPatterns.PROSE.matcher(line).find()
            && (LpPatterns.OPERATOR.matcher(line).find() || (labelled && awaitsObjective));
    if (formula || draft.findColumn(word) != null) {
      lastLineRead = cursor.line();
      draft.warn(
          cursor.place(),
          Excerpts.of(word) + " was read as a name; in a .lp file, a comment has a space after #");
      return true;
    }
    if (line.equals(word)) {
      draft.ruleOutVariable(
          word, cursor.place(), " is a variable, but reads as a comment here; put + before it");
    }
    return false;
  }

  /** GLPK cannot write an objective's constant in this format, and puts it in a comment. */
  private void takeCommentedConstant() {
    int end = CONSTANT_COMMENT.length();
    while (cursor.peek(end) > ' ') {
      end++;
    }
    double constant = Decimals.parse(cursor, CONSTANT_COMMENT.length(), end);
    if (Double.isFinite(constant) && draft.rows().size() == 1) {
      DraftRow objective = draft.rows().get(0);
      if (objective.sense != null) {
        objective.left.plus(FuzzyNumber.crisp(constant));
        draft.warn(cursor.place(), "the constant in this comment was added to the objective");
      }
    }
  }
}
