package org.fuzzyplex.internal.lp;

import java.util.stream.Stream;
import org.fuzzyplex.internal.draft.Cursor;
import org.fuzzyplex.internal.draft.ModelDraft;
import org.fuzzyplex.internal.draft.Position;
import org.fuzzyplex.internal.text.TypedLiterals;
import org.fuzzyplex.model.Sum;

/**
 * Reads the Report section.
 *
 * <pre>
 * figure  = label (side | operand "/" operand)
 * operand = term | "(" side ")"
 * </pre>
 */
final class LpFigures {
  private final Cursor cursor;
  private final LpScanner scanner;
  private final LpSides sides;
  private final ModelDraft draft;

  /** Whether an operand of the figure at hand is a sum without brackets. */
  private boolean bareSum;

  LpFigures(Cursor cursor, LpScanner scanner, LpSides sides, ModelDraft draft) {
    this.cursor = cursor;
    this.scanner = scanner;
    this.sides = sides;
    this.draft = draft;
  }

  void read() {
    sides.allowNewVariables(false);
    boolean slashDivides =
        Stream.concat(draft.columnNames().stream(), draft.parameterNames().stream())
            .noneMatch(name -> name.contains("/"));
    while (!scanner.atSectionEnd()) {
      Position place = cursor.place();
      String name = scanner.label();
      if (name.isEmpty()) {
        throw scanner.expected("a figure with its name, such as baked: loaves + buns");
      }
      bareSum = false;
      cursor.inRatio = slashDivides;
      Sum numerator = operand();
      Sum denominator = null;
      if (cursor.peek() == '/') {
        cursor.skip(1);
        denominator = operand();
        if (bareSum) {
          throw place.error("a sum in a ratio stands in brackets, as in (3 x + y) / (x + y)");
        }
      }
      cursor.inRatio = false;
      cursor.skip(cursor.peek() == ';' ? 1 : 0);
      draft.addFigure(name, numerator, denominator, place);
    }
    sides.allowNewVariables(true);
  }

  private Sum operand() {
    scanner.skipSpace();
    boolean bracketed = cursor.peek() == '(' && !atLiteral();
    cursor.skip(bracketed ? 1 : 0);
    cursor.inBrackets = bracketed;
    LpSides.Side side = sides.read(Sum.empty(), false);
    cursor.inBrackets = false;
    if (side.count == 0 || (bracketed && cursor.peek() != ')')) {
      throw scanner.expected(side.count == 0 ? "a term" : "+, - or a closing bracket");
    }
    cursor.skip(bracketed ? 1 : 0);
    scanner.skipSpace();
    bareSum |= !bracketed && side.count > 1;
    return side.whole();
  }

  private boolean atLiteral() {
    int end = 0;
    for (int depth = 0; !Cursor.endsLine(cursor.peek(end)) && (end == 0 || depth > 0); end++) {
      depth += cursor.peek(end) == '(' ? 1 : cursor.peek(end) == ')' ? -1 : 0;
    }
    try {
      TypedLiterals.parse(cursor.subSequence(0, cursor.has(end, "lr") ? end + 2 : end));
      return true;
    } catch (IllegalArgumentException noLiteral) {
      return false;
    }
  }
}
