package org.fuzzyplex.internal.lp;

import com.google.common.base.CharMatcher;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.fuzzyplex.internal.draft.Cursor;
import org.fuzzyplex.internal.draft.DraftColumn;
import org.fuzzyplex.internal.draft.ModelDraft;
import org.fuzzyplex.internal.draft.Position;
import org.fuzzyplex.internal.text.Decimals;
import org.fuzzyplex.internal.text.Excerpts;

/**
 * Finds where a label or a variable's name ends. People type 3x-2y, so a name ends at a sign. But
 * Gurobi and SCIP put spaces round every sign, and write any name as it is: lane_1-2, (a,b)_mix or
 * w=3. Their files are read word by word, and a name that only this finds is called irregular.
 */
final class LpWords {
  private static final int LONGEST_WORD = 1024;
  private static final CharMatcher SIGNS = CharMatcher.anyOf("+-=");
  private static final CharMatcher DIGITS = CharMatcher.anyOf("0123456789.,;");

  private final Cursor cursor;
  private final ModelDraft draft;
  private final boolean wordByWord;
  private final Map<String, Position> irregular = new LinkedHashMap<>();
  private final Set<String> afterCoefficient = new HashSet<>();

  LpWords(Cursor cursor, ModelDraft draft, boolean wordByWord) {
    this.cursor = cursor;
    this.draft = draft;
    this.wordByWord = wordByWord;
  }

  boolean isWordByWord() {
    return wordByWord;
  }

  /**
   * Returns the length of the variable's name at the cursor, or 0 if there is none.
   *
   * @param right whether this is a right side, where no tool introduces a variable
   */
  int nameLength(boolean right) {
    int regular = LpNames.starts(cursor.peek()) ? LpNames.length(cursor) : 0;
    int word = wordByWord && cursor.peek() != '"' ? wordLength(cursor) : 0;
    if (word <= regular) {
      return regular;
    }
    if (draft.findColumn(LpNames.text(cursor, word)) != null) {
      return word;
    }
    boolean number =
        regular == 0
            && (!Double.isNaN(Decimals.parse(cursor.subSequence(0, word).replace(',', '.')))
                || (termFollows(cursor, word) && !cursor.has(cursor.afterBlanks(word), "free")));
    return right || number ? regular : word;
  }

  /** Returns whether a name starts at the cursor; this does not look for its end if it need not. */
  boolean atName(boolean right) {
    return LpNames.starts(cursor.peek()) || (wordByWord && nameLength(right) > 0);
  }

  /** Notes the variable at the cursor, whose name has that length. */
  void note(DraftColumn column, int length, boolean followsCoefficient) {
    if (wordByWord && !(LpNames.starts(cursor.peek()) && LpNames.length(cursor) >= length)) {
      irregular.putIfAbsent(column.name, cursor.place());
      if (followsCoefficient) {
        afterCoefficient.add(column.name);
      }
    }
  }

  /** Returns the length of the label at the cursor without its colon, or 0. It may be a number. */
  int labelLength() {
    int regular = LpNames.continues(cursor.peek()) ? LpNames.length(cursor) : 0;
    int colon = cursor.afterBlanks(regular);
    int label = regular > 0 && cursor.peek(colon) == ':' ? regular : 0;
    boolean whole = cursor.peek(regular) <= ' ' || (label > 0 && cursor.peek(colon + 1) <= ' ');
    if (whole || cursor.peek() == '"') {
      return label;
    }
    int word = wordByWord ? lengthBeforeLastColon() : 0;
    word = word > 0 ? word : wordLength(cursor);
    if (word <= regular || cursor.peek(cursor.afterBlanks(word)) != ':') {
      return label;
    }
    Pattern rowThenLabel =
        wordByWord ? LpPatterns.INEQUALITY_THEN_LABEL : LpPatterns.ROW_THEN_LABEL;
    return rowThenLabel.matcher(cursor.subSequence(0, word)).find() ? label : word;
  }

  /** Returns whether a name spells a sum of the file's other variables, as x-2y may. */
  boolean hasSums() {
    return irregular.keySet().stream().anyMatch(name -> isSum(name) && !isDeclared(name));
  }

  /** Returns whether a name may be a coefficient and its variable, as 3x may. */
  boolean hasProducts() {
    return irregular.keySet().stream()
        .filter(name -> !afterCoefficient.contains(name) && !isDeclared(name))
        .anyMatch(name -> LpPatterns.COEFFICIENT.matcher(name).lookingAt());
  }

  void warnOfSigns() {
    List<String> signed = irregular.keySet().stream().filter(SIGNS::matchesAnyOf).toList();
    if (!signed.isEmpty()) {
      draft.warn(
          irregular.getOrDefault(signed.get(0), cursor.place()),
          Excerpts.list(signed)
              + (signed.size() == 1 ? " was read as one name" : " were each read as one name")
              + "; a sign that is meant as arithmetic needs spaces round it in this file");
    }
  }

  /**
   * Returns the parts of a word between the signs that lie outside brackets. Each has lost its
   * coefficient, so a constant is empty.
   */
  static List<String> operands(String word) {
    return LpPatterns.OPERANDS.splitToStream(word).map(DIGITS::trimLeadingFrom).toList();
  }

  /**
   * Returns how many characters the word at the cursor takes, or 0 if it can be no name. Between
   * brackets a word may hold almost anything, as in flow[A->B,08:00].
   */
  static int wordLength(Cursor cursor) {
    int depth = 0;
    int length = 0;
    for (; length < LONGEST_WORD; length++) {
      char next = cursor.peek(length);
      depth += next == '(' || next == '[' ? 1 : next == ')' || next == ']' ? -1 : 0;
      if (!(depth > 0 ? continuesSubscript(cursor, length) : continuesWord(cursor, length))) {
        break;
      }
    }
    boolean separated = length > 0 && ",;".indexOf(cursor.peek(length - 1)) >= 0;
    return depth != 0 || length == LONGEST_WORD ? 0 : separated ? length - 1 : length;
  }

  /** Returns whether more than a sign, a relation or a comment follows on the line. */
  static boolean termFollows(Cursor cursor, int from) {
    char next = cursor.peek(cursor.afterBlanks(from));
    return !Cursor.endsLine(next) && "+-<>=\\;,#≤≥".indexOf(next) < 0;
  }

  private static boolean continuesWord(Cursor cursor, int index) {
    char next = cursor.peek(index);
    return LpNames.continues(next)
        || (index > 0 && (SIGNS.matches(next) || (next == '>' && cursor.peek(index - 1) == '-')));
  }

  private static boolean continuesSubscript(Cursor cursor, int index) {
    char next = cursor.peek(index);
    return next == ' '
        ? cursor.peek(index - 1) == ',' && LpNames.starts(cursor.peek())
        : next > ' ' && "\\*^".indexOf(next) < 0;
  }

  private int lengthBeforeLastColon() {
    int length = 0;
    while (length < LONGEST_WORD && cursor.peek(length) > ' ' && cursor.peek(length) != '\\') {
      length++;
    }
    return length > 1 && cursor.peek(length - 1) == ':' ? length - 1 : 0;
  }

  private boolean isSum(String name) {
    boolean grouped = name.startsWith("(") && name.endsWith(")");
    return operands(grouped ? name.substring(1, name.length() - 1) : name).stream()
        .allMatch(part -> part.isEmpty() || (!part.equals(name) && draft.findColumn(part) != null));
  }

  /** No arithmetic stands among the bounds or in a list of names. */
  private boolean isDeclared(String name) {
    DraftColumn column = draft.findColumn(name);
    return column != null && column.uses > 0 && column.isDeclared();
  }
}
