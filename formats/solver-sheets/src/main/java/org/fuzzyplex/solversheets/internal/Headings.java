package org.fuzzyplex.solversheets.internal;

import com.google.common.base.CharMatcher;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.DataFormatter;
import org.fuzzyplex.solversheets.internal.book.Address;
import org.fuzzyplex.solversheets.internal.book.Area;
import org.fuzzyplex.solversheets.internal.book.Book;

/** Labels the cells of an area by the nearest headings to its left and above it. */
final class Headings {
  /** How many cells away a heading is looked for. */
  private static final int REACH = 60;

  private final Book book;
  private final Map<Area, List<String>> labels = new HashMap<>();
  private final DataFormatter formatter = new DataFormatter(Locale.ROOT);

  Headings(Book book) {
    this.book = book;
    formatter.setUseCachedValuesForFormulaCells(true);
  }

  /** Returns the label of each cell, row by row. It is empty where there is no heading. */
  List<String> of(Area area) {
    return labels.computeIfAbsent(area, this::find);
  }

  private List<String> find(Area area) {
    List<String> above = new ArrayList<>();
    for (int column = 0; column < area.width(); column++) {
      above.add(above(area.corner().plus(0, column), area.width() > 1));
    }
    List<String> found = new ArrayList<>();
    for (int row = 0; row < area.height(); row++) {
      String left = left(area.corner().plus(row, 0), area.corner().row());
      above.forEach(
          top -> found.add(left.isEmpty() || top.isEmpty() ? left + top : left + ", " + top));
    }
    return found;
  }

  /** A row of cells may share the headings of a table further up. A single column may not. */
  private String above(Address cell, boolean acrossGaps) {
    for (int up = 1; up <= Math.min(REACH, cell.row()); up++) {
      Address place = cell.plus(-up, 0);
      if (!words(place).isEmpty()) {
        return words(place);
      }
      if (!acrossGaps && isBlank(place)) {
        break;
      }
    }
    return "";
  }

  /**
   * Takes two texts side by side, as for a route. A row with no text goes by its number or date.
   */
  private String left(Address cell, int firstRow) {
    for (int back = 1; back <= Math.min(REACH, cell.column()); back++) {
      Address place = cell.plus(0, -back);
      if (!words(place).isEmpty()) {
        String before = place.column() == 0 ? "" : words(place.plus(0, -1));
        return before.isEmpty() ? words(place) : before + ", " + words(place);
      }
    }
    Address outermost = cell.plus(0, -Math.min(REACH, cell.column()));
    while (!outermost.equals(cell) && isBlank(outermost)) {
      outermost = outermost.plus(0, 1);
    }
    String heading =
        outermost.equals(cell)
            ? ""
            : above(new Address(cell.sheet(), firstRow, outermost.column()), false);
    return heading.isEmpty() ? "" : heading + " " + formatter.formatCellValue(book.cell(outermost));
  }

  /** Signs such as "<=" stand between cells, and head nothing. */
  private String words(Address cell) {
    String text = book.text(cell);
    return !text.isEmpty() && text.codePoints().anyMatch(Character::isLetterOrDigit)
        ? CharMatcher.whitespace().trimAndCollapseFrom(text, ' ').replaceFirst(" ?[:=]$", "")
        : "";
  }

  private boolean isBlank(Address cell) {
    Cell stored = book.cell(cell);
    return stored == null || stored.getCellType() == CellType.BLANK;
  }
}
