package org.fuzzyplex.tables.internal.sheet;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.common.collect.Multiset;
import com.google.common.io.Files;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.fuzzyplex.internal.io.InputLimits;
import org.fuzzyplex.internal.io.ReaderWarnings;
import org.fuzzyplex.internal.text.Excerpts;
import org.fuzzyplex.model.InputException;

/** The cells of a text file or of one sheet of a workbook, and the warnings about them. */
public final class Sheet {

  private final String file;
  private final String name;
  private final char separator;
  private final List<Line> lines = new ArrayList<>();
  private final Map<Integer, BitSet> quotedColumnsByRow = new HashMap<>();
  private final Map<Long, Formula> formulas = new HashMap<>();
  private final ReaderWarnings warnings = new ReaderWarnings();
  private final Multiset<Integer> rowsByFields = HashMultiset.create();
  private final Set<Integer> captionRows = new HashSet<>();
  private boolean isChosen;
  private boolean isBlock;

  private Sheet(String file, String name, char separator) {
    this.file = file;
    this.name = name;
    this.separator = separator;
  }

  static Sheet ofText(String file, char separator) {
    return new Sheet(file, "", separator);
  }

  static Sheet ofWorkbook(String file, String name) {
    return new Sheet(file, name, '\t');
  }

  /** Adds a row below the others, unless it has no cells. */
  void add(List<Cell> cells, int fields) {
    if (!cells.isEmpty()) {
      lines.add(new Line(List.copyOf(cells), fields));
      rowsByFields.add(fields);
    }
  }

  Sheet chosen() {
    isChosen = true;
    return this;
  }

  /** Returns whether the user chose it, or a block of it. */
  public boolean isChosen() {
    return isChosen;
  }

  /** Drops all but one block, which the user has said is the table. */
  Sheet only(Block block) {
    List<Line> all = List.copyOf(lines);
    lines.clear();
    all.forEach(line -> add(line.cells().stream().filter(block::contains).toList(), 0));
    isBlock = true;
    return chosen();
  }

  /** Returns whether the user chose these very cells, so that none of them is a stray. */
  public boolean isBlock() {
    return isBlock;
  }

  /** Returns the flag that chooses a block of this sheet, as a shell takes it. */
  public String flag(Block block) {
    return "--sheet '" + Excerpts.of(title()).replace("'", "'\\''") + "!" + block + "'";
  }

  /** Returns the end of a refusal of cells that may lie outside the table that was meant. */
  public String blockAdvice() {
    return isBlock
        ? ""
        : "; to read one block of the sheet, name it as in " + flag(new Block(3, 2, 5, 5));
  }

  void setFormula(Cell cell, Formula formula) {
    formulas.put(placeKey(cell), formula);
  }

  public boolean hasFormula(Cell cell) {
    return !formulas.isEmpty() && formulas.containsKey(placeKey(cell));
  }

  /** Returns the blocks of this sheet that a cell's formula reads, or none if it has no formula. */
  public List<Block> references(Cell cell) {
    Formula formula = formulas.isEmpty() ? null : formulas.get(placeKey(cell));
    return formula == null ? List.of() : formula.references(cell);
  }

  private static long placeKey(Cell cell) {
    return (long) cell.row() * InputLimits.COLUMNS + cell.column();
  }

  void markCaption(Cell cell) {
    captionRows.add(cell.row());
  }

  /** Returns whether a cell is alone in its row, and merged across several columns. */
  public boolean isCaption(Cell cell) {
    return captionRows.contains(cell.row());
  }

  void markQuoted(int row, int column) {
    quotedColumnsByRow.computeIfAbsent(row, unused -> new BitSet()).set(column);
  }

  /** Returns whether a text file has the cell's field in quotes. */
  public boolean isQuoted(Cell cell) {
    BitSet columns = quotedColumnsByRow.get(cell.row());
    return columns != null && columns.get(cell.column());
  }

  public String name() {
    return name;
  }

  /** Returns its name in a workbook, or else that of its file. */
  public String title() {
    return name.isEmpty() ? fileStem() : name;
  }

  /** Returns the name of its file, without the folder and the extensions. */
  public String fileStem() {
    return Files.getNameWithoutExtension(file.replaceFirst("(?i)\\.gz$", ""));
  }

  public char separator() {
    return separator;
  }

  public List<Line> lines() {
    return lines;
  }

  /** Returns the index of the first line that passes the test, or −1. */
  public int find(Predicate<Line> test) {
    return Iterables.indexOf(lines, test::test);
  }

  /** Returns the text of a cell that is a name or a key, and refuses one that a formula spoilt. */
  public String label(Cell cell) {
    requireComputed(cell);
    if (cell.isFaulty()) {
      throw error(
          cell, "expected a name, but found the spreadsheet's error value " + cell.quoted());
    }
    return cell.text();
  }

  void requireComputed(Cell cell) {
    if (cell.kind() == Cell.Kind.UNCOMPUTED) {
      throw error(
          cell,
          "the formula "
              + cell.quoted()
              + " has no stored value; open the workbook in a spreadsheet program, recalculate it"
              + " and save it");
    }
  }

  /**
   * Refuses a row whose cells may have slid, or that runs into something beside the table: one with
   * a number under no heading, from a column on, or one that a decimal comma has made too long.
   */
  public void requireUnder(Line header, Line row, int fromColumn) {
    boolean tooLong = separator == ',' && header.fields() > 0 && row.fields() > header.fields();
    String advice = tooLong ? "; a number with a comma in it is ambiguous, and needs quotes" : "";
    for (Cell cell : row.cells()) {
      if (cell.column() >= fromColumn
          && header.at(cell.column()).isBlank()
          && cell.isBareNumber()) {
        throw error(
            cell, cell.quoted() + " stands under no heading" + (tooLong ? advice : blockAdvice()));
      }
    }
    // A comma at the end of every row is a habit, and splits no number.
    if (tooLong
        && rowsByFields.count(row.fields()) < Math.max(2, rowsByFields.count(header.fields()))) {
      // Words that have slid are refused elsewhere, so only the numbers after the last are suspect.
      for (Cell cell : Lists.reverse(row.cells())) {
        if (!cell.looksNumeric() && !cell.isNothing()) {
          return;
        }
        if (cell.isBareNumber() && row.at(cell.column() + 1).text().matches("[0-9]+")) {
          throw error(cell, "this row has more fields than the header" + advice);
        }
      }
    }
  }

  /** Warns of a line of text that ends before the headings do. */
  public void warnIfShort(Line header, Line row) {
    if (row.fields() > 0 && row.fields() < header.last().column()) {
      warn(row.first(), "this row ends early, so its last cells are blank");
    }
  }

  public InputException error(Cell cell, String cause) {
    return new InputException(place(cell) + ": " + cause).at(file, cell.row(), cell.column());
  }

  /** Returns an error about the whole table, placed at its first cell. */
  public InputException error(String cause) {
    return error(lines.isEmpty() ? Cell.of(1, 1, "") : lines.get(0).first(), cause);
  }

  /** Runs a step of building a model, and gives any refusal the place of this cell. */
  public void at(Cell cell, Runnable step) {
    try {
      step.run();
    } catch (InputException | IllegalArgumentException refusal) {
      throw new InputException(place(cell) + ": " + refusal.getMessage(), refusal)
          .at(file, cell.row(), cell.column());
    }
  }

  public void warn(Cell cell, String cause) {
    warnings.add(place(cell) + ": " + cause);
  }

  /** Records a warning that is shown however many others there are. */
  public void warn(String message) {
    warnings.addAlways(message);
  }

  public List<String> warnings() {
    return warnings.list(file);
  }

  /** Returns the file, row, column and address of a cell, as a message starts. */
  public String place(Cell cell) {
    String sheet = name.isEmpty() ? "" : " of sheet " + Excerpts.quoted(name);
    return file + ":" + cell.row() + ":" + cell.column() + ": cell " + cell.address() + sheet;
  }
}
