package org.fuzzyplex.internal.lp;

import java.util.List;
import org.fuzzyplex.internal.draft.Cursor;
import org.fuzzyplex.internal.draft.ModelDraft;
import org.fuzzyplex.internal.draft.RecordedText;
import org.fuzzyplex.model.Change;
import org.fuzzyplex.model.InputException;
import org.jspecify.annotations.Nullable;

/**
 * Chooses how the names of an LP file end: at a sign, as people type them, or at a space, as Gurobi
 * and SCIP write them. The header decides. Only a file that fails that way, or looks misread, is
 * read a second time in the other.
 */
public final class LpDialects {
  /**
   * One reading of the text.
   *
   * @param line how far it came
   */
  private record Attempt(
      LpReader reader, ModelDraft draft, int line, @Nullable InputException error) {}

  private static final int HEADER_LINES = 3;

  private final RecordedText text;
  private final boolean namedLp;
  private final List<Change> changes;
  private final boolean byTool;

  /** Takes whether the file is named .lp, and so more likely written for other tools. */
  public LpDialects(RecordedText text, boolean namedLp, List<Change> changes) {
    this.text = text;
    this.namedLp = namedLp;
    this.changes = changes;
    byTool = namesItsWriter(text.restart());
  }

  /** Returns what the file says. If both readings fail, the error is that of the further one. */
  public ModelDraft read() {
    Attempt chosen = attempt(byTool);
    if (text.canRestart() && (chosen.error != null || looksMisread(chosen.reader))) {
      Attempt other = attempt(!byTool);
      LpWords words = other.reader.words();
      boolean better = other.error == null || (chosen.error != null && other.line > chosen.line);
      chosen = better && !words.hasSums() && !words.hasProducts() ? other : chosen;
      if (!byTool) {
        chosen.reader.words().warnOfSigns();
      }
    }
    if (chosen.error != null) {
      throw chosen.error;
    }
    chosen.reader.hyphenated().report(namedLp);
    LpSlips.report(chosen.draft);
    return chosen.draft;
  }

  private boolean looksMisread(LpReader reader) {
    return byTool ? reader.words().hasSums() : namedLp && reader.hyphenated().lookLikeNames();
  }

  private Attempt attempt(boolean wordByWord) {
    Cursor cursor = text.restart();
    ModelDraft draft = new ModelDraft(!namedLp && !byTool, changes);
    LpReader reader = new LpReader(cursor, draft, wordByWord, namedLp);
    try {
      reader.read(byTool);
      return new Attempt(reader, draft, cursor.line(), null);
    } catch (InputException refusal) {
      return new Attempt(reader, draft, cursor.line(), refusal);
    }
  }

  /** Returns whether the first comments are those of Gurobi or SCIP. */
  private static boolean namesItsWriter(Cursor cursor) {
    for (int line = 0; line < HEADER_LINES; line++) {
      cursor.skipBlanks();
      int words = cursor.peek() == '\\' ? cursor.afterBlanks(1) : -1;
      if (words > 0
          && (cursor.has(words, "lp format - for model browsing")
              || cursor.has(words, "scip statistics"))) {
        return true;
      }
      // A long line is no header, and moving past it would use up what can be read again.
      int length = 0;
      while (length < LpReader.LONGEST_TITLE && !Cursor.endsLine(cursor.peek(length))) {
        length++;
      }
      if (length == LpReader.LONGEST_TITLE) {
        return false;
      }
      cursor.skipLine();
    }
    return false;
  }
}
