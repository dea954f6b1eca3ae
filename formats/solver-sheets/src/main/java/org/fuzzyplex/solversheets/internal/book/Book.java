package org.fuzzyplex.solversheets.internal.book;

import com.google.common.base.Strings;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.poi.ss.formula.EvaluationCell;
import org.apache.poi.ss.formula.EvaluationWorkbook;
import org.apache.poi.ss.formula.FormulaParser;
import org.apache.poi.ss.formula.FormulaParsingWorkbook;
import org.apache.poi.ss.formula.FormulaType;
import org.apache.poi.ss.formula.SheetNameFormatter;
import org.apache.poi.ss.formula.eval.BlankEval;
import org.apache.poi.ss.formula.eval.BoolEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.apache.poi.ss.formula.ptg.NamePtg;
import org.apache.poi.ss.formula.ptg.Ptg;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.fuzzyplex.model.InputException;
import org.jspecify.annotations.Nullable;

/** A workbook as POI holds it: its cells, its defined names, and their formulas as trees. */
public final class Book {
  private record Scoped(int sheet, String upperCase) {
    static Scoped of(int sheet, String name) {
      return new Scoped(sheet, name.toUpperCase(Locale.ROOT));
    }
  }

  /** POI's mark for a name that every sheet sees. */
  public static final int GLOBAL = -1;

  /** Another name with its scope. POI takes a short one, as in Plan!Cap, for a column. */
  private static final Pattern SHORT_NAME =
      Pattern.compile("(\\[0]|[^'!]+|'([^']|'')+')!([A-Za-z]{1,3})");

  final EvaluationWorkbook formulas;
  private final FormulaParsingWorkbook parsing;
  private final String file;
  private final Workbook workbook;
  private final Map<Scoped, Integer> nameIndices = new HashMap<>();
  private final Map<Integer, Ptg[]> nameTokens = new HashMap<>();

  /** POI takes a cell's value from its XML at each call, which is slow. */
  private final Map<Address, ValueEval> storedValues = new HashMap<>();

  private int usedRows = 1;

  /** Takes an open workbook, and what messages call it. */
  public Book(String file, Workbook workbook) {
    this.file = file;
    this.workbook = workbook;
    formulas = workbook.createEvaluationWorkbook();
    parsing = (FormulaParsingWorkbook) formulas;
    int index = 0;
    for (var name : workbook.getAllNames()) {
      nameIndices.put(Scoped.of(name.getSheetIndex(), name.getNameName()), index++);
    }
    for (var sheet : workbook) {
      usedRows = Math.max(usedRows, sheet.getLastRowNum() + 1);
    }
  }

  /** Returns POI's workbook. */
  public Workbook workbook() {
    return workbook;
  }

  /** Returns POI's view of it for functions. */
  public EvaluationWorkbook forFunctions() {
    return formulas;
  }

  /** Returns the cell, unless the file stores nothing there. */
  public @Nullable Cell cell(Address address) {
    Row row = workbook.getSheetAt(address.sheet()).getRow(address.row());
    return row == null ? null : row.getCell(address.column());
  }

  /**
   * Returns what the file stores for a cell, which is blank for a formula that was never computed.
   */
  public ValueEval stored(Address address) {
    return storedValues.computeIfAbsent(address, this::read);
  }

  private ValueEval read(Address address) {
    Cell cell = cell(address);
    CellType type = cell == null ? CellType.BLANK : cell.getCellType();
    if (cell == null
        || (type == CellType.FORMULA
            && cell instanceof XSSFCell xml
            && Strings.isNullOrEmpty(xml.getRawValue()))) {
      return BlankEval.instance;
    }
    return switch (type == CellType.FORMULA ? cell.getCachedFormulaResultType() : type) {
      case NUMERIC -> new NumberEval(cell.getNumericCellValue());
      case STRING -> new StringEval(cell.getStringCellValue());
      case BOOLEAN -> BoolEval.valueOf(cell.getBooleanCellValue());
      case ERROR -> ErrorEval.valueOf(cell.getErrorCellValue());
      default -> BlankEval.instance;
    };
  }

  /** Returns the text that the file stores for a cell, which is empty for a number. */
  public String text(Address address) {
    return stored(address) instanceof StringEval text ? text.getStringValue() : "";
  }

  /** Returns whether the cell holds a formula. */
  public boolean hasFormula(Address address) {
    Cell cell = cell(address);
    return cell != null && cell.getCellType() == CellType.FORMULA;
  }

  /** Returns the cells that share this one's array formula, if it has one. */
  public Optional<Area> arrayOf(Address address) {
    Cell cell = cell(address);
    if (cell == null || !cell.isPartOfArrayFormulaGroup()) {
      return Optional.empty();
    }
    CellRangeAddress range = cell.getArrayFormulaRange();
    return Optional.of(
        Area.between(
            new Address(address.sheet(), range.getFirstRow(), range.getFirstColumn()),
            new Address(address.sheet(), range.getLastRow(), range.getLastColumn())));
  }

  /**
   * Returns the formula of a cell that has one. POI refuses a bad one by an unchecked exception.
   */
  public Formula formula(Address address) {
    if (cell(address) instanceof XSSFCell xml) {
      // POI's own way would first index every cell of the sheet.
      return parse(xml.getCellFormula(), address);
    }
    EvaluationCell cell =
        formulas.getSheet(address.sheet()).getCell(address.row(), address.column());
    return new FormulaReader(this, address, false).read(formulas.getFormulaTokens(cell));
  }

  /** Parses a text as if it stood in a cell. */
  public Formula parse(String text, Address place) {
    Ptg[] tokens = FormulaParser.parse(text, parsing, FormulaType.CELL, place.sheet(), place.row());
    return new FormulaReader(this, place, false).read(tokens);
  }

  /** Returns whether a sheet has a name of its own. */
  public boolean defines(int sheet, String name) {
    return nameIndices.containsKey(Scoped.of(sheet, name));
  }

  /** Returns what a name stands for in a cell. A sheet's own name hides the workbook's. */
  public Formula definition(Formula.Name name, Address user) {
    Integer index =
        nameIndices.get(
            Scoped.of(defines(name.sheet(), name.text()) ? name.sheet() : GLOBAL, name.text()));
    if (index == null) {
      return new Formula.Literal(ErrorEval.NAME_INVALID);
    }
    if (workbook instanceof XSSFWorkbook xml) {
      Matcher alias =
          SHORT_NAME.matcher(
              Strings.nullToEmpty(xml.getAllNames().get(index).getRefersToFormula()));
      if (alias.matches()) {
        String title = alias.group(1).replaceAll("^'|'$", "").replace("''", "'");
        return new Formula.Name(alias.group(3), workbook.getSheetIndex(title));
      }
    }
    Ptg[] tokens =
        nameTokens.computeIfAbsent(
            index, at -> formulas.getName(new NamePtg(at)).getNameDefinition());
    return new FormulaReader(this, user, true).read(tokens);
  }

  /** Returns an area's address as Excel writes it on a sheet, such as {@code 'Rate card'!E9}. */
  public String nameOf(Area area, int from) {
    Address corner = area.corner();
    String sheet =
        corner.sheet() == from
            ? ""
            : SheetNameFormatter.format(workbook.getSheetName(corner.sheet())) + "!";
    return sheet + nameOf(corner) + (area.size() == 1 ? "" : ":" + nameOf(area.last()));
  }

  private static String nameOf(Address cell) {
    return CellReference.convertNumToColString(cell.column()) + (cell.row() + 1);
  }

  /** Returns an error about the whole file. */
  public InputException error(String cause) {
    return new InputException(file + ": " + cause).at(file, 0, 0);
  }

  /** Returns an error that begins with a cell's address. */
  public InputException error(Address cell, String predicate) {
    return error(nameOf(Area.of(cell), GLOBAL) + " " + predicate)
        .at(file, cell.row() + 1, cell.column() + 1);
  }

  /** Notes that cells count down to this row, though the file may store none of them. */
  public void useRowsTo(int row) {
    usedRows = Math.max(usedRows, row + 1);
  }

  /** Returns how many rows count on the longest sheet. */
  public int usedRows() {
    return usedRows;
  }

  /** Cuts whole columns off below the last row of any sheet, so that they keep equal lengths. */
  Area clip(Area area) {
    return area.height() >= formulas.getSpreadsheetVersion().getMaxRows()
        ? area.part(0, 0, usedRows, area.width())
        : area;
  }
}
