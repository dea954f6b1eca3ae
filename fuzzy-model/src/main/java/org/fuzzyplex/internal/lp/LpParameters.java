package org.fuzzyplex.internal.lp;

import org.fuzzyplex.internal.draft.Cursor;
import org.fuzzyplex.internal.draft.ModelDraft;
import org.fuzzyplex.internal.draft.Position;
import org.fuzzyplex.internal.text.Excerpts;
import org.fuzzyplex.model.InputException;
import org.fuzzyplex.model.Parameter;
import org.fuzzyplex.model.Quantity;

/**
 * Reads the Parameters section. Its heading is one only at the top of a file, so elsewhere the word
 * is free to name a row or a variable.
 *
 * <pre>definition = name "=" sum</pre>
 */
final class LpParameters {
  private static final String HEADING = "parameters";

  private final Cursor cursor;
  private final LpScanner scanner;
  private final LpProducts products;
  private final ModelDraft draft;

  LpParameters(Cursor cursor, LpScanner scanner, LpProducts products, ModelDraft draft) {
    this.cursor = cursor;
    this.scanner = scanner;
    this.products = products;
    this.draft = draft;
  }

  /** Returns whether the heading stands alone on its line; with more words it is a title. */
  boolean atHeading() {
    if (!cursor.has(0, HEADING)) {
      return false;
    }
    char next = cursor.peek(cursor.afterBlanks(headingLength()));
    return Cursor.endsLine(next) || next == '\\' || next == '#';
  }

  void read() {
    Position heading = cursor.place();
    cursor.skip(headingLength());
    if (scanner.atSectionEnd() && !atDefinition()) {
      draft.warn(heading, LpSlips.TITLE);
    }
    while (atDefinition() || !scanner.atSectionEnd()) {
      definition();
      scanner.skipSpace();
    }
  }

  void reportUnused() {
    products.reportUnused(draft);
  }

  private int headingLength() {
    int colon = cursor.afterBlanks(HEADING.length());
    return cursor.peek(colon) == ':' ? colon + 1 : HEADING.length();
  }

  private boolean atDefinition() {
    return LpNames.starts(cursor.peek())
        && cursor.peek(cursor.afterBlanks(LpNames.length(cursor))) == '=';
  }

  private void definition() {
    Position place = cursor.place();
    String name = scanner.equatedLabel();
    if (name.isEmpty()) {
      throw scanner.expected("a parameter such as price = (8, 10, 14), or the objective");
    }
    Quantity written = products.sum();
    endDefinition(name);
    Quantity quantity;
    try {
      Quantity sum = draft.changed(name, written);
      quantity = sum.parameterCount() == 0 ? Parameter.of(name, sum.value()) : sum.named(name);
    } catch (IllegalArgumentException | InputException refusal) {
      throw place.error(refusal);
    }
    products.define(name, quantity, place);
    draft.ruleOutVariable(name, place, " is a parameter, so it can have no bounds and no kind");
    if (quantity instanceof Parameter parameter) {
      draft.addParameter(parameter);
    }
  }

  private void endDefinition(String name) {
    if (cursor.peek() == ';' || cursor.peek() == ',') {
      cursor.skip(1);
    } else if (!scanner.skipToLineEnd()) {
      throw scanner.expected("the end of the line after the value of " + Excerpts.of(name));
    }
  }
}
