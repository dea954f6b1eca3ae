package org.fuzzyplex.internal.lp;

import java.util.List;
import org.fuzzyplex.internal.draft.Cursor;
import org.fuzzyplex.internal.text.Decimals;
import org.fuzzyplex.internal.text.Suggestions;

/** Says what to write instead of the common slips in a typed model. Each hint starts with "; ". */
final class LpSyntaxHints {
  static final String BARE_SPREAD = "a number with a spread goes in brackets, such as (10 +- 2)";

  private static final int SHORTEST_GUESS = 4;
  private static final List<String> HEADINGS =
      List.of(
          "Parameters",
          "Maximize",
          "Minimize",
          "Subject To",
          "Bounds",
          "General",
          "Integer",
          "Binary",
          "Fuzzy");

  private LpSyntaxHints() {}

  /** Returns a hint for the unexpected text at the cursor, or "". */
  static String hint(Cursor cursor, boolean lineStart, boolean label) {
    char next = cursor.peek();
    if (cursor.has(0, "//") || cursor.has(0, "/*")) {
      return "; a comment starts with a backslash";
    }
    if (next == '/') {
      return "; write a fraction as a decimal number";
    }
    if (next == '±') {
      return "; " + BARE_SPREAD;
    }
    if (next == '(') {
      return "; brackets hold only a fuzzy number, which goes before its variable";
    }
    if (lineStart) {
      return label ? "" : heading(firstWords(cursor));
    }
    return label || next == ':' ? "; a name with a space goes in double quotes" : "";
  }

  /** Returns a hint if the word may be a misspelt heading, or "". */
  static String heading(String word) {
    if (word.equalsIgnoreCase("parameters")) {
      return "; the Parameters section comes first, before the objective";
    }
    return word.length() < SHORTEST_GUESS ? "" : Suggestions.hint(word, HEADINGS);
  }

  /** Returns the words at the cursor if nothing follows them on their line, or "". */
  static String loneWords(Cursor cursor) {
    String word = firstWords(cursor);
    return Cursor.endsLine(cursor.peek(cursor.afterBlanks(word.length()))) ? word : "";
  }

  private static String firstWords(Cursor cursor) {
    int length = 0;
    while (length < LpSection.LONGEST_WORD
        && (Character.isLetter(cursor.peek(length)) || cursor.peek(length) == ' ')) {
      length++;
    }
    return cursor.subSequence(0, length).strip();
  }

  /** Returns whether +- or +/- follows, as between a number and its spread. */
  static boolean atPlusMinus(Cursor cursor) {
    return cursor.peek() == '+' && Decimals.isMinus(cursor.peek(cursor.peek(1) == '/' ? 2 : 1));
  }
}
