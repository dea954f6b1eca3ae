package org.fuzzyplex.tables.internal.sheet;

import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Pattern;
import org.fuzzyplex.internal.text.Decimals;
import org.fuzzyplex.internal.text.TypedLiterals;
import org.fuzzyplex.model.InputException;
import org.fuzzyplex.model.Tolerance;
import org.fuzzyplex.number.FuzzyNumber;

/** Reads the numbers and fuzzy literals of a table's cells. */
public final class CellNumbers {
  private static final Pattern BRACKETED_AMOUNT = Pattern.compile("\\([^,;]*\\)");

  private final Sheet sheet;
  private final Notation notation;

  public CellNumbers(Sheet sheet, List<Line> body) {
    this.sheet = sheet;
    notation = new Notation(sheet, body);
  }

  /** Reads a number or a literal. A percentage is its fraction, as in a spreadsheet. */
  public FuzzyNumber fuzzy(Cell cell) {
    String text = text(cell);
    // An intuitionistic number, as in {(3, 5, 7); (2, 5, 8)}, is refused by name as a literal.
    if (text.startsWith("(")
        || text.startsWith("[")
        || text.startsWith("{(")
        || text.startsWith("<(")) {
      return literal(text, cell);
    }
    return isSymmetric(text)
        ? literal("(" + text + ")", cell)
        : FuzzyNumber.crisp(plain(text, cell));
  }

  /** Returns the middle of a number's core, which adds up as it does, or NaN for no number. */
  public double centre(Cell cell) {
    if (!cell.looksNumeric()) {
      return Double.NaN;
    }
    try {
      FuzzyNumber number = fuzzy(cell.unmerged());
      return number.b() / 2 + number.c() / 2;
    } catch (InputException noNumber) {
      return Double.NaN;
    }
  }

  /** Reads a plain number, where the table has no use for a fuzzy one. */
  public double crisp(Cell cell, String what) {
    FuzzyNumber number = fuzzy(cell);
    if (!number.isCrisp()) {
      throw sheet.error(cell, what + " must be a crisp number, but is " + cell.quoted());
    }
    return number.a();
  }

  /** Reads a tolerance, where a percentage is one of the right side. */
  public Tolerance tolerance(Cell cell) {
    FuzzyNumber amount = fuzzy(cell);
    if (amount.a() < 0) {
      throw sheet.error(cell, "a tolerance cannot be negative");
    }
    if (cell.kind() != Cell.Kind.PERCENTAGE && !text(cell).endsWith("%")) {
      return Tolerance.of(amount);
    }
    if (!amount.isCrisp() || Double.isInfinite(shifted(amount.a(), 2))) {
      throw sheet.error(cell, "expected a percentage such as 10%, but found " + cell.quoted());
    }
    return Tolerance.percent(shifted(amount.a(), 2));
  }

  /** Returns +1 or −1 if the cell holds an infinity of that sign, and otherwise 0. */
  public static int infinity(Cell cell) {
    String word = cell.keyword();
    boolean negative = !word.isEmpty() && Decimals.isMinus(word.charAt(0));
    return switch (word.substring(negative || word.startsWith("+") ? 1 : 0).strip()) {
      case "inf", "infinity", "∞" -> negative ? -1 : 1;
      default -> 0;
    };
  }

  private String text(Cell cell) {
    sheet.requireComputed(cell);
    String fault =
        switch (cell.kind()) {
          case DATE ->
              "the spreadsheet holds a date or a time here; format the cell as a number and type it"
                  + " again";
          case MERGED ->
              "this number spans merged cells, and may be meant for each or for all together;"
                  + " unmerge them";
          default -> cell.isBlank() ? "expected a number, but the cell is blank" : null;
        };
    if (fault != null) {
      throw sheet.error(cell, fault);
    }
    return narrowed(cell.text());
  }

  private double plain(String text, Cell cell) {
    boolean mayMarkThousands = text.length() > 4 && text.charAt(text.length() - 4) == '.';
    double value =
        cell.kind() == Cell.Kind.TEXT && mayMarkThousands ? Double.NaN : Decimals.parse(text);
    if (Double.isNaN(value)) {
      value = formatted(text, cell);
    }
    if (Double.isNaN(value)) {
      throw sheet.error(cell, "expected a number or a fuzzy literal, but found " + cell.quoted());
    }
    if (Double.isInfinite(value)) {
      throw sheet.error(cell, "this number is too large; the limit is about 1.8e308");
    }
    return value;
  }

  /** Reads forms such as -$1,234.50, 12,5 € and 5%, or returns NaN. */
  private double formatted(String text, Cell cell) {
    boolean percentage = text.endsWith("%");
    String rest = withoutCurrency(percentage ? text.substring(0, text.length() - 1) : text);
    boolean negative = !rest.isEmpty() && Decimals.isMinus(rest.charAt(0));
    rest = withoutCurrency(rest.substring(negative || rest.startsWith("+") ? 1 : 0));
    if (rest.isEmpty() || rest.startsWith("+") || Decimals.isMinus(rest.charAt(0))) {
      return Double.NaN;
    }
    double value = Decimals.parse(notation.plain(rest, cell));
    value = percentage && Double.isFinite(value) ? shifted(value, -2) : value;
    return negative ? -value : value;
  }

  private FuzzyNumber literal(String text, Cell cell) {
    FuzzyNumber number;
    try {
      number = TypedLiterals.parse(text);
    } catch (IllegalArgumentException invalid) {
      throw sheet.error(cell, "in " + cell.quoted() + ", " + invalid.getMessage());
    }
    if (number.isCrisp() && !isSymmetric(text) && BRACKETED_AMOUNT.matcher(text).matches()) {
      throw sheet.error(
          cell,
          cell.quoted()
              + " is ambiguous: in accounts, brackets mean a negative amount; write the number"
              + " alone, with its sign");
    }
    if (TypedLiterals.usesSemicolons(text)) {
      notation.requirePlainPoints(text, cell);
    } else if (TypedLiterals.mixesCommas(text, 0, text.length())) {
      throw sheet.error(
          cell,
          "the commas of "
              + cell.quoted()
              + " are ambiguous; write (2, 2.5, 3), or with decimal commas (2; 2,5; 3)");
    }
    return number;
  }

  private static boolean isSymmetric(String text) {
    return text.indexOf('±') > 0 || text.indexOf("+-") > 0 || text.indexOf("+/-") > 0;
  }

  private static String withoutCurrency(String text) {
    String amount = text.strip();
    if (!amount.isEmpty() && isCurrency(amount.charAt(0))) {
      return amount.substring(1).strip();
    }
    int last = amount.length() - 1;
    return last > 0 && isCurrency(amount.charAt(last)) ? amount.substring(0, last).strip() : amount;
  }

  /** The cent is left out, since it would change the amount. */
  private static boolean isCurrency(char character) {
    return Character.getType(character) == Character.CURRENCY_SYMBOL && character != '¢';
  }

  /** Moves the point in decimal, so that 7% is exactly 0.07. */
  private static double shifted(double value, int places) {
    return BigDecimal.valueOf(value).scaleByPowerOfTen(places).doubleValue();
  }

  /** Replaces the full-width digits and punctuation of East Asian keyboards. */
  private static String narrowed(String text) {
    String narrow = text;
    for (char wide = '！'; wide <= '～' && hasWide(narrow); wide++) {
      narrow = narrow.replace(wide, (char) (wide - '！' + '!'));
    }
    return narrow;
  }

  private static boolean hasWide(String text) {
    for (int index = 0; index < text.length(); index++) {
      if (text.charAt(index) >= '！') {
        return true;
      }
    }
    return false;
  }
}
