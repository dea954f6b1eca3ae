package org.fuzzyplex.internal.lpsolve;

import java.util.Locale;
import org.fuzzyplex.internal.draft.Cursor;
import org.fuzzyplex.internal.draft.Position;
import org.fuzzyplex.internal.io.RelationSymbols;
import org.fuzzyplex.internal.lp.LpNames;
import org.fuzzyplex.internal.text.Decimals;
import org.fuzzyplex.internal.text.Excerpts;
import org.fuzzyplex.model.InputException;
import org.fuzzyplex.model.Relation;
import org.jspecify.annotations.Nullable;

/** The tokens of lp_solve's dialect. Each method first moves past spaces, lines and comments. */
final class LpSolveScanner {
  private static final String PUNCTUATION = "_[]{}/.&#$%~'@^";
  private static final int LONGEST_EXCERPT = 100;

  private final Cursor cursor;

  LpSolveScanner(Cursor cursor) {
    this.cursor = cursor;
  }

  char peek() {
    while (true) {
      cursor.skipBlanks();
      if (cursor.peek() == '\n' || cursor.has(0, "//")) {
        cursor.skipLine();
      } else if (cursor.has(0, "/*")) {
        skipBlockComment();
      } else {
        return cursor.peek();
      }
    }
  }

  Position place() {
    peek();
    return cursor.place();
  }

  boolean accept(char symbol) {
    boolean found = peek() == symbol;
    cursor.skip(found ? 1 : 0);
    return found;
  }

  boolean atName() {
    return Character.isLetter(peek()) || peek() == '_';
  }

  /** Reads a name, or returns "" if there is none. */
  String name() {
    int length = nameLength();
    String name = LpNames.text(cursor, length);
    cursor.skip(length);
    return name;
  }

  /** Reads a label with its colon, or returns "" if there is none. */
  String label() {
    int length = nameLength();
    int colon = cursor.afterBlanks(length);
    if (length == 0 || cursor.peek(colon) != ':') {
      return "";
    }
    String label = LpNames.text(cursor, length);
    cursor.skip(colon + 1);
    return label;
  }

  /** Returns the next word in lower case if a name or its line's end follows it, or else "". */
  String keyword() {
    int length = nameLength();
    char next = cursor.peek(cursor.afterBlanks(length));
    boolean listFollows = Character.isLetter(next) || "_/;\n".indexOf(next) >= 0;
    return listFollows ? cursor.subSequence(0, length).toLowerCase(Locale.ROOT) : "";
  }

  /** Reads a run of signs as +1 or −1, or returns 0 if there is none. */
  int signs() {
    int product = 0;
    while (peek() == '+' || Decimals.isMinus(peek())) {
      product = (product == 0 ? 1 : product) * (peek() == '+' ? 1 : -1);
      cursor.skip(1);
    }
    return product;
  }

  @Nullable Relation relation() {
    if ("<>=≤≥".indexOf(peek()) < 0) {
      return null;
    }
    int length = "<>=".indexOf(cursor.peek(1)) < 0 ? 1 : 2;
    Relation relation = RelationSymbols.parse(cursor.subSequence(0, length));
    if (relation == null) {
      throw expected("<=, >= or =");
    }
    cursor.skip(length);
    return relation;
  }

  /** Reads Inf or Infinity, which is a number only after a sign. */
  boolean acceptInfinity() {
    int length = nameLength();
    String word = cursor.subSequence(0, length);
    boolean found = word.equalsIgnoreCase("inf") || word.equalsIgnoreCase("infinity");
    cursor.skip(found ? length : 0);
    return found;
  }

  InputException expected(String what) {
    String found = "the file ends";
    if (peek() != Cursor.END) {
      int length = 1;
      while (cursor.peek(length) > ' ' && length < LONGEST_EXCERPT) {
        length++;
      }
      found = "found " + Excerpts.quoted(cursor.subSequence(0, length));
    }
    return place().error("expected " + what + " in lp_solve's dialect, but " + found);
  }

  private int nameLength() {
    int length = atName() ? 1 : 0;
    while (length > 0 && continuesName(length)) {
      length++;
    }
    return length;
  }

  private boolean continuesName(int index) {
    char next = cursor.peek(index);
    return (Character.isLetterOrDigit(next) || PUNCTUATION.indexOf(next) >= 0)
        && !cursor.has(index, "/*")
        && !cursor.has(index, "//");
  }

  private void skipBlockComment() {
    Position start = cursor.place();
    cursor.skip(2);
    while (!cursor.has(0, "*/")) {
      switch (cursor.peek()) {
        case Cursor.END -> throw start.error("this comment is not closed");
        case '\n' -> cursor.skipLine();
        default -> cursor.skip(1);
      }
    }
    cursor.skip(2);
  }
}
