package org.fuzzyplex.internal.format;

import org.fuzzyplex.internal.io.TextInput;
import org.fuzzyplex.model.FuzzyModel;

/** Reads a model in whichever format its text has. */
public final class ModelReader {
  private ModelReader() {}

  /** Reads the text as MPS if it is named so or starts so, and otherwise in a dialect of LP. */
  public static FuzzyModel read(TextInput input, boolean namedMps, boolean namedLp) {
    RecordedText text = new RecordedText(input);
    Cursor cursor = text.restart();
    Place start = cursor.place();
    cursor.skipBlanks();
    while (cursor.peek() == '\n') {
      cursor.skipLine();
      cursor.skipBlanks();
    }
    if (cursor.peek() == Cursor.END) {
      throw start.error("the file is empty");
    }
    boolean mps = namedMps || startsLikeMps(cursor);
    ModelDraft draft = mps ? new ModelDraft() : new LpDialects(text, namedLp).read();
    if (mps) {
      text.stopRecording();
      new MpsReader(cursor, draft).read();
    }
    if (draft.columns().isEmpty() && draft.rows().isEmpty()) {
      throw start.error("the model is empty: it has no objective and no rows");
    }
    FuzzyModel model = draft.build(input.warnings());
    try {
      return mps || draft.listsVariables ? model : PlainLpFolder.fold(model);
    } catch (IllegalArgumentException overflow) {
      throw start.error(overflow);
    }
  }

  private static boolean startsLikeMps(Cursor cursor) {
    for (String word : new String[] {"name", "rows", "objsense"}) {
      if (cursor.has(0, word) && cursor.peek(word.length()) <= ' ') {
        return true;
      }
    }
    return cursor.peek() == '*';
  }
}
