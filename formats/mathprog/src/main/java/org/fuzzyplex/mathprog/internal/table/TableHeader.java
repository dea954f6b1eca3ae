package org.fuzzyplex.mathprog.internal.table;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.fuzzyplex.mathprog.internal.tree.Entity;
import org.fuzzyplex.tables.internal.sheet.Cell;
import org.fuzzyplex.tables.internal.sheet.Line;
import org.fuzzyplex.tables.internal.sheet.PointHeading;
import org.jspecify.annotations.Nullable;

/**
 * One row of headings, or two.
 *
 * @param line the lower heading of each column, or the upper one where that stands alone
 * @param above the upper heading that spans each column, by column
 */
record TableHeader(Line line, Map<Integer, Cell> above) {
  static TableHeader of(Line line) {
    return new TableHeader(line, Map.of());
  }

  /**
   * Joins two lines, or returns null unless both are headings. They are if the lower one has the
   * points of a triangle or repeats a parameter, or if the upper one spreads a parameter over keys.
   */
  static @Nullable TableHeader of(Line upper, Line lower, Headings headings) {
    int corner = Math.min(upper.first().column(), lower.first().column());
    if (upper.last().column() == corner || lower.first().row() > upper.first().row() + 1) {
      return null;
    }
    Map<Integer, Cell> cells = new TreeMap<>();
    Map<Integer, Cell> above = new HashMap<>();
    upper.cells().forEach(cell -> cells.put(cell.column(), cell));
    Cell span = upper.at(0);
    int points = 0;
    for (Cell cell : lower.cells()) {
      // A heading may stand over the middle of its triangle's three columns.
      int reach = isBarePoint(cell) && points++ % 3 == 0 ? 2 : 0;
      for (int column = cell.column() + reach; column >= cell.column(); column--) {
        span = column == corner || upper.at(column).isBlank() ? span : upper.at(column);
      }
      if (!span.isBlank() && !span.text().equals(cell.text())) {
        above.put(cell.column(), span);
      }
      if (cell.column() != corner || headings.parameterOfColumn(upper.at(corner)) == null) {
        cells.put(cell.column(), cell);
      }
    }
    boolean oneCorner =
        upper.at(corner).isBlank()
            || lower.at(corner).isBlank()
            || upper.at(corner).text().equals(lower.at(corner).text());
    boolean joins =
        points >= 3
            || (Set.copyOf(above.values()).size() > 1 && repeatsParameter(lower.cells(), headings))
            || (oneCorner && repeatsParameter(above.values(), headings));
    return joins
        ? new TableHeader(new Line(List.copyOf(cells.values()), lower.fields()), above)
        : null;
  }

  private static boolean isBarePoint(Cell cell) {
    PointHeading point = PointHeading.of(cell);
    return point != null && point.stem().isEmpty();
  }

  private static boolean repeatsParameter(Collection<Cell> cells, Headings headings) {
    Set<Entity> seen = new HashSet<>();
    for (Cell cell : cells) {
      Entity parameter = headings.find(cell.text(), Entity.Kind.PARAMETER);
      if (parameter != null
          && parameter.arity() > 1
          && !seen.add(parameter)
          && PointHeading.of(cell) == null) {
        return true;
      }
    }
    return false;
  }
}
