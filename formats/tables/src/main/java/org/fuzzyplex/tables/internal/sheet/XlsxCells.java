package org.fuzzyplex.tables.internal.sheet;

import com.google.common.base.Strings;
import com.google.common.primitives.Ints;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.poi.ss.usermodel.Comment;
import org.apache.poi.xssf.eventusermodel.XSSFSheetXMLHandler;
import org.apache.poi.xssf.model.SharedStrings;
import org.apache.poi.xssf.usermodel.XSSFRichTextString;
import org.fuzzyplex.internal.text.Decimals;
import org.fuzzyplex.internal.text.Excerpts;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/**
 * Takes the values of a sheet from POI's streaming handler, and adds what that does not report: a
 * cell's type and formula, and which cells are merged or hidden.
 */
final class XlsxCells implements XSSFSheetXMLHandler.SheetContentsHandler {
  private static final int LAST_COLUMN = 16_384;

  private final StoredCells cells;
  private final SharedStrings texts;
  private final List<Cell.Kind> kindOfStyle;
  private final boolean from1904;
  private final Map<String, Formula> sharedFormulas = new HashMap<>();
  private int row;
  private int column;
  private String type = "";
  private int style;
  private String sharedId = "";
  private @Nullable StringBuilder formulaText;
  private @Nullable Formula formula;
  private @Nullable String value;

  XlsxCells(StoredCells cells, SharedStrings texts, List<Cell.Kind> kindOfStyle, boolean from1904) {
    this.cells = cells;
    this.texts = texts;
    this.kindOfStyle = kindOfStyle;
    this.from1904 = from1904;
  }

  static boolean isTrue(Attributes with, String name) {
    return "1".equals(with.getValue(name)) || "true".equals(with.getValue(name));
  }

  /** Returns POI's handler. It gets no styles, and so passes numbers on as they are stored. */
  DefaultHandler handler() {
    return new XSSFSheetXMLHandler(null, texts, this, false) {
      @Override
      public void startElement(String uri, String name, String qualified, Attributes with)
          throws SAXException {
        super.startElement(uri, name, qualified, with);
        start(name, with);
      }

      @Override
      public void characters(char[] text, int start, int length) throws SAXException {
        super.characters(text, start, length);
        if (formulaText != null) {
          formulaText.append(text, start, length);
        }
      }

      @Override
      public void endElement(String uri, String name, String qualified) throws SAXException {
        super.endElement(uri, name, qualified);
        end(name);
      }
    };
  }

  @Override
  public void startRow(int index) {
    row = index + 1;
    column = 0;
  }

  @Override
  public void endRow(int index) {}

  @Override
  public void cell(@Nullable String address, @Nullable String text, @Nullable Comment comment) {
    value = text;
  }

  private void start(String element, Attributes with) {
    switch (element) {
      case "c" -> startCell(with);
      case "f" -> {
        formulaText = new StringBuilder();
        sharedId = Strings.nullToEmpty(with.getValue("si"));
      }
      case "mergeCell" -> cells.merge(with.getValue("ref"));
      case "row" -> {
        if (isTrue(with, "hidden")) {
          cells.hiddenRows.add(row);
        }
      }
      case "col" -> {
        if (isTrue(with, "hidden")) {
          cells.hiddenColumns.set(
              number(with, "min"), Math.min(number(with, "max"), LAST_COLUMN) + 1);
        }
      }
      default -> {}
    }
  }

  /** A cell that states no address follows the one before it. */
  private void startCell(Attributes with) {
    String address = with.getValue("r");
    column++;
    if (address != null) {
      Block place =
          Block.parse(address)
              .orElseThrow(
                  () -> new IllegalArgumentException("it has no cell " + Excerpts.quoted(address)));
      row = place.top();
      column = place.left();
    }
    type = Objects.requireNonNullElse(with.getValue("t"), "n");
    style = number(with, "s");
    formula = null;
    value = null;
  }

  private void end(String element) {
    if (element.equals("f") && formulaText != null) {
      Formula own = new Formula(formulaText.toString(), row, column);
      formula = sharedId.isEmpty() ? own : sharedFormulas.computeIfAbsent(sharedId, id -> own);
      formulaText = null;
    } else if (element.equals("c")) {
      Cell place = Cell.of(row, column, "");
      if (value != null && (!value.isBlank() || type.equals("str"))) {
        cells.add(convert(place, value), formula);
      } else if (formula != null) {
        cells.add(StoredCells.uncomputed(place, formula), formula);
      }
    }
  }

  private Cell convert(Cell place, String text) {
    // Some programs store text as a number, or NaN. Either is then judged as typed text.
    double number = type.equals("n") ? Decimals.parse(text.strip()) : Double.NaN;
    if (!Double.isNaN(number)) {
      Cell.Kind kind = style < kindOfStyle.size() ? kindOfStyle.get(style) : Cell.Kind.NUMBER;
      return StoredCells.number(place, number, kind, from1904);
    }
    return switch (type) {
      case "b" -> place.with(String.valueOf(text.equals("TRUE")));
      case "e" -> place.with(text.replace("ERROR:", "")).as(Cell.Kind.ERROR);
      case "d" -> place.with(date(text.strip())).as(Cell.Kind.DATE);
      case "str" -> place.with(new XSSFRichTextString(text).getString());
      default -> place.with(text);
    };
  }

  private static String date(String iso) {
    return iso.indexOf('T') > 0
        ? StoredCells.spelled(LocalDateTime.parse(iso, DateTimeFormatter.ISO_DATE_TIME))
        : iso;
  }

  private static int number(Attributes with, String name) {
    return Objects.requireNonNullElse(Ints.tryParse(Strings.nullToEmpty(with.getValue(name))), 0);
  }
}
