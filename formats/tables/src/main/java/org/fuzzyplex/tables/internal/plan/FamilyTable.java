package org.fuzzyplex.tables.internal.plan;

import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.Predicate;
import org.fuzzyplex.internal.text.Suggestions;
import org.fuzzyplex.model.Grid;
import org.fuzzyplex.model.IndexedName;
import org.fuzzyplex.model.InputException;
import org.fuzzyplex.model.PlanValues;
import org.fuzzyplex.model.Variable;
import org.fuzzyplex.number.FuzzyNumber;
import org.fuzzyplex.tables.internal.members.Members;
import org.fuzzyplex.tables.internal.sheet.Cell;
import org.fuzzyplex.tables.internal.sheet.CellNumbers;
import org.fuzzyplex.tables.internal.sheet.Line;
import org.fuzzyplex.tables.internal.sheet.Sheet;

/**
 * The values of indexed variables by their keys: a grid whose corner names the variable, or columns
 * of keys and then a column for each variable.
 */
final class FamilyTable {
  private final Sheet sheet;
  private final PlanValues plan;
  private final Line header;
  private final List<Line> body;
  private final CellNumbers numbers;

  private FamilyTable(Sheet sheet, int start, PlanValues plan) {
    this.sheet = sheet;
    this.plan = plan;
    header = sheet.lines().get(start);
    body = sheet.lines().subList(start + 1, sheet.lines().size());
    numbers = new CellNumbers(sheet, body);
  }

  /** Puts the sheet's values into the plan, and returns false if it is no such table. */
  static boolean fill(Sheet sheet, PlanValues plan) {
    Map<String, Integer> keyCounts = keyCounts(plan);
    Optional<Grid> grid = plan.model().grid();
    for (int start = 0; start + 1 < sheet.lines().size(); start++) {
      List<Cell> cells = sheet.lines().get(start).cells();
      String corner = family(cells.get(0), keyCounts);
      if (cells.size() > 1 && keyCounts.getOrDefault(corner, 0) == 2) {
        new FamilyTable(sheet, start, plan)
            .grid((row, column) -> name(corner, List.of(row, column)));
        return true;
      }
      if (grid.isPresent()
          && cells.stream().anyMatch(cell -> grid.get().columns().contains(cell.text()))) {
        new FamilyTable(sheet, start, plan).grid(Grid::variableName);
        return true;
      }
      for (int keys = 1; keys < cells.size(); keys++) {
        if (keyCounts.getOrDefault(family(cells.get(keys), keyCounts), 0) == keys) {
          new FamilyTable(sheet, start, plan).columns(keys, keyCounts);
          return true;
        }
      }
    }
    // A sheet may be named for the variable of its grid.
    String title = family(Cell.of(1, 1, sheet.title()), keyCounts);
    int start = sheet.find(line -> line.cells().size() > 1);
    if (keyCounts.getOrDefault(title, 0) == 2 && start >= 0) {
      new FamilyTable(sheet, start, plan).grid((row, column) -> name(title, List.of(row, column)));
      return true;
    }
    return false;
  }

  /**
   * Returns the variable that a heading names, whatever its case and its unit, or else its text.
   */
  private static String family(Cell heading, Map<String, Integer> keyCounts) {
    List<String> alike =
        keyCounts.keySet().stream().filter(heading.keyword()::equalsIgnoreCase).toList();
    return alike.size() == 1 ? alike.get(0) : heading.text();
  }

  /** Returns the error for a sheet that holds no plan. */
  static InputException refusal(Sheet sheet, PlanValues plan) {
    String corner = sheet.lines().isEmpty() ? "" : sheet.lines().get(0).first().text();
    return sheet.error(
        "expected the columns variable and value, or a grid whose corner names a variable"
            + Suggestions.hint(corner, keyCounts(plan).keySet()));
  }

  /** The first key may also run across the top, if only that gives names of the model. */
  private void grid(BinaryOperator<String> straight) {
    int labels = body.stream().mapToInt(row -> row.first().column()).min().orElse(1);
    List<Cell> all = header.cells().stream().filter(cell -> cell.column() > labels).toList();
    Predicate<BinaryOperator<String>> fits =
        names ->
            body.stream()
                .anyMatch(
                    row ->
                        all.stream()
                            .anyMatch(
                                heading ->
                                    plan.find(names.apply(row.at(labels).text(), heading.text()))
                                        .isPresent()));
    BinaryOperator<String> turned = (row, column) -> straight.apply(column, row);
    BinaryOperator<String> naming = !fits.test(straight) && fits.test(turned) ? turned : straight;
    Set<String> knownRows = new HashSet<>();
    Set<String> knownColumns = new HashSet<>();
    for (Line row : body) {
      for (Cell heading : all) {
        if (plan.find(naming.apply(row.at(labels).text(), heading.text())).isPresent()) {
          knownRows.add(row.at(labels).text());
          knownColumns.add(heading.text());
        }
      }
    }
    Members members =
        new Members(sheet, header, body)
            .allowingBlanks(true)
            .knowing(
                cell ->
                    (cell.row() == header.first().row() ? knownColumns : knownRows)
                        .contains(cell.text()));
    List<Line> rows = members.rows(List.of(labels), Lists.transform(all, Cell::column));
    List<Cell> headings = members.columns(all, rows);
    for (Line row : rows) {
      sheet.requireUnder(header, row, labels + 1);
      Cell label = row.at(labels);
      for (Cell heading : headings) {
        Cell cell = row.at(heading.column());
        // A misspelt key is reported where it is written.
        Cell place =
            !knownColumns.contains(heading.text())
                ? heading
                : knownRows.contains(label.text()) ? cell : label;
        put(place, naming.apply(sheet.label(label), sheet.label(heading)), cell);
      }
    }
  }

  private void columns(int keyCount, Map<String, Integer> keyCounts) {
    List<Integer> keyColumns = Lists.transform(header.cells().subList(0, keyCount), Cell::column);
    List<Cell> headings = header.cells().subList(keyCount, header.cells().size());
    Map<Cell, String> families = Maps.toMap(headings, heading -> family(heading, keyCounts));
    String leading = family(headings.get(0), keyCounts);
    Set<Integer> known = new HashSet<>();
    for (Line row : body) {
      if (plan.find(name(leading, keys(row, keyColumns))).isPresent()) {
        known.add(row.first().row());
      }
    }
    Members members =
        new Members(sheet, header, body)
            .allowingBlanks(true)
            .knowing(cell -> known.contains(cell.row()));
    for (Line row : members.rows(keyColumns, Lists.transform(headings, Cell::column))) {
      sheet.requireUnder(header, row, headings.get(0).column());
      families.forEach(
          (heading, family) -> {
            Cell cell = row.at(heading.column());
            Cell place = known.contains(row.first().row()) ? cell : row.first();
            put(place, name(family, keys(row, keyColumns)), cell);
          });
    }
  }

  private List<String> keys(Line row, List<Integer> columns) {
    return columns.stream().map(column -> sheet.label(row.at(column))).toList();
  }

  /** A cell for a route that the model does not have may be blank or 0. */
  private void put(Cell place, String name, Cell cell) {
    FuzzyNumber value = cell.isBlank() ? null : PlanTables.valueOf(cell, numbers);
    boolean unused = value == null || (value.equals(FuzzyNumber.ZERO) && place.equals(cell));
    if (!unused || plan.find(name).isPresent()) {
      PlanTables.put(sheet, place, name, value, plan);
    }
  }

  private static String name(String family, List<String> keys) {
    return new IndexedName(family, List.copyOf(keys)).toString();
  }

  private static Map<String, Integer> keyCounts(PlanValues plan) {
    Map<String, Integer> counts = new LinkedHashMap<>();
    for (Variable variable : plan.model().variables()) {
      IndexedName.parse(variable.name())
          .ifPresent(name -> counts.put(name.family(), name.keys().size()));
    }
    return counts;
  }
}
