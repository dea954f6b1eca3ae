package org.fuzzyplex.internal.lp;

import java.util.List;
import org.fuzzyplex.internal.draft.Cursor;
import org.fuzzyplex.internal.draft.DraftColumn;
import org.fuzzyplex.internal.draft.DraftRow;
import org.fuzzyplex.internal.draft.ModelDraft;
import org.fuzzyplex.internal.draft.Position;
import org.fuzzyplex.internal.lp.LpSides.Side;
import org.fuzzyplex.model.InputException;
import org.fuzzyplex.model.Relation;
import org.fuzzyplex.model.Sum;
import org.fuzzyplex.model.Tolerance;
import org.fuzzyplex.number.FuzzyNumber;
import org.fuzzyplex.solver.Sense;

/**
 * Reads the objectives and rows of an LP file.
 *
 * <pre>
 * objective = [label | name "="] [side]
 * row       = [label] [side] relation side [relation side] ["tolerance" amount]
 * </pre>
 */
final class LpRows {
  private static final String NO_RELATION =
      "an objective has no relation; rows come after Subject To";

  private final Cursor cursor;
  private final LpScanner scanner;
  private final LpNumbers numbers;
  private final LpSides sides;
  private final ModelDraft draft;

  LpRows(Cursor cursor, LpScanner scanner, LpNumbers numbers, LpSides sides, ModelDraft draft) {
    this.cursor = cursor;
    this.scanner = scanner;
    this.numbers = numbers;
    this.draft = draft;
    this.sides = sides;
  }

  void objective(Sense sense) {
    scanner.awaitFirstTerm(true);
    boolean empty = scanner.atSectionEnd();
    Position place = cursor.place();
    String label = empty ? "" : scanner.label();
    String equated = empty || !label.isEmpty() ? "" : scanner.equatedLabel();
    DraftRow row = draft.addRow(label + equated, place);
    row.sense = sense;
    try {
      Side side = sides.read(row.left, false);
      if (!equated.isEmpty() && !side.hasVariables) {
        throw place.error(NO_RELATION);
      }
      row.left = side.whole();
    } catch (IllegalArgumentException overflow) {
      throw place.error(overflow);
    }
    if (!equated.isEmpty()) {
      draft.ruleOutVariable(
          equated, place, " names the objective here, but is a variable elsewhere");
    }
    scanner.awaitFirstTerm(false);
    skipTerminator();
    scanner.skipSpace();
    if (scanner.atRelation()) {
      throw cursor.place().error(NO_RELATION);
    }
    // Typed models often go straight on: "max 3 x + 2 y subject to ...".
    scanner.allowHeadingHere();
    if (!scanner.atSectionEnd()) {
      throw scanner.expected("+, - or a section such as Subject To");
    }
  }

  void row() {
    Position place = cursor.place();
    DraftRow row = draft.addRow(scanner.label(), place);
    try {
      sides(row);
    } catch (IllegalArgumentException overflow) {
      throw place.error(overflow);
    }
    scanner.skipSpace();
    if (atTolerance()) {
      row.tolerance = tolerance();
      scanner.skipSpace();
    }
    boolean ended = skipTerminator() || scanner.atLineStart() || cursor.peek() == Cursor.END;
    if (!ended && scanner.labelLength() == 0) {
      throw scanner.expected("+, -, tolerance or the end of the line");
    }
  }

  private void sides(DraftRow row) {
    String loneWords = scanner.atLineStart() ? LpSyntaxHints.loneWords(cursor) : "";
    Side first = sides.read(row.left, false);
    Relation relation = scanner.relation();
    if (relation == null && first.hasVariables && cursor.peek() == ',') {
      throw cursor.place().error(LpSlips.ONE_ROW_EACH);
    }
    if (relation == null) {
      String hint = LpSyntaxHints.heading(loneWords);
      if (!hint.isEmpty()) {
        throw first.place.error("'" + loneWords + "' is neither a section nor a row" + hint);
      }
      throw scanner.expected(first.count == 0 ? "a row" : "+, -, <=, >= or =");
    }
    Side second = rightSide();
    // A range may break its line before the second relation, since no row starts with one.
    scanner.skipSpace();
    Position place = cursor.place();
    Relation further = scanner.relation();
    if (further == null) {
      twoSided(row, first, relation, second);
      return;
    }
    Side third = rightSide();
    if (further != relation || relation == Relation.EQUAL) {
      throw place.error("a range needs <= twice or >= twice");
    }
    if (first.count == 0 || first.hasVariables || third.hasVariables) {
      throw place.error("a range has its variables in the middle, and a number at each end");
    }
    Side low = relation == Relation.AT_MOST ? first : third;
    Side high = relation == Relation.AT_MOST ? third : first;
    second.onRight.forEach(column -> column.established = true);
    row.left = second.whole();
    row.relation = Relation.RANGE;
    row.floor = limit(low, Relation.AT_LEAST);
    row.bound = limit(high, Relation.AT_MOST);
    row.namedFloor = low.namedConstant();
    row.namedBound = high.namedConstant();
  }

  private static void twoSided(DraftRow row, Side left, Relation relation, Side right) {
    row.relation = relation;
    row.left = left.whole();
    if (right.hasVariables) {
      row.right = right.whole();
      // A variable that an equation defines, or that links rows, is meant even if it is only here.
      for (DraftColumn column :
          right.count == 1 && right.endsLikeUnit ? List.<DraftColumn>of() : right.onRight) {
        column.established |=
            !LpNames.startsLikeUnit(column.name) && (relation == Relation.EQUAL || column.uses > 1);
      }
    } else {
      row.bound = limit(right, relation);
      row.namedBound = right.namedConstant();
    }
  }

  private static FuzzyNumber limit(Side side, Relation relation) {
    Relation open = side.constant.a() > 0 ? Relation.AT_MOST : Relation.AT_LEAST;
    if (side.infinite && relation != open) {
      throw side.place.error("no plan can meet this infinite limit");
    }
    return side.constant;
  }

  private Side rightSide() {
    if (scanner.atSectionEnd() || scanner.labelLength() > 0) {
      throw scanner.expected("a right side");
    }
    Side side = sides.read(Sum.empty(), true);
    if (side.count == 0) {
      throw scanner.expected("a right side");
    }
    return side;
  }

  /** On a line of its own the keyword needs its amount, or it could start the next row. */
  private boolean atTolerance() {
    return (!scanner.atLineStart() && sides.atTolerance()) || sides.atToleranceAmount();
  }

  private Tolerance tolerance() {
    cursor.skip("tolerance".length());
    cursor.skipBlanks();
    Position place = cursor.place();
    int sign = scanner.sign();
    if (!numbers.atCrisp() && !numbers.atLiteral()) {
      throw scanner.expected("a tolerance such as 2, (1, 2, 3) or 10%");
    }
    FuzzyNumber amount = sign < 0 ? numbers.read().negate() : numbers.read();
    cursor.skipBlanks();
    boolean percentage = cursor.peek() == '%';
    if (percentage && !amount.isCrisp()) {
      throw place.error("a percentage must be crisp");
    }
    cursor.skip(percentage ? 1 : 0);
    try {
      return percentage ? Tolerance.percent(amount.a()) : Tolerance.of(amount);
    } catch (InputException negative) {
      throw place.error(negative);
    }
  }

  private boolean skipTerminator() {
    boolean found = cursor.peek() == ';' || cursor.peek() == ',';
    cursor.skip(found ? 1 : 0);
    return found;
  }
}
