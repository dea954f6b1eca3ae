package org.fuzzyplex.tables.internal.sheet;

import com.google.common.collect.Lists;
import java.util.Collections;
import java.util.List;

/**
 * A row of a sheet.
 *
 * @param cells those that are not blank, from the left; there is at least one
 * @param fields how many fields a text file gave it, blank ones included; 0 in a workbook
 */
public record Line(List<Cell> cells, int fields) {
  public Cell first() {
    return cells.get(0);
  }

  public Cell last() {
    return cells.get(cells.size() - 1);
  }

  /** Returns the cell in a column, which may be blank. Column 0 stands for none, and is blank. */
  public Cell at(int column) {
    int index = Collections.binarySearch(Lists.transform(cells, Cell::column), column);
    return index >= 0 ? cells.get(index) : Cell.of(first().row(), column, "");
  }

  /** Returns the column of the first of these keywords that the line has, or 0. */
  public int find(List<String> keywords) {
    for (String keyword : keywords) {
      for (Cell cell : cells) {
        if (cell.text().regionMatches(true, 0, keyword, 0, keyword.length())
            && cell.keyword().equals(keyword)) {
          return cell.column();
        }
      }
    }
    return 0;
  }

  /** Returns whether it is only some words at the left edge. */
  public boolean isFootnote() {
    return cells.size() == 1 && first().column() == 1 && !hasNumbers();
  }

  public boolean hasNumbers() {
    return cells.stream().anyMatch(Cell::looksNumeric);
  }
}
