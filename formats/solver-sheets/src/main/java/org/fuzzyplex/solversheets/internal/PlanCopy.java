package org.fuzzyplex.solversheets.internal;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.poi.openxml4j.exceptions.InvalidFormatException;
import org.apache.poi.openxml4j.opc.PackagePart;
import org.apache.poi.openxml4j.opc.PackageRelationship;
import org.apache.poi.ss.formula.eval.BlankEval;
import org.apache.poi.ss.formula.eval.BoolEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.usermodel.WorkbookFactory;
import org.apache.poi.ss.util.CellUtil;
import org.apache.poi.xssf.usermodel.XSSFRelation;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbookType;
import org.fuzzyplex.format.ReadOptions;
import org.fuzzyplex.internal.io.FileErrors;
import org.fuzzyplex.model.Change;
import org.fuzzyplex.model.InputException;
import org.fuzzyplex.number.FuzzyNumber;
import org.fuzzyplex.solversheets.internal.book.Address;
import org.fuzzyplex.solversheets.internal.book.Book;
import org.fuzzyplex.tables.internal.sheet.WholeWorkbook;

/** Makes a copy of a Solver workbook with a plan in its decision cells. The file is only read. */
public final class PlanCopy {
  private final SolverSheet sheet;
  private final Workbook workbook;
  private final Map<Address, ValueEval> newValues = new LinkedHashMap<>();

  private PlanCopy(Book book, ReadOptions options) {
    sheet =
        new SolverSheet(
            book,
            options,
            (origin, terms) -> {
              throw new IllegalStateException("a given plan has no variables to sum");
            });
    workbook = book.workbook();
  }

  /**
   * Returns the bytes of the copy, which is of the original's kind unless it is to lose its macros.
   */
  public static byte[] of(
      Path file, ReadOptions options, Map<String, Double> plan, boolean withMacros) {
    // POI keeps a package that it reads from a stream in memory, apart from the file.
    try (InputStream original = open(file);
        Workbook workbook = WorkbookFactory.create(original)) {
      if (!plan.isEmpty()) {
        new PlanCopy(new Book(file.toString(), workbook), options).fill(plan, options.changes());
      }
      if (!withMacros && workbook instanceof XSSFWorkbook xml && xml.isMacroEnabled()) {
        removeMacros(xml);
      }
      ByteArrayOutputStream copy = new ByteArrayOutputStream();
      workbook.write(copy);
      return copy.toByteArray();
    } catch (InvalidFormatException damage) {
      throw new InputException(file + ": the workbook is damaged: " + damage.getMessage(), damage);
    } catch (IOException failure) {
      throw FileErrors.unreadable(file.toString(), failure);
    }
  }

  private static InputStream open(Path file) throws IOException {
    WholeWorkbook.requireRoomForCopy(file);
    return FileErrors.open(file);
  }

  private void fill(Map<String, Double> plan, List<Change> changes) {
    for (Change change : changes) {
      if (!change.namesEntries()) {
        sheet.cellsNamed(change.name()).forEach(cell -> noteChange(cell, change));
      }
    }
    for (Address cell : SolverSheet.addresses(sheet.decisions())) {
      newValues.put(cell, new NumberEval(plan.getOrDefault(sheet.nameOf(cell), 0.0)));
      Cell stored = cellAt(cell);
      if (stored.getCellType() == CellType.FORMULA) {
        stored.removeFormula();
      }
    }
    newValues.forEach(sheet.cells::put);
    recompute();
    newValues.forEach((cell, value) -> store(cellAt(cell), value));
    workbook.setForceFormulaRecalculation(true);
  }

  /** An input that was set to another number gets it. A cell cannot hold an estimate, and stays. */
  private void noteChange(Address cell, Change change) {
    ValueEval old = newValues.getOrDefault(cell, sheet.book.stored(cell));
    if (!sheet.book.hasFormula(cell) && (old instanceof NumberEval || !change.needsValue())) {
      FuzzyNumber value =
          change.apply(
              FuzzyNumber.crisp(old instanceof NumberEval number ? number.getNumberValue() : 0));
      if (value.isCrisp()) {
        newValues.put(cell, new NumberEval(value.a()));
      }
    }
  }

  /** Not every program computes on opening, so the stored values of formulas are renewed too. */
  private void recompute() {
    for (Sheet page : workbook) {
      int index = workbook.getSheetIndex(page);
      for (Row row : page) {
        for (Cell cell : row) {
          if (cell.getCellType() == CellType.FORMULA) {
            Address address = new Address(index, row.getRowNum(), cell.getColumnIndex());
            ValueEval value = sheet.cells.tryValue(address).orElse(BlankEval.instance);
            if (sheet.cells.moves(address) || sheet.book.stored(address) instanceof BlankEval) {
              newValues.put(address, value);
            }
          }
        }
      }
    }
  }

  /** A cell keeps its formula. One that could not be computed loses only its stale value. */
  private static void store(Cell cell, ValueEval value) {
    if (value instanceof NumberEval number) {
      cell.setCellValue(number.getNumberValue());
    } else if (value instanceof BoolEval truth) {
      cell.setCellValue(truth.getBooleanValue());
    } else if (value instanceof ErrorEval error && error.getErrorCode() >= 0) {
      cell.setCellErrorValue((byte) error.getErrorCode());
    } else {
      cell.setCellValue(value instanceof StringEval text ? text.getStringValue() : "");
    }
  }

  private Cell cellAt(Address cell) {
    return CellUtil.getCell(
        CellUtil.getRow(cell.row(), workbook.getSheetAt(cell.sheet())), cell.column());
  }

  private static void removeMacros(XSSFWorkbook workbook) throws InvalidFormatException {
    PackagePart main = workbook.getPackagePart();
    for (PackagePart macros :
        workbook.getPackage().getPartsByContentType(XSSFRelation.VBA_MACROS.getContentType())) {
      workbook.getPackage().deletePartRecursive(macros.getPartName());
    }
    for (PackageRelationship link :
        main.getRelationshipsByType(XSSFRelation.VBA_MACROS.getRelation())) {
      main.removeRelationship(link.getId());
    }
    workbook.setWorkbookType(XSSFWorkbookType.XLSX);
  }
}
