package org.fuzzyplex.tables.internal.sheet;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.Name;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.SheetVisibility;

/** An .xls workbook. Its sheets end at row 65,536, so POI holds it whole. */
final class XlsWorkbook implements Workbook {
  private final String file;
  private final HSSFWorkbook book;

  XlsWorkbook(Path file) throws IOException {
    this.file = file.toString();
    try (InputStream bytes = Files.newInputStream(file)) {
      book = new HSSFWorkbook(bytes, false);
    }
  }

  @Override
  public List<Tab> tabs() {
    return IntStream.range(0, book.getNumberOfSheets())
        .mapToObj(
            index ->
                new Tab(
                    index,
                    book.getSheetName(index),
                    book.getSheetVisibility(index) == SheetVisibility.VISIBLE))
        .toList();
  }

  @Override
  public Optional<String> referenceOf(String name) {
    return Optional.ofNullable(book.getName(name)).map(Name::getRefersToFormula);
  }

  @Override
  public Sheet read(Tab tab) throws IOException {
    var source = book.getSheetAt(tab.index());
    StoredCells cells = new StoredCells(Sheet.ofWorkbook(file, tab.name()));
    for (Row row : source) {
      if (row.getZeroHeight()) {
        cells.hiddenRows.add(row.getRowNum() + 1);
      }
      for (var stored : row) {
        Cell place = Cell.of(row.getRowNum() + 1, stored.getColumnIndex() + 1, "");
        if (source.isColumnHidden(stored.getColumnIndex())) {
          cells.hiddenColumns.set(place.column());
        }
        boolean computed = stored.getCellType() == CellType.FORMULA;
        cells.add(
            value(
                stored,
                computed ? stored.getCachedFormulaResultType() : stored.getCellType(),
                place),
            computed ? new Formula(stored.getCellFormula(), place.row(), place.column()) : null);
      }
    }
    source.getMergedRegions().forEach(region -> cells.merge(region.formatAsString()));
    if (!cells.hasComputedValues()) {
      cells.checkZeros(() -> book);
    }
    return cells.finish();
  }

  private Cell value(org.apache.poi.ss.usermodel.Cell stored, CellType type, Cell place) {
    CellStyle style = stored.getCellStyle();
    return switch (type) {
      case NUMERIC ->
          StoredCells.number(
              place,
              stored.getNumericCellValue(),
              StoredCells.kindOfFormat(style.getDataFormat(), style.getDataFormatString()),
              book.getInternalWorkbook().isUsing1904DateWindowing());
      case STRING -> place.with(stored.getStringCellValue());
      case BOOLEAN -> place.with(String.valueOf(stored.getBooleanCellValue()));
      case ERROR ->
          place
              .with(FormulaError.forInt(stored.getErrorCellValue()).getString())
              .as(Cell.Kind.ERROR);
      default -> place;
    };
  }

  @Override
  public void close() throws IOException {
    book.close();
  }
}
