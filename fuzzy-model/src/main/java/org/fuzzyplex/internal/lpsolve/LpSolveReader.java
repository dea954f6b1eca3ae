package org.fuzzyplex.internal.lpsolve;

import java.util.Locale;
import java.util.function.Consumer;
import org.fuzzyplex.internal.draft.Cursor;
import org.fuzzyplex.internal.draft.DraftColumn;
import org.fuzzyplex.internal.draft.DraftRow;
import org.fuzzyplex.internal.draft.ModelDraft;
import org.fuzzyplex.internal.draft.Position;
import org.fuzzyplex.internal.io.RelationSymbols;
import org.fuzzyplex.internal.lp.LpNumbers;
import org.fuzzyplex.internal.lp.LpSection;
import org.fuzzyplex.internal.text.Excerpts;
import org.fuzzyplex.internal.text.Suggestions;
import org.fuzzyplex.model.Relation;
import org.fuzzyplex.number.FuzzyNumber;
import org.fuzzyplex.solver.Sense;
import org.jspecify.annotations.Nullable;

/**
 * Reads the linear part of lp_solve's own dialect, in which every statement ends with a semicolon.
 *
 * <pre>
 * model       = ("max" | "min") ":" [side] ";" {(relation | declaration) ";"}
 * relation    = [label] side sign side [sign side] | label sign side
 * declaration = ("int" | "bin" | "free") name {[","] name}
 * </pre>
 *
 * <p>A relation with no label and one term is a bound. One with no left side gives an earlier row
 * its other limit.
 */
public final class LpSolveReader {
  private final ModelDraft draft;
  private final LpSolveScanner scanner;
  private final LpNumbers numbers;

  public LpSolveReader(Cursor cursor, ModelDraft draft) {
    this.draft = draft;
    scanner = new LpSolveScanner(cursor);
    numbers = new LpNumbers(cursor, draft);
    draft.nameRowsLike("R");
  }

  /**
   * Returns whether the text is in this dialect: it starts with a comment that only this one has,
   * or a semicolon ends its first statement, and no heading of the other dialect stands around it.
   */
  public static boolean recognises(Cursor cursor) {
    if (cursor.has(0, "/*") || cursor.has(0, "//")) {
      return true;
    }
    LpSection opening = firstWord(cursor);
    if (startsSection(cursor)
        || (opening != null && cursor.peek(cursor.afterBlanks(wordLength(cursor))) != ':')) {
      return false;
    }
    while (cursor.peek() != ';') {
      if (cursor.peek() == Cursor.END || "\\<>=\"".indexOf(cursor.peek()) >= 0) {
        return false;
      }
      if (cursor.peek() != '\n') {
        cursor.skip(1);
      } else if (startsSection(cursor)) {
        return false;
      }
    }
    cursor.skip(1);
    return !startsSection(cursor);
  }

  /** Moves to the next word, and returns whether it opens the rows, or ends the other dialect. */
  private static boolean startsSection(Cursor cursor) {
    for (cursor.skipBlanks(); cursor.peek() == '\n'; cursor.skipBlanks()) {
      cursor.skipLine();
    }
    LpSection section = firstWord(cursor);
    int after = cursor.afterBlanks(wordLength(cursor));
    boolean label =
        cursor.peek(after) == ':' && !Cursor.endsLine(cursor.peek(cursor.afterBlanks(after + 1)));
    return cursor.has(0, "subject to")
        || cursor.has(0, "such that")
        || cursor.peek() == '\\'
        || cursor.peek() == '#'
        || (!label
            && (section == LpSection.ROWS
                || section == LpSection.BOUNDS
                || section == LpSection.END));
  }

  private static @Nullable LpSection firstWord(Cursor cursor) {
    return LpSection.named(cursor.subSequence(0, wordLength(cursor)).toLowerCase(Locale.ROOT));
  }

  private static int wordLength(Cursor cursor) {
    int length = 0;
    while (Character.isLetterOrDigit(cursor.peek(length))
        || "._".indexOf(cursor.peek(length)) >= 0) {
      length++;
    }
    return length;
  }

  public void read() {
    Position place = scanner.place();
    try {
      objective();
      while (scanner.peek() != Cursor.END) {
        place = scanner.place();
        switch (scanner.keyword()) {
          case "int", "integer" -> declare(LpSolveReader::makeInteger);
          case "bin", "binary" -> declare(this::makeBinary);
          case "free" -> declare(this::makeFree);
          case "sec", "sin" -> throw place.error("semi-continuous variables are not supported");
          case "sos", "sos1", "sos2" ->
              throw place.error("special ordered sets (SOS) are not supported");
          default -> relation(place);
        }
        expectSemicolon();
      }
    } catch (IllegalArgumentException overflow) {
      throw place.error(overflow);
    }
  }

  private void objective() {
    Position place = scanner.place();
    String label = scanner.label().toLowerCase(Locale.ROOT);
    LpSection section = LpSection.named(label);

    DraftRow objective = draft.addRow("", place);
    LpSolveSide side = side();
    expectSemicolon();

    if (section == null || !section.isObjective()) {
      throw place.error(
          "start the objective with max: or min:, since versions of lp_solve differ without one");
    }
    objective.left = side.sum();
    objective.sense = section == LpSection.MAXIMIZE ? Sense.MAXIMIZE : Sense.MINIMIZE;
  }

  private void relation(Position place) {
    String label = scanner.label();
    LpSolveSide first = side();
    Relation relation = scanner.relation();
    if (relation == null) {
      throw scanner.expected("<=, >= or =");
    }
    LpSolveSide second = filledSide();
    Relation further = scanner.relation();
    if (first.empty && further == null && second.terms.isEmpty()) {
      addLimit(label, relation, second.constant, place);
    } else if (further != null) {
      LpSolveSide third = filledSide();
      if (further != relation || relation == Relation.EQUAL) {
        throw place.error("a range needs <= twice or >= twice");
      }
      if (first.empty || !first.terms.isEmpty() || !third.terms.isEmpty()) {
        throw place.error("a range has its variables in the middle, and a number at each end");
      }
      DraftRow row =
          limit(label, second, RelationSymbols.mirrored(relation), first.constant, place);
      if (row == null) {
        limit(label, second, relation, third.constant, place);
      } else {
        widen(row, relation, third.constant, place);
      }
    } else if (first.empty) {
      throw place.error("this relation has no left side");
    } else if (second.terms.isEmpty()) {
      limit(label, first, relation, second.constant, place);
    } else if (first.terms.isEmpty()) {
      limit(label, second, RelationSymbols.mirrored(relation), first.constant, place);
    } else {
      addRow(label, first, relation, place).right = second.sum();
    }
  }

  /** Limits a side by a constant. Returns the row that does so, or null if a bound does. */
  private @Nullable DraftRow limit(
      String label, LpSolveSide side, Relation relation, FuzzyNumber limit, Position place) {
    FuzzyNumber factor =
        side.terms.size() == 1 ? side.terms.get(0).coefficient() : FuzzyNumber.ZERO;
    FuzzyNumber rest = limit.minus(side.constant);
    if (!label.isEmpty() || !factor.isCrisp() || factor.a() == 0 || !rest.isCrisp()) {
      DraftRow row = addRow(label, side, relation, place);
      row.bound = limit;
      return row;
    }
    boolean infinite = Math.abs(rest.a()) >= ModelDraft.INFINITE;
    double value = (infinite ? rest.a() * Double.POSITIVE_INFINITY : rest.a()) / factor.a() + 0.0;
    DraftColumn column = side.terms.get(0).column();
    column.place = place;
    tighten(column, factor.a() < 0 ? RelationSymbols.mirrored(relation) : relation, value);
    return null;
  }

  private void tighten(DraftColumn column, Relation relation, double value) {
    boolean lowerStays = relation != Relation.AT_MOST && column.lowerGiven && value < column.lower;
    boolean upperStays = relation != Relation.AT_LEAST && value > column.upper;
    if (lowerStays || upperStays) {
      draft.warn(column.place, Excerpts.of(column.name) + " keeps its earlier, tighter bound");
    }
    if (relation != Relation.AT_MOST && !lowerStays) {
      column.setLower(value);
    }
    if (relation != Relation.AT_LEAST && !upperStays) {
      column.setUpper(value);
    }
  }

  private DraftRow addRow(String label, LpSolveSide left, Relation relation, Position place) {
    DraftRow row = draft.addRow(label, place);
    row.left = left.sum();
    row.relation = relation;
    return row;
  }

  private void addLimit(String label, Relation relation, FuzzyNumber limit, Position place) {
    DraftRow row = draft.findRow(label);
    if (row == null && label.matches("R[1-9][0-9]{0,8}")) {
      int number = Integer.parseInt(label.substring(1));
      row = number < draft.rows().size() ? draft.rows().get(number) : null;
    }
    if (row == null) {
      throw place.error("this relation has no left side, and names no earlier row");
    }
    widen(row, relation, limit, place);
  }

  private static void widen(DraftRow row, Relation relation, FuzzyNumber limit, Position place) {
    if (relation == Relation.EQUAL
        || row.relation != RelationSymbols.mirrored(relation)
        || row.right != null) {
      throw place.error("a further limit is for the open side of a row with a constant right side");
    }
    row.floor = relation == Relation.AT_LEAST ? limit : row.bound;
    row.bound = relation == Relation.AT_LEAST ? row.bound : limit;
    row.relation = Relation.RANGE;
  }

  private void declare(Consumer<DraftColumn> kind) {
    scanner.name();
    while (scanner.atName()) {
      Position place = scanner.place();
      String name = scanner.name();
      DraftColumn column = draft.findColumn(name);
      if (column == null) {
        String hint = draft.listsWarnings() ? Suggestions.hint(name, draft.columnNames()) : "";
        draft.slip(place, Excerpts.of(name) + " is in no objective or row" + hint);
      } else {
        column.place = place;
        kind.accept(column);
      }
      scanner.accept(',');
    }
  }

  private static void makeInteger(DraftColumn column) {
    column.integer = true;
  }

  private void makeBinary(DraftColumn column) {
    replaceBounds(column, 0, 1);
    column.integer = true;
  }

  private void makeFree(DraftColumn column) {
    replaceBounds(column, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
  }

  private void replaceBounds(DraftColumn column, double lower, double upper) {
    if ((column.lowerGiven && column.lower > lower) || column.upper < upper) {
      draft.slip(column.place, "this replaces the tighter bounds of " + Excerpts.of(column.name));
    }
    column.setBounds(lower, upper);
  }

  private LpSolveSide side() {
    return LpSolveSide.read(scanner, numbers, draft);
  }

  private LpSolveSide filledSide() {
    LpSolveSide side = side();
    if (side.empty) {
      throw scanner.expected("a right side");
    }
    return side;
  }

  private void expectSemicolon() {
    if (!scanner.accept(';')) {
      throw scanner.expected("a semicolon");
    }
  }
}
