package org.fuzzyplex.tables.internal.sheet;

import com.google.common.base.CharMatcher;
import de.siegmar.fastcsv.reader.CsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import de.siegmar.fastcsv.reader.RecordType;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.nio.CharBuffer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fuzzyplex.internal.io.InputLimits;
import org.fuzzyplex.internal.io.TextInput;
import org.fuzzyplex.model.InputException;
import org.jspecify.annotations.Nullable;

/** Makes the cells of a .csv or .tsv file from the fields that FastCSV parses. */
final class DelimitedText extends CsvCallbackHandler<Sheet> {
  private static final int SAMPLE = 1 << 16;

  /** The first line by which a file tells Excel its separator. */
  private static final Pattern STATED = Pattern.compile("\"?(?i:sep)=([,;|:\t])\"? *\n");

  /** Quoted text, a fuzzy literal, a decimal comma, and tabs that only align. */
  private static final Pattern NO_SEPARATORS =
      Pattern.compile("\"[^\"\n]*+\"?|[(\\[][^)\\]\n]*+|(?<=[0-9]),(?=[0-9])|(?<=[,;])[ \t]++");

  /** A name such as ship[north,quay], as far as its first comma. */
  private static final Pattern OPEN_SUBSCRIPTS = Pattern.compile("(?U)\\w++\\[[^\\])]++");

  private final Sheet sheet;
  private final boolean verbatim;
  private final List<Cell> cells = new ArrayList<>();
  private int row;
  private int column;

  /**
   * The start of a literal or an indexed name that was typed without quotes, and split at its own
   * separators.
   */
  private @Nullable StringBuilder literal;

  private DelimitedText(Sheet sheet, boolean verbatim) {
    this.sheet = sheet;
    this.verbatim = verbatim;
  }

  /** Reads text as people save it, with the most frequent of tab, semicolon and comma. */
  static Sheet read(TextInput input) throws IOException {
    Reader text = new BufferedReader(input);
    text.mark(SAMPLE + 1);
    CharBuffer sample = CharBuffer.allocate(SAMPLE);
    for (int read = 0; read >= 0 && sample.hasRemaining(); ) {
      read = text.read(sample);
    }
    text.reset();
    Matcher stated = STATED.matcher(sample.flip());
    String rest = NO_SEPARATORS.matcher(sample).replaceAll("");
    char separator =
        stated.lookingAt()
            ? stated.group(1).charAt(0)
            : Stream.of('\t', ';', ',')
                .filter(candidate -> rest.indexOf(candidate) >= 0)
                .max(Comparator.comparingInt(candidate -> CharMatcher.is(candidate).countIn(rest)))
                .orElse(',');
    return new DelimitedText(Sheet.ofText(input.name(), separator), false).parse(text);
  }

  /** Reads text by RFC 4180: commas separate, and spaces belong to their fields. */
  static Sheet readVerbatim(TextInput input) throws IOException {
    return new DelimitedText(Sheet.ofText(input.name(), ','), true).parse(input);
  }

  private Sheet parse(Reader text) throws IOException {
    try {
      CsvReader.builder()
          .fieldSeparator(sheet.separator())
          .skipEmptyLines(false)
          .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
          .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
          .trimWhitespacesAroundQuotes(!verbatim)
          .allowUnclosedQuote(false)
          .maxBufferSize(4 * InputLimits.TOKEN_LENGTH)
          .build(this, text)
          .forEach(unused -> {});
      return sheet;
    } catch (CsvParseException failure) {
      if (failure.getCause() instanceof InputException refusal) {
        throw refusal;
      }
      throw sheet.error(
          Cell.of(row, column + 1, ""),
          "a quote is never closed or has text after it, or " + InputLimits.tooLong("cell"));
    }
  }

  @Override
  protected void beginRecord(long line) {
    row++;
    column = 0;
  }

  @Override
  protected void addField(char[] buffer, int offset, int length, boolean quoted) {
    String text = new String(buffer, offset, length);
    if (literal != null) {
      literal.append(sheet.separator()).append(' ').append(text.strip());
      if (closes(text) || literal.length() > InputLimits.TOKEN_LENGTH) {
        add(literal.toString());
      }
    } else if (!verbatim && !quoted && opensLiteral(text.strip())) {
      literal = new StringBuilder(text.strip());
    } else {
      add(text);
      if (quoted) {
        sheet.markQuoted(row, column);
      }
    }
  }

  private void add(String text) {
    literal = null;
    column++;
    Cell cell = verbatim ? new Cell(row, column, text, Cell.Kind.TEXT) : Cell.of(row, column, text);
    if (text.length() > InputLimits.TOKEN_LENGTH) {
      throw sheet.error(cell, InputLimits.tooLong("cell"));
    }
    if (column > InputLimits.COLUMNS) {
      throw sheet.error(cell, "this row is longer than the limit of 1,000,000 columns");
    }
    if (!cell.isBlank()) {
      cells.add(cell);
    }
  }

  @Override
  protected Sheet buildRecord() {
    if (literal != null) {
      add(literal.toString());
    }
    sheet.add(cells, column);
    cells.clear();
    return sheet;
  }

  @Override
  protected RecordType getRecordType() {
    return RecordType.DATA;
  }

  @Override
  protected int getFieldCount() {
    return column;
  }

  @Override
  protected void setComment(char[] buffer, int offset, int length) {}

  @Override
  protected void setEmpty() {}

  private static boolean opensLiteral(String text) {
    return (text.startsWith("(") || text.startsWith("["))
        ? !closes(text) && Cell.of(1, 1, text).looksNumeric()
        : text.indexOf('[') > 0 && OPEN_SUBSCRIPTS.matcher(text).matches();
  }

  private static boolean closes(String text) {
    return text.indexOf(')') >= 0 || text.indexOf(']') >= 0;
  }
}
