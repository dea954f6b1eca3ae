package org.fuzzyplex.tables.internal.layout;

import com.google.common.collect.Lists;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.fuzzyplex.format.ReadOptions;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.model.Grid;
import org.fuzzyplex.model.ModelBuilder;
import org.fuzzyplex.model.Relation;
import org.fuzzyplex.model.Sum;
import org.fuzzyplex.number.FuzzyNumber;
import org.fuzzyplex.tables.internal.members.Labels;
import org.fuzzyplex.tables.internal.members.Members;
import org.fuzzyplex.tables.internal.sheet.Cell;
import org.fuzzyplex.tables.internal.sheet.Line;
import org.fuzzyplex.tables.internal.sheet.Sheet;

/**
 * Reads a grid of costs alone. Each row and each column is used at most once, and all of the
 * shorter side exactly once. Every vertex of those rows is whole, so a linear program suffices.
 */
final class AssignmentGrid {
  private AssignmentGrid() {}

  /**
   * Returns the index of the header, or −1. No keyword marks it. It is the first line that has a
   * heading over every column of numbers, and a line of costs below it.
   */
  static int findHeader(Sheet sheet) {
    List<Line> lines = sheet.lines();
    Set<Integer> numeric = new HashSet<>();
    for (Line line : lines) {
      line.cells().stream()
          .skip(1)
          .filter(AssignmentGrid::isCost)
          .forEach(cell -> numeric.add(cell.column()));
    }
    for (int index = 0; index + 1 < lines.size() && !numeric.isEmpty(); index++) {
      Line next = lines.get(index + 1);
      long headed =
          lines.get(index).cells().stream().filter(cell -> numeric.contains(cell.column())).count();
      boolean costsFollow =
          next.cells().size() > 1 && next.cells().stream().anyMatch(AssignmentGrid::isCost);
      if (headed == numeric.size() && costsFollow) {
        return index;
      }
    }
    return -1;
  }

  static FuzzyModel read(HeadedTable table, ReadOptions options) {
    int labelColumn = findLabelColumn(table);
    Routes routes = new Routes(table, table.body, labelColumn, 0, List.of());
    requireNoTally(table, routes, labelColumn);
    if (!table.header.at(labelColumn).isBlank()) {
      requireLabels(table, routes.destinations, "columns");
      requireLabels(
          table, routes.sources.stream().map(line -> line.at(labelColumn)).toList(), "rows");
    }
    int rows = routes.sources.size();
    int columns = routes.destinations.size();
    ModelBuilder builder = routes.start(options.maximize());

    for (int i = 0; i < rows; i++) {
      once(builder, "assign " + routes.source(i), routes.leaving.get(i), rows <= columns);
    }
    for (int j = 0; j < columns; j++) {
      once(
          builder,
          "fill " + routes.destinations.get(j).text(),
          routes.arriving.get(j),
          columns <= rows);
    }
    return routes.finish(builder, Grid::assignment);
  }

  /** Someone who solves a grid by hand ends it with a row or a column of ones, which count uses. */
  private static void requireNoTally(HeadedTable table, Routes routes, int labelColumn) {
    List<Line> rows = routes.sources;
    List<Cell> columns = routes.destinations;
    Line lastRow = rows.get(rows.size() - 1);
    Cell lastColumn = columns.get(columns.size() - 1);
    requireNoEmptyTally(table, routes, labelColumn);
    for (Line row : rows.subList(0, rows.size() - 1)) {
      if (row.cells().stream()
          .anyMatch(cell -> cell.column() != lastColumn.column() && cell.text().equals("1"))) {
        return;
      }
    }
    Members members = table.members(table.body);
    String reason = "its ones look like a count of uses";
    Cell label = lastRow.at(labelColumn);
    if (rows.size() > 2
        && isTally(label, Lists.transform(columns, at -> lastRow.at(at.column())))) {
      members.doubt(label, true, reason);
    }
    if (columns.size() > 2
        && isTally(lastColumn, Lists.transform(rows, row -> row.at(lastColumn.column())))) {
      members.doubt(lastColumn, false, reason);
    }
  }

  /**
   * Zeros that fill up the shorter side are a dummy. Any others count the uses of an empty plan.
   */
  private static void requireNoEmptyTally(HeadedTable table, Routes routes, int labelColumn) {
    List<Line> rows = routes.sources;
    List<Cell> columns = routes.destinations;
    Line lastRow = rows.get(rows.size() - 1);
    Cell lastColumn = columns.get(columns.size() - 1);
    boolean rowOfZeros = areZeros(Lists.transform(columns, at -> lastRow.at(at.column())));
    boolean columnOfZeros = areZeros(Lists.transform(rows, row -> row.at(lastColumn.column())));
    int surplusRows = rows.size() - (rowOfZeros ? 1 : 0) - columns.size() + (columnOfZeros ? 1 : 0);
    String reason = "its zeros look like a count of uses";
    if (rowOfZeros && surplusRows >= 0 && !Labels.isNumbered(lastRow.at(labelColumn))) {
      table.members(table.body).doubt(lastRow.at(labelColumn), true, reason);
    }
    if (columnOfZeros && surplusRows <= 0 && !Labels.isNumbered(lastColumn)) {
      table.members(table.body).doubt(lastColumn, false, reason);
    }
  }

  private static boolean areZeros(List<Cell> cells) {
    return cells.stream().filter(cell -> cell.text().equals("0")).count() > 2
        && cells.stream().allMatch(cell -> cell.text().matches("0?"));
  }

  private static boolean isTally(Cell label, List<Cell> cells) {
    return !Labels.isNumbered(label)
        && cells.stream().filter(cell -> cell.text().equals("1")).count() > 1
        && cells.stream().allMatch(cell -> cell.text().matches("[01]?"));
  }

  private static boolean isCost(Cell cell) {
    return cell.looksNumeric() || cell.isNothing();
  }

  private static void once(ModelBuilder builder, String name, Sum uses, boolean exactly) {
    builder.constraint(
        name, uses, exactly ? Relation.EQUAL : Relation.AT_MOST, Sum.empty().plus(FuzzyNumber.ONE));
  }

  /** Labels stand on the left, or under a blank corner on the right as in right-to-left scripts. */
  private static int findLabelColumn(HeadedTable table) {
    int left = table.header.first().column();
    int right = 0;
    for (Line line : table.body) {
      if (line.cells().size() > 1) {
        left = Math.min(left, line.first().column());
        right = Math.max(right, line.cells().get(line.cells().size() - 1).column());
      }
    }
    Line first = table.body.get(0);
    boolean costOnLeft = !table.header.at(left).isBlank() && isCost(first.at(left));
    return costOnLeft && table.header.at(right).isBlank() && !first.at(right).looksNumeric()
        ? right
        : left;
  }

  /** Refuses numbers as labels unless the corner is blank, as they may be costs without labels. */
  private static void requireLabels(HeadedTable table, List<Cell> labels, String side) {
    boolean numbers = true;
    boolean counted = true;
    for (int index = 0; index < labels.size(); index++) {
      Cell label = labels.get(index);
      numbers &= label.isNothing() || (label.isBareNumber() && !label.isDate());
      counted &= label.text().equals(Integer.toString(index + 1));
    }
    if (numbers && !counted) {
      throw table.sheet.error(
          labels.get(0),
          "expected the names of the "
              + side
              + ", but found numbers; if those are the names, leave the grid's corner blank"
              + table.sheet.blockAdvice());
    }
  }
}
