package org.fuzzyplex.internal.lp;

import java.util.ArrayList;
import java.util.List;
import org.fuzzyplex.internal.draft.Cursor;
import org.fuzzyplex.internal.draft.DraftColumn;
import org.fuzzyplex.internal.draft.ModelDraft;
import org.fuzzyplex.internal.draft.Position;
import org.fuzzyplex.internal.text.Decimals;
import org.fuzzyplex.internal.text.Excerpts;
import org.fuzzyplex.model.Quantity;
import org.fuzzyplex.model.Sum;
import org.fuzzyplex.number.FuzzyNumber;
import org.jspecify.annotations.Nullable;

/** Reads sums of terms: an objective, or one side of a row. */
final class LpSides {
  /** One side as read. An infinity stands as the greatest double, and alone. */
  static final class Side {
    final Position place;
    final Sum terms;
    FuzzyNumber constant = FuzzyNumber.ZERO;

    /** The constants that hold parameters, which {@link #constant} leaves out. */
    @Nullable List<Quantity> parameters;

    boolean hasVariables;
    boolean infinite;

    /** How many terms it has, constants included. */
    int count;

    /** Its variables, if it is a right side, and whether its last term is a number and a name. */
    final List<DraftColumn> onRight = new ArrayList<>(0);

    boolean endsLikeUnit;

    Side(Position place, Sum terms) {
      this.place = place;
      this.terms = terms;
    }

    /** Returns the terms with the constant; call it once. */
    Sum whole() {
      if (infinite) {
        throw place.error("an infinity can only stand alone, as a limit that never binds");
      }
      if (parameters != null) {
        parameters.forEach(terms::plus);
      }
      return terms.plus(constant);
    }

    /** Returns the whole constant if it holds a parameter, or else null. */
    @Nullable Quantity namedConstant() {
      return parameters == null ? null : Quantity.sum(parameters).plus(Quantity.of(constant));
    }

    private void addConstant(FuzzyNumber number) {
      constant = constant.equals(FuzzyNumber.ZERO) ? number : constant.plus(number);
    }
  }

  private final Cursor cursor;
  private final LpScanner scanner;
  private final LpNumbers numbers;
  private final LpProducts products;
  private final LpWords words;
  private final HyphenatedWords hyphenated;
  private final ModelDraft draft;
  private boolean newVariables = true;

  LpSides(
      Cursor cursor,
      LpScanner scanner,
      LpNumbers numbers,
      LpProducts products,
      HyphenatedWords hyphenated,
      ModelDraft draft) {
    this.cursor = cursor;
    this.scanner = scanner;
    this.numbers = numbers;
    this.products = products;
    this.hyphenated = hyphenated;
    words = scanner.words();
    this.draft = draft;
  }

  /** Says whether a name that is no variable yet becomes one, or is an error. */
  void allowNewVariables(boolean allowed) {
    newVariables = allowed;
  }

  /** Reads terms into a sum. A right side ends with its line, unless a sign leads on. */
  Side read(Sum into, boolean right) {
    Side side = new Side(cursor.place(), into);
    while (!atEnd(right)) {
      scanner.awaitFirstTerm(false);
      int sign = signs();
      if (sign == 0 && !(side.count == 0 && atTerm(right))) {
        break;
      }
      term(side, sign < 0, right);
      side.count++;
    }
    return side;
  }

  /** Returns whether the word tolerance follows as a keyword, and not as a known variable. */
  boolean atTolerance() {
    if (!cursor.has(0, "tolerance")) {
      return false;
    }
    if (atToleranceAmount()) {
      return true;
    }
    char next = cursor.peek("tolerance".length());
    return (!LpNames.continues(next) || next == '(' || next == '[')
        && scanner.labelLength() == 0
        && draft.findColumn(LpNames.text(cursor, LpNames.length(cursor))) == null;
  }

  /** Returns whether the word tolerance follows with an amount, which no variable can have. */
  boolean atToleranceAmount() {
    if (!cursor.has(0, "tolerance") || !Cursor.isBlank(cursor.peek("tolerance".length()))) {
      return false;
    }
    return "0123456789.([".indexOf(cursor.peek(cursor.afterBlanks("tolerance".length()))) >= 0;
  }

  private boolean atEnd(boolean right) {
    return right ? scanner.skipToLineEnd() : scanner.atSectionEnd();
  }

  private boolean atTerm(boolean right) {
    return numbers.atCrisp() || numbers.atLiteral() || cursor.peek() == '∞' || words.atName(right);
  }

  private int signs() {
    int product = 0;
    for (int sign = scanner.sign(); sign != 0; sign = scanner.sign()) {
      product = product == 0 ? sign : product * sign;
      if (scanner.atSectionEnd()) {
        throw scanner.expected("a term after the sign");
      }
    }
    return product;
  }

  private void term(Side side, boolean negative, boolean right) {
    if (atInfinity() && !products.atParameter()) {
      if (side.count > 0) {
        throw scanner.expected("a finite term");
      }
      scanner.acceptInfinity();
      side.infinite = true;
      side.constant = FuzzyNumber.crisp(negative ? -Double.MAX_VALUE : Double.MAX_VALUE);
      return;
    }
    boolean numbered =
        (numbers.atCrisp() || (numbers.atLiteral() && !products.atNamedFactor()))
            && !words.atName(right);
    String exponent = numbers.exponentLikeName();
    FuzzyNumber number = numbered ? numbers.read() : FuzzyNumber.ONE;
    number = negative ? number.negate() : number;
    if (numbered ? products.continuesNumber() : products.atNamedFactor()) {
      product(side, numbered ? number : null, negative && !numbered, right);
    } else if (!numbered || variableFollows(right)) {
      side.terms.plus(number, variable(side, right, numbered));
      side.endsLikeUnit = numbered;
    } else {
      if (!exponent.isEmpty() && !right) {
        draft.ruleOutVariable(
            exponent,
            side.place,
            " is a variable, but reads as an exponent after a number here; put a space before it");
      }
      side.addConstant(number);
      cursor.skipBlanks();
      if (LpSyntaxHints.atPlusMinus(cursor)) {
        throw cursor.place().error(LpSyntaxHints.BARE_SPREAD);
      }
    }
    if (side.infinite) {
      throw side.place.error("an infinity can only stand alone, as a limit that never binds");
    }
  }

  private void product(Side side, @Nullable FuzzyNumber first, boolean negative, boolean right) {
    LpProducts.Product product = products.read(first == null ? null : Quantity.of(first));
    Quantity quantity = product.quantity().times(negative ? -1 : 1);
    if (product.awaitsVariable() || variableFollows(right)) {
      side.terms.plus(quantity, variable(side, right, true));
    } else if (LpSyntaxHints.atPlusMinus(cursor)) {
      throw cursor.place().error(LpSyntaxHints.BARE_SPREAD);
    } else if (quantity.parameterCount() == 0) {
      side.addConstant(quantity.value());
    } else {
      side.parameters = side.parameters == null ? new ArrayList<>() : side.parameters;
      side.parameters.add(quantity);
    }
  }

  private boolean atInfinity() {
    return cursor.peek() == '∞'
        || ((scanner.atWord("inf") || scanner.atWord("infinity"))
            && draft.findColumn(LpNames.text(cursor, LpNames.length(cursor))) == null);
  }

  private boolean variableFollows(boolean right) {
    if (atEnd(right)) {
      return false;
    }
    if (atTimes()) {
      cursor.skip(1);
      scanner.skipSpace();
      return true;
    }
    // Only after a right side or a line break can a name be the next row's label.
    return words.atName(right)
        && !(right && atTolerance())
        && !((right || scanner.atLineStart()) && scanner.labelLength() > 0);
  }

  private boolean atTimes() {
    return cursor.peek() == '*' || cursor.peek() == '×' || cursor.peek() == '·';
  }

  private String variable(Side side, boolean right, boolean afterCoefficient) {
    int length = words.nameLength(right);
    if (length == 0) {
      throw scanner.expected("a number or a variable");
    }
    if (products.atParameter()) {
      throw cursor.place().error("a product stays on one line, unless that line ends with its *");
    }
    String name = LpNames.text(cursor, length);
    DraftColumn column =
        newVariables ? draft.findColumn(name) : draft.requireColumn(name, cursor.place());
    if (column == null) {
      if (cursor.has(0, "{(")
          && Decimals.isDigit(cursor.peek(2))
          && (right || !words.isWordByWord())) {
        throw cursor
            .place()
            .error("write an intuitionistic or type-2 number as (3, 5, 7; 2, 5, 8)");
      }
      if (scanner.atWord("nan")) {
        throw cursor.place().error("NaN is not a number that a model can hold");
      }
      column = draft.addColumn(name, cursor.place());
    }
    column.quoted |= cursor.peek() == '"';
    column.established |= !right || column.quoted;
    column.noteUse(draft.rows().size());
    side.hasVariables = true;
    if (right) {
      side.onRight.add(column);
    }
    words.note(column, length, afterCoefficient);
    hyphenated.note(column, length, right);
    cursor.skip(length);
    cursor.skipBlanks();
    if (atTimes() || cursor.peek() == '^') {
      throw cursor
          .place()
          .error(
              "products and powers of variables (quadratic terms) are not supported; a"
                  + " coefficient goes before "
                  + Excerpts.of(name)
                  + products.hint(name));
    }
    return column.name;
  }
}
