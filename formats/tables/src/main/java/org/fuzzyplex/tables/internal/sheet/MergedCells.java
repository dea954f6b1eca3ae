package org.fuzzyplex.tables.internal.sheet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;

/** Gives the content of merged cells to each row and column that they span. */
final class MergedCells {
  private static final int MOST_COPIES = 1_000_000;

  private MergedCells() {}

  /**
   * Changes a list of cells that is in reading order, and keeps it so. A row or a column with no
   * content of its own only makes its neighbour larger, and a cell alone in its row is a title, so
   * neither gets copies.
   */
  static void spread(List<Cell> cells, List<Block> merges, Sheet sheet) {
    if (merges.isEmpty()) {
      return;
    }
    NavigableSet<Integer> rows = new TreeSet<>();
    NavigableSet<Integer> columns = new TreeSet<>();
    for (Cell cell : cells) {
      rows.add(cell.row());
      columns.add(cell.column());
    }
    List<Cell> copies = new ArrayList<>();
    for (Block merge : merges) {
      int index = indexOf(cells, Cell.of(merge.top(), merge.left(), ""));
      if (index < 0) {
        continue;
      }
      Cell first = cells.get(index);
      var down = rows.subSet(merge.top(), true, merge.bottom(), true);
      var across = columns.subSet(merge.left(), true, merge.right(), true);
      if (down.size() == 1 && across.size() == 1) {
        continue;
      }
      if (down.size() == 1 && isAlone(cells, index)) {
        sheet.markCaption(first);
        continue;
      }
      Cell shared =
          first.isBareNumber() && !first.isDate() && !first.isFaulty()
              ? first.as(Cell.Kind.MERGED)
              : first;
      cells.set(index, shared);
      for (int row : down) {
        across.forEach(column -> copies.add(new Cell(row, column, shared.text(), shared.kind())));
        if (copies.size() > MOST_COPIES) {
          throw sheet.error(first, "merged cells cover more than the limit of 1,000,000 cells");
        }
      }
    }
    // Some programs keep a value under the merged cell, where nobody sees it.
    for (Cell copy : copies) {
      int index = indexOf(cells, copy);
      if (index >= 0) {
        cells.set(index, copy);
      }
    }
    copies.removeIf(copy -> indexOf(cells, copy) >= 0);
    cells.addAll(copies);
    cells.sort(Cell.IN_READING_ORDER);
  }

  private static int indexOf(List<Cell> cells, Cell place) {
    return Collections.binarySearch(cells, place, Cell.IN_READING_ORDER);
  }

  private static boolean isAlone(List<Cell> cells, int index) {
    int row = cells.get(index).row();
    return (index == 0 || cells.get(index - 1).row() != row)
        && (index + 1 == cells.size() || cells.get(index + 1).row() != row);
  }
}
