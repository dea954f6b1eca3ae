package org.fuzzyplex.reports.internal.write;

import com.google.common.collect.Lists;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.apache.commons.compress.archivers.zip.Zip64Mode;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.usermodel.WorkbookFactory;
import org.apache.poi.xssf.streaming.SXSSFWorkbook;
import org.apache.poi.xssf.usermodel.XSSFRelation;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.apache.xmlbeans.XmlCursor;
import org.fuzzyplex.reports.internal.print.DisplayText;
import org.fuzzyplex.reports.internal.table.Field;
import org.fuzzyplex.reports.internal.table.Table;

/**
 * Writes tables as the sheets of a workbook, within a spreadsheet's limits. Text stays text
 * whatever it looks like, and a table that fills its sheet goes on in a further one.
 */
public final class Sheets {
  /** The most columns that a table may have. */
  public static final int MOST_COLUMNS = 16_384;

  private static final int LINES_HELD = 100;
  private static final int NARROWEST = 12;
  private static final int WIDEST = 48;
  private static final int UNITS_PER_CHARACTER = 256;

  private static final Pattern NOT_IN_SHEET_NAMES =
      Pattern.compile("[\\[\\]:*?/\\\\']|[^\\x20-\\ud7ff]");

  /** A spreadsheet reads _x0041_ as the letter A, unless its underscore is itself so written. */
  private static final Pattern ESCAPE = Pattern.compile("_(?=x\\p{XDigit}{4}_)");

  private final Workbook workbook;
  private final int mostLines;
  private final CellStyle numberStyle;
  private final CellStyle textStyle;
  private final CellStyle headingStyle;

  Sheets(Workbook workbook, int mostLines) {
    this.workbook = workbook;
    this.mostLines = mostLines;
    numberStyle = workbook.createCellStyle();
    // This format keeps a cell text when someone edits it, too.
    textStyle = workbook.createCellStyle();
    textStyle.setDataFormat(workbook.createDataFormat().getFormat("@"));
    headingStyle = workbook.createCellStyle();
    headingStyle.cloneStyleFrom(textStyle);
    Font bold = workbook.createFont();
    bold.setBold(true);
    headingStyle.setFont(bold);
  }

  /** Streams a workbook of the tables that have lines, and leaves the stream open. */
  public static void write(Iterable<Table<?>> tables, OutputStream out) throws IOException {
    try (SXSSFWorkbook workbook = new SXSSFWorkbook(null, LINES_HELD, true)) {
      // Some spreadsheets refuse the large form of ZIP, so it is kept for files that need it.
      workbook.setZip64Mode(Zip64Mode.AsNeeded);
      workbook.getXSSFWorkbook().getProperties().getCoreProperties().setCreator("Fuzzyplex");
      nameDefaultStyle(workbook.getXSSFWorkbook());
      Sheets sheets = new Sheets(workbook, SpreadsheetVersion.EXCEL2007.getMaxRows());
      tables.forEach(sheets::add);
      if (workbook.getNumberOfSheets() == 0) {
        workbook.createSheet();
      }
      workbook.write(out);
    }
  }

  /** Writes a copy of an xlsx, xlsm or xls workbook, with the tables after its own sheets. */
  public static void writeAfter(InputStream original, Iterable<Table<?>> tables, OutputStream out)
      throws IOException {
    try (Workbook workbook = WorkbookFactory.create(original)) {
      tables.forEach(new Sheets(workbook, workbook.getSpreadsheetVersion().getMaxRows())::add);
      workbook.write(out);
    }
  }

  /** Readers such as pandas warn of a workbook without this, and POI has no method to add it. */
  private static void nameDefaultStyle(XSSFWorkbook workbook) {
    try (XmlCursor styles = workbook.getStylesSource().getCTStylesheet().newCursor()) {
      styles.toEndToken();
      styles.beginElement("cellStyles", XSSFRelation.NS_SPREADSHEETML);
      styles.beginElement("cellStyle", XSSFRelation.NS_SPREADSHEETML);
      styles.insertAttributeWithValue("name", "Normal");
      styles.insertAttributeWithValue("xfId", "0");
      styles.insertAttributeWithValue("builtinId", "0");
    }
  }

  <T> void add(Table<T> table) {
    List<Field<T>> columns = table.sheetColumns();
    Iterator<T> items = table.items().iterator();
    while (items.hasNext()) {
      Sheet sheet = workbook.createSheet(unusedName(table.title()));
      int[] widths = new int[columns.size()];
      line(sheet.createRow(0), Lists.transform(columns, Field::heading), headingStyle, widths);
      for (int line = 1; line < mostLines && items.hasNext(); line++) {
        T item = items.next();
        line(
            sheet.createRow(line),
            Lists.transform(columns, column -> Objects.requireNonNullElse(column.cell(item), "")),
            textStyle,
            widths);
      }
      for (int column = 0; column < widths.length; column++) {
        int width = Math.max(NARROWEST, Math.min(WIDEST, widths[column] + 2));
        sheet.setColumnWidth(column, width * UNITS_PER_CHARACTER);
      }
      sheet.createFreezePane(1, 1);
    }
  }

  private void line(Row row, List<?> cells, CellStyle style, int[] widths) {
    for (int column = 0; column < widths.length; column++) {
      Object value = cells.get(column);
      if (value instanceof String text && !text.isEmpty()) {
        Cell cell = row.createCell(column);
        cell.setCellValue(stored(text));
        cell.setCellStyle(style);
        widths[column] = Math.max(widths[column], DisplayText.width(text));
      } else if (value instanceof Number number && Double.isFinite(number.doubleValue())) {
        Cell cell = row.createCell(column);
        cell.setCellValue(number.doubleValue());
        // For a cell without a style, POI searches the columns' styles, which is slow.
        cell.setCellStyle(numberStyle);
      } else if (value instanceof Boolean truth) {
        row.createCell(column).setCellValue(truth);
      }
    }
  }

  private static String stored(String text) {
    String stored = ESCAPE.matcher(DisplayText.printable(text)).replaceAll("_x005F_");
    int most = SpreadsheetVersion.EXCEL2007.getMaxTextLength();
    return stored.length() > most ? stored.substring(0, most - 1) + "…" : stored;
  }

  private String unusedName(String title) {
    String plain = NOT_IN_SHEET_NAMES.matcher(DisplayText.printable(title)).replaceAll("_");
    for (int copy = 1; ; copy++) {
      String suffix = copy == 1 ? "" : " (" + copy + ")";
      int room = Workbook.MAX_SENSITIVE_SHEET_NAME_LEN - suffix.length();
      String name = plain.substring(0, Math.min(plain.length(), room)) + suffix;
      // Excel keeps the name History for itself.
      if (workbook.getSheet(name) == null && !name.equalsIgnoreCase("History")) {
        return name;
      }
    }
  }
}
