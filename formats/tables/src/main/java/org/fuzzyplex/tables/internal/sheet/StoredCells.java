package org.fuzzyplex.tables.internal.sheet;

import java.io.IOException;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import org.apache.poi.ss.usermodel.CellValue;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.ss.usermodel.FormulaEvaluator;
import org.fuzzyplex.internal.io.InputLimits;
import org.fuzzyplex.number.FuzzyNumber;
import org.jspecify.annotations.Nullable;

/** Gathers what a workbook stores for one sheet, and makes the cells that a person sees. */
final class StoredCells {
  /** The parts of a number format that are shown as they stand. */
  private static final Pattern LITERAL_PARTS = Pattern.compile("\"[^\"]*\"|[\\\\_*].");

  /** The serial number of the first day of the year 10000, which no spreadsheet shows. */
  private static final int END_OF_DATES = 2_958_466;

  final Set<Integer> hiddenRows = new HashSet<>();
  final BitSet hiddenColumns = new BitSet();

  private final Sheet sheet;
  private final List<Cell> cells = new ArrayList<>();
  private final List<Block> merges = new ArrayList<>();

  /** The formulas whose stored value is 0 or empty, by their place in {@link #cells}. */
  private final Map<Integer, Formula> zeros = new LinkedHashMap<>();

  private boolean hasComputedValues;

  StoredCells(Sheet sheet) {
    this.sheet = sheet;
  }

  /** Tells whether a number format shows a date, a percentage or a plain number. */
  static Cell.Kind kindOfFormat(int id, @Nullable String format) {
    String codes = format == null ? "" : LITERAL_PARTS.matcher(format).replaceAll("");
    // POI does not know the built-in East Asian and Thai formats.
    if (DateUtil.isADateFormat(id, codes)
        || (id >= 27 && id <= 36)
        || (id >= 50 && id <= 58)
        || (id >= 71 && id <= 81)) {
      return Cell.Kind.DATE;
    }
    return codes.contains("%") ? Cell.Kind.PERCENTAGE : Cell.Kind.NUMBER;
  }

  /** Spells a stored number, or the date or time that it counts the days to. */
  static Cell number(Cell place, double value, Cell.Kind kind, boolean from1904) {
    String text = Double.isFinite(value) ? FuzzyNumber.crisp(value).toString() : "1e999";
    if (kind == Cell.Kind.DATE && value >= 0 && value < END_OF_DATES) {
      LocalDateTime moment = DateUtil.getLocalDateTime(value, from1904, true);
      text = value < 1 ? moment.toLocalTime().toString() : spelled(moment);
    }
    return new Cell(place.row(), place.column(), text, kind);
  }

  static String spelled(LocalDateTime moment) {
    LocalTime time = moment.toLocalTime().withNano(0);
    return moment.toLocalDate() + (time.equals(LocalTime.MIDNIGHT) ? "" : " " + time);
  }

  static Cell uncomputed(Cell place, Formula formula) {
    return place.with("=" + formula.text()).as(Cell.Kind.UNCOMPUTED);
  }

  void add(Cell cell, @Nullable Formula formula) {
    if (cell.text().length() > InputLimits.TOKEN_LENGTH) {
      throw sheet.error(cell, InputLimits.tooLong("cell"));
    }
    if (formula != null) {
      sheet.setFormula(cell, formula);
      if (cell.isBlank() || cell.text().equals("0")) {
        zeros.put(cells.size(), formula);
      } else {
        hasComputedValues |= cell.kind() != Cell.Kind.UNCOMPUTED;
      }
    }
    if (!cell.isBlank() || formula != null) {
      cells.add(cell);
    }
  }

  void merge(String range) {
    Block.parse(range).ifPresent(merges::add);
  }

  /** Returns whether some formula has a stored value that is neither 0 nor empty. */
  boolean hasComputedValues() {
    return hasComputedValues;
  }

  /**
   * A program that cannot compute stores 0 for every formula. This has POI compute each such one,
   * and marks it as uncomputed unless POI agrees.
   */
  void checkZeros(Callable<org.apache.poi.ss.usermodel.Workbook> whole) {
    if (zeros.isEmpty()) {
      return;
    }
    try {
      var book = whole.call();
      FormulaEvaluator evaluator = book.getCreationHelper().createFormulaEvaluator();
      for (int index : List.copyOf(zeros.keySet())) {
        Cell cell = cells.get(index);
        CellValue value =
            evaluator.evaluate(
                book.getSheet(sheet.name()).getRow(cell.row() - 1).getCell(cell.column() - 1));
        if (value.formatAsString().equals(cell.isBlank() ? "\"\"" : "0.0")) {
          zeros.remove(index);
        }
      }
    } catch (Exception | StackOverflowError beyondPoi) {
      // The formulas that are left stay unconfirmed.
    }
    zeros.forEach((index, formula) -> cells.set(index, uncomputed(cells.get(index), formula)));
  }

  /** Returns the sheet, once everything has been added. */
  Sheet finish() throws IOException {
    cells.removeIf(Cell::isBlank);
    cells.sort(Cell.IN_READING_ORDER);
    MergedCells.spread(cells, merges, sheet);
    int start = 0;
    for (int end = 1; end <= cells.size(); end++) {
      if (end == cells.size() || cells.get(end).row() != cells.get(start).row()) {
        sheet.add(cells.subList(start, end), 0);
        start = end;
      } else if (cells.get(end).column() == cells.get(end - 1).column()) {
        throw new IOException("the cell " + cells.get(end).address() + " is stored twice");
      }
    }
    cells.stream()
        .filter(cell -> hiddenRows.contains(cell.row()) || hiddenColumns.get(cell.column()))
        .findFirst()
        .ifPresent(
            cell -> sheet.warn(cell, "hidden cells such as this count, as they do in a formula"));
    return sheet;
  }
}
