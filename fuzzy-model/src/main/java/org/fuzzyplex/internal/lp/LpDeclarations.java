package org.fuzzyplex.internal.lp;

import java.util.Collection;
import java.util.List;
import org.fuzzyplex.internal.draft.Cursor;
import org.fuzzyplex.internal.draft.DraftColumn;
import org.fuzzyplex.internal.draft.ModelDraft;
import org.fuzzyplex.internal.draft.Position;
import org.fuzzyplex.internal.io.RelationSymbols;
import org.fuzzyplex.internal.text.Excerpts;
import org.fuzzyplex.internal.text.VariableWarnings;
import org.fuzzyplex.model.Relation;

/** Reads the sections of an LP file that are about variables: bounds, and lists of names. */
final class LpDeclarations {
  private final Cursor cursor;
  private final LpScanner scanner;
  private final LpNumbers numbers;
  private final ModelDraft draft;

  LpDeclarations(Cursor cursor, LpScanner scanner, LpNumbers numbers, ModelDraft draft) {
    this.cursor = cursor;
    this.scanner = scanner;
    this.numbers = numbers;
    this.draft = draft;
  }

  /** Reads {@code x free}, {@code x <= 4}, {@code 1 <= x} or {@code 1 <= x <= 4}. */
  void bound() {
    scanner.label();
    cursor.skipBlanks();
    boolean valueFirst =
        !scanner.words().atName(false) || scanner.atWord("inf") || scanner.atWord("infinity");
    if (!valueFirst) {
      DraftColumn column = variable(true);
      scanner.skipSpace();
      if (scanner.accept("free")) {
        column.setBounds(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
      } else {
        limit(column, relation(), value());
      }
    } else {
      double value = value();
      Relation relation = relation();
      DraftColumn column = variable(true);
      limit(column, RelationSymbols.mirrored(relation), value);
      scanner.skipSpace();
      if (scanner.atRelation()) {
        Position place = cursor.place();
        if (relation() != relation || relation == Relation.EQUAL) {
          throw place.error("two bounds on one line need <= twice or >= twice");
        }
        limit(column, relation, value());
      }
    }
    skipSeparator();
  }

  /** Reads the names of a General, Binary, Fuzzy or Variables section. */
  void list(LpSection section) {
    while (!scanner.atSectionEnd() || atVariableNamedLikeHeading()) {
      DraftColumn column = variable(section != LpSection.VARIABLES);
      column.integer |= section == LpSection.GENERAL;
      column.binary |= section == LpSection.BINARY;
      column.fuzzy |= section == LpSection.FUZZY;
      column.listed |= section == LpSection.VARIABLES;
      skipSeparator();
    }
  }

  /**
   * Tools list one name to a line, so a variable called bin or gen looks like a heading. A file
   * that has quoted the name would do so again.
   */
  private boolean atVariableNamedLikeHeading() {
    DraftColumn column = draft.findColumn(LpNames.text(cursor, LpNames.length(cursor)));
    if (column == null || column.quoted || column.integer || column.binary || column.fuzzy) {
      return false;
    }
    if (cursor.column() == 1) {
      draft.slip(
          cursor.place(),
          column.name
              + " reads as the variable here, and not as a heading; indent it, or put the"
              + " variable's name in double quotes");
    }
    return true;
  }

  private DraftColumn variable(boolean expectedInRows) {
    int length = scanner.words().nameLength(false);
    if (length == 0) {
      throw scanner.expected("a variable");
    }
    String name = LpNames.text(cursor, length);
    int comma = name.indexOf(',');
    if (draft.findColumn(name) == null
        && cursor.peek() != '"'
        && comma > 0
        && draft.findColumn(name.substring(0, comma)) != null) {
      length = cursor.subSequence(0, length).indexOf(',');
      name = name.substring(0, comma);
    }
    DraftColumn column = draft.findColumn(name);
    if (column == null) {
      if (name.equals("Scenario") && cursor.column() == 1 && expectedInRows) {
        throw cursor.place().error("scenarios are not supported");
      }
      if (expectedInRows && !draft.rows().isEmpty()) {
        Collection<String> candidates = draft.listsWarnings() ? draft.columnNames() : List.of();
        draft.slip(cursor.place(), VariableWarnings.unused(name, candidates));
      }
      column = draft.addColumn(name, cursor.place());
    }
    column.place = cursor.place();
    column.established = true;
    column.quoted |= cursor.peek() == '"';
    scanner.words().note(column, length, false);
    cursor.skip(length);
    return column;
  }

  private Relation relation() {
    cursor.skipBlanks();
    Relation relation = scanner.relation();
    if (relation == null && cursor.peek() == ',') {
      throw cursor.place().error(LpSlips.ONE_ROW_EACH);
    }
    if (relation == null) {
      throw scanner.expected("<=, >=, = or free, since a bound is on one bare variable");
    }
    scanner.skipSpace();
    return relation;
  }

  private double value() {
    int sign = scanner.sign() < 0 ? -1 : 1;
    cursor.skipBlanks();
    if (scanner.acceptInfinity()) {
      return sign * Double.POSITIVE_INFINITY;
    }
    if (numbers.atLiteral()) {
      throw cursor.place().error("bounds are crisp; write a fuzzy limit as a row");
    }
    if (!numbers.atCrisp()) {
      throw scanner.expected("a number");
    }
    return sign * numbers.crisp();
  }

  private void skipSeparator() {
    cursor.skipBlanks();
    cursor.skip(cursor.peek() == ',' || cursor.peek() == ';' ? 1 : 0);
  }

  private void limit(DraftColumn column, Relation relation, double value) {
    boolean loosensLower =
        relation != Relation.AT_MOST && column.lowerGiven && value < column.lower;
    if (loosensLower || (relation != Relation.AT_LEAST && value > column.upper)) {
      draft.slip(column.place, "this bound replaces a tighter one on " + Excerpts.of(column.name));
    }
    if (relation != Relation.AT_MOST) {
      column.setLower(value);
    }
    if (relation != Relation.AT_LEAST) {
      column.setUpper(value);
    }
  }
}
