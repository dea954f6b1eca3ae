package org.fuzzyplex.internal.format;

import java.util.function.Consumer;
import org.fuzzyplex.model.InputException;
import org.jspecify.annotations.Nullable;

/**
 * Chooses among the dialects of LP text, by reading it in one after another: as people type it,
 * word by word as Gurobi and SCIP write it, and as lp_solve does. Nearly every file needs only one
 * reading. If none succeeds, the error is that of the one that came furthest.
 */
final class LpDialects {
  /**
   * One reading of the text.
   *
   * @param line how far it came
   */
  private record Attempt<R>(R reader, ModelDraft draft, int line, @Nullable InputException error) {
    boolean succeeded() {
      return error == null;
    }
  }

  private static final int HEADER_LINES = 3;

  private final RecordedText text;
  private final boolean namedLp;

  /** Takes whether the file is named .lp, and so more likely written for other tools. */
  LpDialects(RecordedText text, boolean namedLp) {
    this.text = text;
    this.namedLp = namedLp;
  }

  ModelDraft read() {
    Attempt<LpReader> byWords = namesItsWriter() ? cplex(true, namedLp) : null;
    boolean announced = byWords != null;
    if (byWords != null && (!text.canRestart() || isFreeOfSums(byWords))) {
      return finish(byWords);
    }
    Attempt<LpReader> typed = cplex(false, namedLp);
    if (!text.canRestart()
        || (typed.succeeded() && !(namedLp && typed.reader.hyphenated().lookLikeNames()))) {
      return finish(typed);
    }
    byWords = byWords != null ? byWords : cplex(true, namedLp);
    LpWords words = byWords.reader.words();
    boolean plausible = announced || !(words.hasSums() || words.hasProducts());
    if (plausible && byWords.succeeded()) {
      words.warnOfSigns();
      return finish(byWords);
    }
    if (typed.succeeded() || !text.canRestart()) {
      return finish(typed);
    }
    return lastResort(typed, plausible && byWords.line > typed.line ? byWords : typed);
  }

  private ModelDraft lastResort(Attempt<LpReader> typed, Attempt<LpReader> furthest) {
    int hashLine = typed.reader.lastHashLineRead();
    if (hashLine > 0) {
      Attempt<LpReader> commented = cplex(false, false);
      if (commented.succeeded()) {
        commented.draft.warn(
            new Place(text.name(), hashLine, 1),
            "the model cannot be read with this line, so every line that starts with # was taken"
                + " as a comment");
        return finish(commented);
      }
    } else if (!typed.reader.openedRows()) {
      Cursor cursor = text.restart();
      ModelDraft draft = new ModelDraft();
      Attempt<LpSolveReader> lpSolve =
          attempt(new LpSolveReader(cursor, draft), LpSolveReader::read, cursor, draft);
      if (lpSolve.succeeded() || (lpSolve.reader.isRecognised() && lpSolve.line >= furthest.line)) {
        return draftOf(lpSolve);
      }
    }
    return finish(furthest);
  }

  private static boolean isFreeOfSums(Attempt<LpReader> byWords) {
    return byWords.succeeded() && !byWords.reader.words().hasSums();
  }

  /** Returns whether the first comments are those of Gurobi or SCIP. */
  private boolean namesItsWriter() {
    Cursor cursor = text.restart();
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

  private Attempt<LpReader> cplex(boolean wordByWord, boolean hashMayStartName) {
    Cursor cursor = text.restart();
    ModelDraft draft = new ModelDraft();
    LpReader reader = new LpReader(cursor, draft, wordByWord, hashMayStartName);
    return attempt(reader, LpReader::read, cursor, draft);
  }

  private static <R> Attempt<R> attempt(
      R reader, Consumer<R> reading, Cursor cursor, ModelDraft draft) {
    try {
      reading.accept(reader);
      return new Attempt<>(reader, draft, cursor.line(), null);
    } catch (InputException refusal) {
      return new Attempt<>(reader, draft, cursor.line(), refusal);
    }
  }

  private ModelDraft finish(Attempt<LpReader> attempt) {
    ModelDraft draft = draftOf(attempt);
    attempt.reader.hyphenated().report(namedLp);
    LpWarnings.report(draft);
    return draft;
  }

  private static ModelDraft draftOf(Attempt<?> attempt) {
    if (attempt.error != null) {
      throw attempt.error;
    }
    return attempt.draft;
  }
}
