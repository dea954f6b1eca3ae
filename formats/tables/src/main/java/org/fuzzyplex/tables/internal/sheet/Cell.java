package org.fuzzyplex.tables.internal.sheet;

import java.text.Normalizer;
import java.util.Comparator;
import java.util.Locale;
import java.util.regex.Pattern;
import org.fuzzyplex.internal.io.TextInput;
import org.fuzzyplex.internal.text.Decimals;
import org.fuzzyplex.internal.text.Excerpts;

/**
 * A cell as a spreadsheet would show it; rows and columns count from one.
 *
 * @param text its content, with single spaces between words
 */
public record Cell(int row, int column, String text, Kind kind) {
  static final Comparator<Cell> IN_READING_ORDER =
      Comparator.comparingInt(Cell::row).thenComparingInt(Cell::column);

  /** As a text file shows them: #DIV/0!, #NAME?, #N/A in several languages, and LibreOffice's. */
  private static final Pattern ERROR_VALUE =
      Pattern.compile("#.*[!?]|#N/[ABD]|#NV|#{3,}|Err:[0-9]{3}");

  private static final Pattern ISO_DATE = Pattern.compile("[0-9]{4}-[0-9]{2}-[0-9]{2}");

  /** What a workbook knows about a cell beyond its text. */
  public enum Kind {
    TEXT,
    /** A stored number, whose point is certainly a decimal one. */
    NUMBER,
    /** A stored fraction that is shown as a percentage. */
    PERCENTAGE,
    /** A date or a time, spelled as in 2025-01-31 08:30. */
    DATE,
    /** An error value, such as #REF!. */
    ERROR,
    /** A number that spans several cells. */
    MERGED,
    /** A formula that has no stored value. */
    UNCOMPUTED
  }

  /** Returns a cell of text, with its spaces and accents in one standard form. */
  public static Cell of(int row, int column, String raw) {
    boolean plain = !raw.startsWith(" ") && !raw.endsWith(" ") && !raw.contains("  ");
    for (int index = 0; plain && index < raw.length(); index++) {
      plain = raw.charAt(index) >= ' ' && raw.charAt(index) < 0x80;
    }
    return new Cell(row, column, plain ? raw : tidied(raw), Kind.TEXT);
  }

  /** Returns a cell of other text in the same place. */
  public Cell with(String raw) {
    return of(row, column, raw);
  }

  public Cell as(Kind newKind) {
    return new Cell(row, column, text, newKind);
  }

  /** Returns the cell for a place where a merged number can only mean the same for each. */
  public Cell unmerged() {
    return kind == Kind.MERGED ? as(Kind.TEXT) : this;
  }

  public boolean isBlank() {
    return text.isEmpty();
  }

  /** Returns whether it is blank, or a dash that stands for nothing. */
  public boolean isNothing() {
    return isBlank() || (text.length() == 1 && Decimals.isMinus(text.charAt(0)));
  }

  /** Returns whether it seems meant as a number, be it a valid one or not. */
  public boolean looksNumeric() {
    if (kind != Kind.TEXT || isSpreadsheetError()) {
      return true;
    }
    for (int index = 0; index < text.length(); index++) {
      if (Character.isDigit(text.charAt(index))) {
        return true;
      }
      if (Character.isLetter(text.charAt(index))) {
        return false;
      }
    }
    return false;
  }

  /** Returns whether it looks numeric, and has no word after the number. */
  public boolean isBareNumber() {
    return looksNumeric()
        && (kind != Kind.TEXT
            || text.startsWith("(")
            || text.chars().noneMatch(c -> Character.isLetter(c) && c != 'e' && c != 'E'));
  }

  /** Returns the text as a keyword: in lower case, with no closing colon or unit in brackets. */
  public String keyword() {
    int unit = text.endsWith(")") ? text.lastIndexOf('(') : -1;
    int end = unit > 0 ? unit : text.length() - (text.endsWith(":") ? 1 : 0);
    return text.substring(0, end).strip().toLowerCase(Locale.ROOT);
  }

  public String quoted() {
    return Excerpts.quoted(text);
  }

  /** Returns the name that a spreadsheet gives it, such as AB12. */
  public String address() {
    StringBuilder letters = new StringBuilder();
    for (int rest = column; rest > 0; rest = (rest - 1) / 26) {
      letters.append((char) ('A' + (rest - 1) % 26));
    }
    return letters.reverse().append(row).toString();
  }

  /** Returns whether it is a workbook's date or time, or a date typed as 2025-01-31. */
  public boolean isDate() {
    return kind == Kind.DATE || (kind == Kind.TEXT && ISO_DATE.matcher(text).matches());
  }

  /** Returns whether a formula has left it without a value. */
  boolean isFaulty() {
    return kind == Kind.UNCOMPUTED || kind == Kind.ERROR || isSpreadsheetError();
  }

  private boolean isSpreadsheetError() {
    return (text.startsWith("#") || text.startsWith("Err:")) && ERROR_VALUE.matcher(text).matches();
  }

  private static String tidied(String raw) {
    StringBuilder text = new StringBuilder(raw.length());
    boolean gap = false;
    for (int index = 0; index < raw.length(); index++) {
      char character = raw.charAt(index);
      if (Character.isWhitespace(character) || Character.isSpaceChar(character)) {
        gap = !text.isEmpty();
      } else if (!TextInput.isInvisible(character)) {
        text.append(gap ? " " : "").append(character);
        gap = false;
      }
    }
    return Normalizer.normalize(text, Normalizer.Form.NFC);
  }
}
