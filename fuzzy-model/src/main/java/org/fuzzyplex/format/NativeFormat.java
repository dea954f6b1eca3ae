package org.fuzzyplex.format;

import java.io.InputStream;
import java.util.List;
import java.util.Locale;
import org.fuzzyplex.internal.draft.Cursor;
import org.fuzzyplex.internal.draft.ModelDraft;
import org.fuzzyplex.internal.draft.Position;
import org.fuzzyplex.internal.draft.RecordedText;
import org.fuzzyplex.internal.io.TextInput;
import org.fuzzyplex.internal.lp.LpDialects;
import org.fuzzyplex.internal.lpsolve.LpSolveReader;
import org.fuzzyplex.internal.mps.MpsReader;
import org.fuzzyplex.model.FuzzyModel;

/**
 * One of the formats that need no further jar. MPS and lp_solve's dialect are recognised by their
 * content.
 */
record NativeFormat(ModelFormat format) implements FormatProvider {
  /** Returns the format that the name ends in, or else the most general one. */
  static NativeFormat forName(String name) {
    return new NativeFormat(ModelFormat.named(name).orElse(ModelFormat.FLP));
  }

  @Override
  public String id() {
    return format.name().toLowerCase(Locale.ROOT);
  }

  @Override
  public List<String> extensions() {
    return List.of("." + id());
  }

  @Override
  public boolean takesChanges() {
    return true;
  }

  @Override
  public FuzzyModel read(InputStream stream, String name, ReadOptions options) {
    RecordedText text =
        new RecordedText(new TextInput(stream, name, options.encoding().orElse(null)));
    Cursor cursor = text.restart();
    Position start = cursor.place();
    cursor.skipBlanks();
    while (cursor.peek() == '\n') {
      cursor.skipLine();
      cursor.skipBlanks();
    }
    if (cursor.peek() == Cursor.END) {
      throw start.error("the file is empty");
    }
    ModelDraft draft = new ModelDraft(format == ModelFormat.FLP, options.changes());
    if (format == ModelFormat.MPS || startsLikeMps(cursor)) {
      text.stopRecording();
      new MpsReader(cursor, draft).read();
    } else if (LpSolveReader.recognises(cursor)) {
      new LpSolveReader(text.restart(), draft).read();
    } else {
      draft = new LpDialects(text, format == ModelFormat.LP, options.changes()).read();
    }
    if (draft.columns().isEmpty() && draft.rows().isEmpty()) {
      throw start.error("the model is empty: it has no objective and no rows");
    }
    return draft.build();
  }

  private static boolean startsLikeMps(Cursor cursor) {
    for (String word : List.of("name", "rows", "objsense")) {
      if (cursor.has(0, word) && cursor.peek(word.length()) <= ' ') {
        return true;
      }
    }
    return cursor.peek() == '*';
  }
}
