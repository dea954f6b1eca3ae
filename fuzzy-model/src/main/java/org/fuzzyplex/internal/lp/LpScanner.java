package org.fuzzyplex.internal.lp;

import java.util.Locale;
import org.fuzzyplex.internal.draft.Cursor;
import org.fuzzyplex.internal.draft.ModelDraft;
import org.fuzzyplex.internal.io.RelationSymbols;
import org.fuzzyplex.internal.text.Decimals;
import org.fuzzyplex.internal.text.Excerpts;
import org.fuzzyplex.model.InputException;
import org.fuzzyplex.model.Relation;
import org.jspecify.annotations.Nullable;

/** The spaces, headings, labels and signs of an LP file. */
final class LpScanner {
  /** A section's heading, and the characters that it takes. */
  record Heading(LpSection section, int length) {}

  private final Cursor cursor;
  private final ModelDraft draft;
  private final LpWords words;
  private final LpComments comments;
  private int columnOfLineStart;
  private boolean rowsOpened;
  private boolean awaitsFirstTerm;

  LpScanner(Cursor cursor, ModelDraft draft, LpWords words, LpComments comments) {
    this.cursor = cursor;
    this.draft = draft;
    this.words = words;
    this.comments = comments;
    cursor.skipBlanks();
    columnOfLineStart = cursor.column();
  }

  LpWords words() {
    return words;
  }

  /** Moves to the next token, across lines. */
  void skipSpace() {
    while (skipToLineEnd() && cursor.peek() != Cursor.END) {
      cursor.skipLine();
      cursor.skipBlanks();
      columnOfLineStart = cursor.column();
    }
  }

  /** Moves to the next token on this line, and returns whether there is none. */
  boolean skipToLineEnd() {
    cursor.skipBlanks();
    char next = cursor.peek();
    if (next != '\\' && next != '#') {
      return Cursor.endsLine(next);
    }
    comments.skip(atLineStart(), awaitsFirstTerm);
    return Cursor.endsLine(cursor.peek());
  }

  /** Returns whether the next token is the first on its line. */
  boolean atLineStart() {
    return cursor.column() == columnOfLineStart;
  }

  /** Takes the next token as if it started a line. */
  void allowHeadingHere() {
    columnOfLineStart = cursor.column();
  }

  /** Notes that Subject To has been read. */
  void openRows() {
    rowsOpened = true;
  }

  boolean hasOpenedRows() {
    return rowsOpened;
  }

  /** Until an objective has a term, a word such as max or gen is its label or its variable. */
  void awaitFirstTerm(boolean awaited) {
    awaitsFirstTerm = awaited;
  }

  /** Returns whether the text has ended or a heading follows. */
  boolean atSectionEnd() {
    skipSpace();
    return cursor.peek() == Cursor.END || heading() != null;
  }

  /**
   * Returns the heading at the cursor. It starts a line, and is not used there like a name: a row
   * may be called end, and a variable max.
   */
  @Nullable Heading heading() {
    Heading heading = atLineStart() ? headingWords() : null;
    if (heading == null || isStartOfName(heading)) {
      return null;
    }
    LpSection section = heading.section();
    if (awaitsFirstTerm && section != LpSection.ROWS && section != LpSection.END) {
      return null;
    }
    int after = cursor.afterBlanks(heading.length());
    char next = cursor.peek(after);
    if (section == LpSection.LATER || section == LpSection.REPORT) {
      return rowsOpened && standsAlone(heading, after) ? heading : null;
    }
    boolean opening = draft.rows().isEmpty() && section.isObjective();
    boolean certain = opening || cursor.subSequence(0, heading.length()).indexOf(' ') > 0;
    if (next == ':') {
      char last = cursor.peek(cursor.afterBlanks(after + 1));
      boolean alone = (Cursor.endsLine(last) || last == '\\') && section != LpSection.END;
      return certain || alone ? new Heading(section, after + 1) : null;
    }
    boolean operand =
        next == '+' || next == '*' || Decimals.isMinus(next) || relationLength(after) > 0;
    boolean known = draft.findColumn(cursor.subSequence(0, heading.length())) != null;
    boolean signed = !known && (next == '+' || Decimals.isMinus(next)) && maySign(heading, after);
    return certain || signed || !(operand || (known && cursor.has(after, "free"))) ? heading : null;
  }

  /** These words are not reserved, so they head a section only where they can be nothing else. */
  private boolean standsAlone(Heading heading, int after) {
    String word = cursor.subSequence(0, heading.length());
    char last = cursor.peek(after);
    if (draft.findColumn(word) != null || !(Cursor.endsLine(last) || last == '\\' || last == '#')) {
      return false;
    }
    int next = last == '\n' ? cursor.afterBlanks(after + 1) : after;
    return "+-*".indexOf(cursor.peek(next)) < 0 && relationLength(next) == 0;
  }

  /** Whether the heading's word goes on, as in the label max-stock. */
  private boolean isStartOfName(Heading heading) {
    return words.labelLength() > heading.length()
        || (words.isWordByWord() && words.nameLength(false) > heading.length());
  }

  /** Whether a sign on this heading's line starts its content, as in "s.t. -x + y <= 1". */
  private boolean maySign(Heading heading, int sign) {
    int value = cursor.afterBlanks(sign + 1);
    return switch (heading.section()) {
      case MAXIMIZE, MINIMIZE -> heading.length() > "maximum".length();
      case ROWS -> !rowsOpened;
      case BOUNDS -> !LpNames.starts(cursor.peek(value)) || cursor.has(value, "inf");
      default -> false;
    };
  }

  /**
   * Returns the length of the label at the cursor with its colon, or 0. A label may be a number.
   */
  int labelLength() {
    int name = words.labelLength();
    return name == 0 ? 0 : cursor.afterBlanks(name) + 1;
  }

  /** Reads a row's label, or returns "" if there is none. */
  String label() {
    int name = words.labelLength();
    String label = name == 0 ? "" : LpNames.text(cursor, name);
    cursor.skip(name == 0 ? 0 : cursor.afterBlanks(name) + 1);
    return label;
  }

  /** Reads the "z =" that textbooks put before an objective, or returns "" if there is none. */
  String equatedLabel() {
    int name = LpNames.starts(cursor.peek()) ? LpNames.length(cursor) : 0;
    int sign = cursor.afterBlanks(name);
    if (name == 0 || cursor.peek(sign) != '=' || relationLength(sign) != 1) {
      return "";
    }
    String label = LpNames.text(cursor, name);
    cursor.skip(sign + 1);
    return label;
  }

  /** Reads +1 or −1 for a sign, or returns 0 if there is none. */
  int sign() {
    char next = cursor.peek();
    int sign = next == '+' ? 1 : Decimals.isMinus(next) ? -1 : 0;
    if (next == '→' || (sign < 0 && cursor.peek(1) == '>')) {
      throw cursor.place().error("indicator constraints are not supported");
    }
    cursor.skip(Math.abs(sign));
    return sign;
  }

  /**
   * Reads a relation, or returns null if there is none. As in CPLEX, a strict one is not strict.
   */
  @Nullable Relation relation() {
    int length = relationLength(0);
    if (length == 0) {
      return null;
    }
    String symbol = cursor.subSequence(0, length).replace(" ", "");
    Relation relation = RelationSymbols.parse(symbol);
    if (relation == null) {
      throw expected("<=, >= or =");
    }
    cursor.skip(length);
    if (cursor.peek() == '~' && Cursor.isBlank(cursor.peek(1))) {
      throw cursor
          .place()
          .error("a row that may give ends in its tolerance, as in <= 10 tolerance 2");
    }
    return relation;
  }

  boolean atRelation() {
    return relationLength(0) > 0;
  }

  /** Reads the word if it stands here whole, in either case. */
  boolean accept(String word) {
    boolean found = atWord(word);
    cursor.skip(found ? word.length() : 0);
    return found;
  }

  boolean atWord(String word) {
    return cursor.has(0, word) && words.nameLength(false) == word.length();
  }

  boolean acceptInfinity() {
    if (cursor.peek() == '∞') {
      cursor.skip(1);
      return true;
    }
    return accept("inf") || accept("infinity");
  }

  InputException expected(String what) {
    if (cursor.peek() == Cursor.END || cursor.peek() == '\n') {
      String ending = cursor.peek() == '\n' ? "line" : "file";
      return cursor.place().error("expected " + what + ", but the " + ending + " ends");
    }
    int length = 1;
    while (cursor.peek(length) > ' ' && length < 100) {
      length++;
    }
    String found = Excerpts.quoted(cursor.subSequence(0, length));
    String hint = LpSyntaxHints.hint(cursor, atLineStart(), labelLength() > 0);
    return cursor.place().error("expected " + what + ", but found " + found + hint);
  }

  private int relationLength(int from) {
    char first = cursor.peek(from);
    if (first == '<' || first == '>' || first == '=') {
      int second = cursor.peek(from + 1) == ' ' ? 2 : 1;
      return "<>=".indexOf(cursor.peek(from + second)) >= 0 ? second + 1 : 1;
    }
    return first >= 0x80 && "≤≥≦≧⩽⩾".indexOf(first) >= 0 ? 1 : 0;
  }

  private @Nullable Heading headingWords() {
    int first = afterWord(0);
    if (first == 0 || (LpNames.continues(cursor.peek(first)) && cursor.peek(first) != ';')) {
      return null;
    }
    String word = cursor.subSequence(0, first).toLowerCase(Locale.ROOT);
    int start = cursor.afterBlanks(first);
    int second = afterWord(start);
    String next = cursor.subSequence(start, second).toLowerCase(Locale.ROOT);
    LpSection section = LpSection.named(word + " " + next);
    if (section != null && !LpNames.continues(cursor.peek(second))) {
      return new Heading(section, second);
    }
    section = LpSection.named(word);
    return section == null ? null : new Heading(section, first);
  }

  private int afterWord(int from) {
    if (cursor.has(from, "semi-continuous")) {
      return from + LpSection.LONGEST_WORD;
    }
    int end = from;
    while (end - from < LpSection.LONGEST_WORD
        && (Character.isLetterOrDigit(cursor.peek(end)) || cursor.peek(end) == '.')) {
      end++;
    }
    return end;
  }
}
