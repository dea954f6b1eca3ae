package org.fuzzyplex.tables.internal.layout;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.fuzzyplex.tables.internal.members.Labels;
import org.fuzzyplex.tables.internal.members.Members;
import org.fuzzyplex.tables.internal.sheet.Cell;
import org.fuzzyplex.tables.internal.sheet.CellNumbers;
import org.fuzzyplex.tables.internal.sheet.Line;
import org.fuzzyplex.tables.internal.sheet.Sheet;

/**
 * A table within its sheet: a row of headings, and the lines below it. Whatever stands above is a
 * title. Words beside the table are notes, but no number is ever passed over in silence.
 */
final class HeadedTable {
  final Sheet sheet;
  final Line header;
  final List<Line> body;
  final CellNumbers numbers;

  HeadedTable(Sheet sheet, int headerIndex) {
    this.sheet = sheet;
    header = sheet.lines().get(headerIndex);
    body = sheet.lines().subList(headerIndex + 1, sheet.lines().size());
    numbers = new CellNumbers(sheet, body);
  }

  /**
   * Returns the headings of the columns that hold data, by column from the left: all but the given
   * ones and those that hold only words.
   */
  Map<Integer, Cell> dataColumns(List<Integer> others) {
    Map<Integer, Cell> firstCells = new TreeMap<>();
    Set<Integer> numeric = new HashSet<>();
    for (Line line : body) {
      for (Cell cell : line.isFootnote() ? List.<Cell>of() : line.cells()) {
        if (!cell.isNothing() && !others.contains(cell.column())) {
          firstCells.putIfAbsent(cell.column(), cell);
          if (!numeric.contains(cell.column()) && isData(cell)) {
            numeric.add(cell.column());
          }
        }
      }
    }
    Map<Integer, Cell> columns = new LinkedHashMap<>();
    Map<String, Cell> byName = new HashMap<>();
    for (Cell heading : header.cells()) {
      int column = heading.column();
      boolean notes = Labels.namesNotes(heading);
      if (others.contains(column) || (notes && !numeric.contains(column))) {
        firstCells.remove(column);
      } else if (numeric.contains(column) || !firstCells.containsKey(column)) {
        requireUnique(heading, byName);
        columns.put(column, heading);
        firstCells.remove(column);
      }
    }
    firstCells.keySet().removeAll(numeric);
    for (Cell words : firstCells.values()) {
      sheet.warn(
          words,
          "this column holds words such as "
              + words.quoted()
              + " and no numbers, so it was ignored");
    }
    return columns;
  }

  /** Beside the table or in a column of notes, text such as "2 shifts" is a note, not a number. */
  private boolean isData(Cell cell) {
    Cell heading = header.at(cell.column());
    return (heading.isBlank() || Labels.namesNotes(heading))
        ? cell.isBareNumber()
        : cell.looksNumeric();
  }

  /** Records a name, and refuses it if it was recorded before. */
  void requireUnique(Cell name, Map<String, Cell> earlier) {
    Cell first = earlier.putIfAbsent(sheet.label(name), name);
    if (first != null) {
      throw sheet.error(
          name,
          "the name "
              + name.quoted()
              + " is already used in cell "
              + first.address()
              + sheet.blockAdvice());
    }
  }

  /** Refuses a line that has a number under no heading, other than its label. */
  void requireHeadings(Line line, int labelColumn) {
    List<Cell> values = line.cells().stream().filter(cell -> cell.column() != labelColumn).toList();
    if (!values.isEmpty()) {
      sheet.requireUnder(header, new Line(values, line.fields()), 1);
    }
  }

  /** Returns the rule that tells this table's members among these of its lines. */
  Members members(List<Line> lines) {
    return new Members(sheet, header, lines);
  }
}
