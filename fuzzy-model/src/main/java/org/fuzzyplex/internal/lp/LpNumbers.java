package org.fuzzyplex.internal.lp;

import org.fuzzyplex.internal.draft.Cursor;
import org.fuzzyplex.internal.draft.ModelDraft;
import org.fuzzyplex.internal.text.Decimals;
import org.fuzzyplex.internal.text.Excerpts;
import org.fuzzyplex.internal.text.TypedLiterals;
import org.fuzzyplex.number.FuzzyFormatException;
import org.fuzzyplex.number.FuzzyNumber;

/** Reads the numbers and fuzzy literals of an LP file. Signs are the caller's. */
public final class LpNumbers {
  private static final int LONGEST_DOUBTFUL_NAME = 255;

  private final Cursor cursor;
  private final ModelDraft draft;

  public LpNumbers(Cursor cursor, ModelDraft draft) {
    this.cursor = cursor;
    this.draft = draft;
  }

  public boolean atCrisp() {
    return Decimals.isDigit(cursor.peek(cursor.peek() == '.' ? 1 : 0));
  }

  public boolean atLiteral() {
    return cursor.peek() == '(' || cursor.peek() == '[';
  }

  /** Returns the e1 of a number such as 3e1, which may be meant as a variable, or else "". */
  String exponentLikeName() {
    int whole = afterDigits(0);
    int mantissa = cursor.peek(whole) == '.' ? afterDigits(whole + 1) : whole;
    int end = mantissa == 0 ? 0 : afterExponent(mantissa);
    return end == mantissa ? "" : cursor.subSequence(mantissa, end);
  }

  public FuzzyNumber read() {
    return atLiteral() ? literal() : FuzzyNumber.crisp(crisp());
  }

  double crisp() {
    int whole = afterDigits(0);
    boolean comma = cursor.peek(whole) == ',' && Decimals.isDigit(cursor.peek(whole + 1));
    int mantissa = comma || cursor.peek(whole) == '.' ? afterDigits(whole + 1) : whole;
    int length = afterExponent(mantissa);
    char next = cursor.peek(length);
    if (next == '.' || (next == ',' && Decimals.isDigit(cursor.peek(length + 1)))) {
      throw cursor
          .place()
          .error("write a number with one decimal point and no thousands separator");
    }
    if (comma && mantissa == whole + 4 && whole <= 3 && cursor.peek() != '0') {
      throw cursor.place().error(Decimals.ambiguity(cursor.subSequence(0, mantissa)));
    }
    double value =
        comma
            ? Decimals.parse(cursor.subSequence(0, length).replace(',', '.'))
            : Decimals.parse(cursor, 0, length);
    if (Double.isInfinite(value)) {
      throw cursor.place().error("this number is too large; the limit is about 1.8e308");
    }
    cursor.skip(length);
    return value;
  }

  private FuzzyNumber literal() {
    int closed = afterBrackets();
    int length = afterSuffix(closed);
    if (cursor.peek(closed) == '(' && Decimals.isDigit(cursor.peek(closed + 1))) {
      // Two tuples may be a product or an intuitionistic number.
      throw cursor
          .place()
          .shifted(closed)
          .error(
              "write an intuitionistic or type-2 number as (3, 5, 7; 2, 5, 8), and a product with"
                  + " *");
    }
    if (length > closed) {
      ruleOutNameAtSuffix(closed, length);
    }
    FuzzyNumber number = length == closed ? TypedLiterals.plainTuple(cursor, 0, closed) : null;
    if (number == null) {
      String text = cursor.subSequence(0, length);
      try {
        number = TypedLiterals.parse(text);
      } catch (FuzzyFormatException invalid) {
        if (text.startsWith("[") && (text.contains("^") || text.contains("*"))) {
          throw cursor.place().error("quadratic terms are not supported");
        }
        throw cursor.place().shifted(invalid.offset()).error(invalid);
      } catch (IllegalArgumentException ambiguous) {
        throw cursor.place().error(ambiguous);
      }
    }
    if (TypedLiterals.mixesCommas(cursor, 0, closed)) {
      throw cursor
          .place()
          .error(
              Excerpts.of(cursor.subSequence(0, length))
                  + " has two readings; put a space after every comma, or with decimal commas write"
                  + " (2; 2,5; 3)");
    }
    cursor.skip(length);
    return number;
  }

  private int afterBrackets() {
    int depth = 0;
    int length = 0;
    boolean product = false;
    do {
      char next = cursor.peek(length++);
      if (next == '(' || next == '[') {
        depth++;
      } else if (next == ')' || next == ']') {
        depth--;
      } else if (next == '^' || next == '*') {
        product = cursor.peek() == '[';
      } else if (Cursor.endsLine(next)) {
        throw cursor
            .place()
            .error(
                product
                    ? "quadratic terms are not supported"
                    : "this " + cursor.peek() + " is not closed on its line");
      }
    } while (depth > 0);
    return length;
  }

  /**
   * LR right after the bracket is always the suffix. After a space, or in lower case, it must be a
   * word of its own, and no variable's name: in (1, 2, 3) lrate it starts one.
   */
  private int afterSuffix(int closed) {
    int start = cursor.afterBlanks(closed);
    int letters = cursor.peek(start) == '_' ? start + 1 : start;
    if (cursor.peek() != '(' || !cursor.has(letters, "lr")) {
      return closed;
    }
    int end = letters + 2;
    String word = cursor.subSequence(start, end);
    if (start == closed && word.endsWith("LR")) {
      return end;
    }
    boolean beforeName = LpNames.starts(cursor.peek(cursor.afterBlanks(end)));
    boolean variable = draft.findColumn(word) != null || (start > closed && word.equals("lr"));
    return !LpNames.continues(cursor.peek(end)) && (beforeName || !variable) ? end : closed;
  }

  /** In (1, 2, 3)LRate and in a lone (1, 2, 3) LR, the suffix may have been meant as a name. */
  private void ruleOutNameAtSuffix(int closed, int end) {
    int start = cursor.afterBlanks(closed);
    int word = end;
    while (LpNames.continues(cursor.peek(word)) && word < end + LONGEST_DOUBTFUL_NAME) {
      word++;
    }
    if (word > end || (start > closed && !LpNames.starts(cursor.peek(cursor.afterBlanks(end))))) {
      draft.ruleOutVariable(
          cursor.subSequence(start, word),
          cursor.place().shifted(start),
          " is a variable, but its LR reads as the literal's suffix here; put * before it");
    }
  }

  private int afterExponent(int mantissa) {
    if (cursor.peek(mantissa) != 'e' && cursor.peek(mantissa) != 'E') {
      return mantissa;
    }
    char sign = cursor.peek(mantissa + 1);
    int digits = sign == '+' || Decimals.isMinus(sign) ? mantissa + 2 : mantissa + 1;
    return Decimals.isDigit(cursor.peek(digits)) ? afterDigits(digits) : mantissa;
  }

  private int afterDigits(int from) {
    int offset = from;
    while (Decimals.isDigit(cursor.peek(offset))) {
      offset++;
    }
    return offset;
  }
}
