package org.fuzzyplex.internal.lpsolve;

import java.util.ArrayList;
import java.util.List;
import org.fuzzyplex.internal.draft.DraftColumn;
import org.fuzzyplex.internal.draft.ModelDraft;
import org.fuzzyplex.internal.draft.Position;
import org.fuzzyplex.internal.lp.LpNumbers;
import org.fuzzyplex.internal.text.Excerpts;
import org.fuzzyplex.model.Sum;
import org.fuzzyplex.number.FuzzyNumber;

/** An objective, or one side of a relation, in lp_solve's dialect. */
final class LpSolveSide {
  private static final FuzzyNumber INFINITY = FuzzyNumber.crisp(1e30);

  record Term(FuzzyNumber coefficient, DraftColumn column) {}

  final List<Term> terms = new ArrayList<>(2);
  FuzzyNumber constant = FuzzyNumber.ZERO;
  boolean empty = true;

  /** Reads terms for as long as there are any. After a variable, a missing sign is a plus. */
  static LpSolveSide read(LpSolveScanner scanner, LpNumbers numbers, ModelDraft draft) {
    LpSolveSide side = new LpSolveSide();
    boolean afterVariable = false;
    while (true) {
      Position place = scanner.place();
      int sign = scanner.signs();
      if (sign == 0 && !scanner.atName() && !numbers.atCrisp() && !numbers.atLiteral()) {
        return side;
      }
      if (sign == 0 && !side.empty) {
        if (!afterVariable) {
          throw scanner.expected("+, -, a relation or ;");
        }
        draft.slip(place, "no sign stands before this term, which lp_solve takes for a plus");
      }
      afterVariable = side.term(sign, scanner, numbers, draft);
      side.empty = false;
    }
  }

  Sum sum() {
    Sum sum = Sum.empty().plus(constant);
    terms.forEach(term -> sum.plus(term.coefficient, term.column.name));
    return sum;
  }

  /** Reads a term after its sign, and returns whether it has a variable. */
  private boolean term(int sign, LpSolveScanner scanner, LpNumbers numbers, ModelDraft draft) {
    boolean infinite = sign != 0 && scanner.acceptInfinity();
    boolean numbered = !infinite && !scanner.atName();
    if (numbered && !numbers.atCrisp() && !numbers.atLiteral()) {
      throw scanner.expected("a number or a variable");
    }
    FuzzyNumber number = infinite ? INFINITY : numbered ? numbers.read() : FuzzyNumber.ONE;
    number = sign < 0 ? number.negate() : number;
    if (infinite || (numbered && !scanner.accept('*') && !scanner.atName())) {
      constant = constant.plus(number);
      return false;
    }
    Position place = scanner.place();
    String name = scanner.name();
    if (name.isEmpty()) {
      throw scanner.expected("a variable");
    }
    DraftColumn column = draft.findColumn(name);
    if (column == null) {
      column = draft.addColumn(name, place);
      if (name.contains("^")) {
        draft.slip(place, Excerpts.of(name) + " is the name of one variable, and no power");
      }
    }
    terms.add(new Term(number, column));
    return true;
  }
}
