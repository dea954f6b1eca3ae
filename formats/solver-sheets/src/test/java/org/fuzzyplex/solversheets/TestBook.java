package org.fuzzyplex.solversheets;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.formula.SheetNameFormatter;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.Name;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellAddress;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellUtil;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbookType;
import org.fuzzyplex.format.ModelFiles;
import org.fuzzyplex.format.ReadOptions;
import org.fuzzyplex.model.Change;
import org.fuzzyplex.model.FuzzyModel;

/** Writes a workbook with a Solver model on its sheet Plan, as Excel would store it. */
final class TestBook {
  static final int AT_MOST = 1;
  static final int EQUAL = 2;
  static final int AT_LEAST = 3;
  static final int WHOLE = 4;
  static final int BINARY = 5;

  final Workbook workbook;
  private final Multiset<String> constraintsBySheet = HashMultiset.create();
  private String home = "Plan";

  TestBook(String extension) {
    workbook =
        extension.equals("xls")
            ? new HSSFWorkbook()
            : new XSSFWorkbook(
                extension.equals("xlsm") ? XSSFWorkbookType.XLSM : XSSFWorkbookType.XLSX);
    workbook.createSheet(home);
  }

  /** Chairs and desks, whose best plan of 30 and 20 earns 2,000. */
  static TestBook mix(String extension) {
    return new TestBook(extension)
        .row("B2", "Chairs", "Desks")
        .row("A3", "Make", 10, 10)
        .row("A4", "Price", 60, 80)
        .row("A5", "Cost", 20, 35)
        .row("D7", "Used", "", "Stock")
        .row("A8", "Wood", 2, 3, "=SUMPRODUCT(B8:C8,$B$3:$C$3)", "<=", 120)
        .row("A9", "Hours", 2, 1, "=SUMPRODUCT(B9:C9,$B$3:$C$3)", "<=", 80)
        .row("A11", "Profit", "=SUMPRODUCT(B4:C4-B5:C5,B3:C3)-100")
        .solve(1, "B11", "B3:C3")
        .require("D8:D9", AT_MOST, "F8:F9");
  }

  /** Goes on with another sheet. */
  TestBook on(String title) {
    home = title;
    if (workbook.getSheet(title) == null) {
      workbook.createSheet(title);
    }
    return this;
  }

  /** Fills cells to the right. A formula in braces is an array formula over the given range. */
  TestBook row(String start, Object... values) {
    CellRangeAddress range = CellRangeAddress.valueOf(start);
    for (int index = 0; index < values.length; index++) {
      Cell cell = cell(range.getFirstRow(), range.getFirstColumn() + index);
      String text = values[index].toString();
      if (values[index] instanceof Number number) {
        cell.setCellValue(number.doubleValue());
      } else if (text.startsWith("{=")) {
        cell.getSheet().setArrayFormula(text.substring(2, text.length() - 1), range);
      } else if (text.startsWith("=")) {
        cell.setCellFormula(text.substring(1));
      } else if (!text.isEmpty()) {
        cell.setCellValue(text);
      }
    }
    return this;
  }

  Cell cell(String address) {
    CellAddress at = new CellAddress(address);
    return cell(at.getRow(), at.getColumn());
  }

  private Cell cell(int row, int column) {
    return CellUtil.getCell(CellUtil.getRow(row, workbook.getSheet(home)), column);
  }

  TestBook solve(int sense, String objective, String decisions) {
    return name("solver_typ", "" + sense)
        .name("solver_opt", objective)
        .name("solver_adj", decisions)
        .name("solver_neg", "1");
  }

  TestBook require(String left, int relation, String right) {
    int constraints = constraintsBySheet.add(home, 1) + 1;
    return name("solver_num", "" + constraints)
        .name("solver_lhs" + constraints, left)
        .name("solver_rel" + constraints, "" + relation)
        .name("solver_rhs" + constraints, right);
  }

  /** Defines a name of the sheet's own, and completes each bare address as Excel does. */
  TestBook name(String name, String formula) {
    int sheet = workbook.getSheetIndex(home);
    Name defined =
        workbook.getNames(name).stream()
            .filter(old -> old.getSheetIndex() == sheet)
            .findAny()
            .orElse(null);
    if (defined == null) {
      defined = workbook.createName();
      defined.setSheetIndex(sheet);
      defined.setNameName(name);
    }
    String title = Matcher.quoteReplacement(SheetNameFormatter.format(home));
    defined.setRefersToFormula(
        formula
            .replaceAll("(?<![!:\\w$])(?=[A-Z]\\d)", title + "!")
            .replaceAll("\\b([A-Z])(\\d+)", "\\$$1\\$$2"));
    return this;
  }

  Path save(Path folder) {
    String extension =
        workbook instanceof XSSFWorkbook xml ? (xml.isMacroEnabled() ? "xlsm" : "xlsx") : "xls";
    Path file = folder.resolve("book." + extension);
    try (OutputStream out = Files.newOutputStream(file)) {
      workbook.write(out);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    return file;
  }

  FuzzyModel read(Path folder, Change... changes) {
    ReadOptions options = ReadOptions.defaults();
    for (Change change : changes) {
      options = options.withChange(change);
    }
    return ModelFiles.read(save(folder), options);
  }
}
