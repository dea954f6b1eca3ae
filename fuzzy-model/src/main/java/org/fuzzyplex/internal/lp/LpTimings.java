package org.fuzzyplex.internal.lp;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fuzzyplex.internal.draft.Cursor;
import org.fuzzyplex.internal.draft.DraftColumn;
import org.fuzzyplex.internal.draft.ModelDraft;
import org.fuzzyplex.internal.draft.Position;
import org.fuzzyplex.internal.text.Excerpts;
import org.fuzzyplex.model.InputException;
import org.fuzzyplex.model.Quantity;
import org.fuzzyplex.model.Timing;

/**
 * Reads the Later section.
 *
 * <pre>line = variable {variable} {"after" parameter {parameter}}</pre>
 */
final class LpTimings {
  private static final String AFTER = "after";

  private final Cursor cursor;
  private final LpScanner scanner;
  private final LpProducts products;
  private final ModelDraft draft;

  /** What each variable with an {@code after} has been said to see so far. */
  private final Map<DraftColumn, List<Quantity>> known = new HashMap<>();

  LpTimings(Cursor cursor, LpScanner scanner, LpProducts products, ModelDraft draft) {
    this.cursor = cursor;
    this.scanner = scanner;
    this.products = products;
    this.draft = draft;
  }

  void read() {
    while (!scanner.atSectionEnd()) {
      Position place = cursor.place();
      List<DraftColumn> columns = new ArrayList<>();
      do {
        columns.add(variable());
      } while (hasMore() && !scanner.atWord(AFTER));
      boolean after = scanner.atWord(AFTER);
      List<Quantity> seen = new ArrayList<>();
      while (hasMore()) {
        if (products.atParameter() || !scanner.accept(AFTER)) {
          seen.add(products.parameter());
        }
      }
      for (DraftColumn column : columns) {
        if (after ? column.timing.isLater() : known.containsKey(column)) {
          throw place.error(Excerpts.of(column.name) + " is listed both with and without after");
        }
        try {
          column.timing = after ? timingAfter(column, seen) : Timing.LATER;
        } catch (InputException refusal) {
          throw place.error(refusal);
        }
      }
    }
  }

  private Timing timingAfter(DraftColumn column, List<Quantity> seen) {
    List<Quantity> all = known.computeIfAbsent(column, unused -> new ArrayList<>());
    all.addAll(seen);
    return Timing.after(all);
  }

  private boolean hasMore() {
    cursor.skipBlanks();
    cursor.skip(cursor.peek() == ',' || cursor.peek() == ';' ? 1 : 0);
    return !scanner.skipToLineEnd();
  }

  private DraftColumn variable() {
    int length = scanner.words().nameLength(false);
    if (length == 0) {
      throw scanner.expected("a variable");
    }
    DraftColumn column = draft.requireColumn(LpNames.text(cursor, length), cursor.place());
    column.established = true;
    cursor.skip(length);
    return column;
  }
}
