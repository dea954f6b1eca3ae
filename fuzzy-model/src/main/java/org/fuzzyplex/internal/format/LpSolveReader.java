package org.fuzzyplex.internal.format;

import java.util.Locale;
import java.util.function.Consumer;
import org.fuzzyplex.internal.io.RelationSymbols;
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
final class LpSolveReader {
  private final ModelDraft draft;
  private final LpSolveScanner scanner;
  private final LpNumbers numbers;
  private boolean recognised;

  LpSolveReader(Cursor cursor, ModelDraft draft) {
    this.draft = draft;
    scanner = new LpSolveScanner(cursor);
    numbers = new LpNumbers(cursor, draft);
    draft.nameRowsLike("R");
  }

  /** Returns whether the text began as this dialect does, even if it went wrong later. */
  boolean isRecognised() {
    return recognised;
  }

  void read() {
    Place place = scanner.place();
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
    Place place = scanner.place();
    String label = scanner.label().toLowerCase(Locale.ROOT);
    LpSection section = LpSection.named(label);
    // Only this dialect lets a comment such as /* plan */ stand above the objective.
    recognised = section != null && place.line() > 1;
    Row objective = draft.addRow("", place);
    LpSolveSide side = side();
    expectSemicolon();
    // In "max x;" the word is a variable to lp_solve, but its author meant the other dialect.
    recognised = !label.isEmpty() || side.terms.stream().noneMatch(LpSolveReader::isHeading);
    if (section == null || !section.isObjective()) {
      throw place.error(
          "start the objective with max: or min:, since versions of lp_solve differ without one");
    }
    objective.left = side.sum();
    objective.sense = section == LpSection.MAXIMIZE ? Sense.MAXIMIZE : Sense.MINIMIZE;
  }

  private static boolean isHeading(LpSolveSide.Term term) {
    return LpSection.named(term.column().name.toLowerCase(Locale.ROOT)) != null;
  }

  private void relation(Place place) {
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
      Row row = limit(label, second, RelationSymbols.mirrored(relation), first.constant, place);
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
  private @Nullable Row limit(
      String label, LpSolveSide side, Relation relation, FuzzyNumber limit, Place place) {
    FuzzyNumber factor =
        side.terms.size() == 1 ? side.terms.get(0).coefficient() : FuzzyNumber.ZERO;
    FuzzyNumber rest = limit.minus(side.constant);
    if (!label.isEmpty() || !factor.isCrisp() || factor.a() == 0 || !rest.isCrisp()) {
      Row row = addRow(label, side, relation, place);
      row.bound = limit;
      return row;
    }
    boolean infinite = Math.abs(rest.a()) >= ModelDraft.INFINITE;
    double value = (infinite ? rest.a() * Double.POSITIVE_INFINITY : rest.a()) / factor.a() + 0.0;
    Column column = side.terms.get(0).column();
    column.place = place;
    tighten(column, factor.a() < 0 ? RelationSymbols.mirrored(relation) : relation, value);
    return null;
  }

  private void tighten(Column column, Relation relation, double value) {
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

  private Row addRow(String label, LpSolveSide left, Relation relation, Place place) {
    Row row = draft.addRow(label, place);
    row.left = left.sum();
    row.relation = relation;
    return row;
  }

  private void addLimit(String label, Relation relation, FuzzyNumber limit, Place place) {
    Row row = draft.findRow(label);
    if (row == null && label.matches("R[1-9][0-9]{0,8}")) {
      int number = Integer.parseInt(label.substring(1));
      row = number < draft.rows().size() ? draft.rows().get(number) : null;
    }
    if (row == null) {
      throw place.error("this relation has no left side, and names no earlier row");
    }
    widen(row, relation, limit, place);
  }

  private static void widen(Row row, Relation relation, FuzzyNumber limit, Place place) {
    if (relation == Relation.EQUAL
        || row.relation != RelationSymbols.mirrored(relation)
        || row.right != null) {
      throw place.error("a further limit is for the open side of a row with a constant right side");
    }
    row.floor = relation == Relation.AT_LEAST ? limit : row.bound;
    row.bound = relation == Relation.AT_LEAST ? row.bound : limit;
    row.relation = Relation.RANGE;
  }

  private void declare(Consumer<Column> kind) {
    scanner.name();
    while (scanner.atName()) {
      Place place = scanner.place();
      String name = scanner.name();
      Column column = draft.findColumn(name);
      if (column == null) {
        String hint = draft.listsWarnings() ? Suggestions.hint(name, draft.columnNames()) : "";
        draft.warn(place, Excerpts.of(name) + " is in no objective or row" + hint);
      } else {
        column.place = place;
        kind.accept(column);
      }
      scanner.accept(',');
    }
  }

  private static void makeInteger(Column column) {
    column.integer = true;
  }

  private void makeBinary(Column column) {
    replaceBounds(column, 0, 1);
    column.integer = true;
  }

  private void makeFree(Column column) {
    replaceBounds(column, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
  }

  private void replaceBounds(Column column, double lower, double upper) {
    if ((column.lowerGiven && column.lower > lower) || column.upper < upper) {
      draft.warn(column.place, "this replaces the tighter bounds of " + Excerpts.of(column.name));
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
