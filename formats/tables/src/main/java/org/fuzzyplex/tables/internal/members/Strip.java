package org.fuzzyplex.tables.internal.members;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Iterables;
import com.google.common.collect.Multiset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.DoubleStream;
import org.fuzzyplex.tables.internal.sheet.Block;
import org.fuzzyplex.tables.internal.sheet.Cell;
import org.fuzzyplex.tables.internal.sheet.CellNumbers;
import org.fuzzyplex.tables.internal.sheet.Line;
import org.fuzzyplex.tables.internal.sheet.Sheet;

/**
 * A row or a column of a table, as far as it shows whether it is a member.
 *
 * @param index its row or column in the sheet
 * @param cells those of its value cells that are not blank
 * @param sample its numbers at the table's fullest positions, with NaN where it has none
 * @param afterGap whether an empty row or column sets it apart from the one before
 * @param namesSummary whether its label has a word such as total
 */
record Strip(
    Cell label,
    boolean isRow,
    int index,
    List<Cell> cells,
    double[] sample,
    boolean afterGap,
    boolean namesSummary) {
  /** So many positions tell a summary from a coincidence, and bound the work on a large grid. */
  private static final int SAMPLE = 16;

  /** Makes the strips from their labels and their value cells. */
  static List<Strip> of(
      List<Cell> labels, List<List<Cell>> values, boolean isRow, Sheet sheet, CellNumbers numbers) {
    ToIntFunction<Cell> position = isRow ? Cell::column : Cell::row;
    int[] sampled = fullestPositions(values, position);
    BitSet used = new BitSet();
    for (Line line : sheet.lines()) {
      for (Cell cell : isRow ? List.of(line.first()) : line.cells()) {
        used.set(isRow ? cell.row() : cell.column());
      }
    }
    ToIntFunction<Cell> index = isRow ? Cell::row : Cell::column;
    Predicate<Cell> followsGap = label -> !used.get(index.applyAsInt(label) - 1);
    // Some programs write an empty row after every row.
    boolean gapsAreRare = labels.size() < 3 || !labels.stream().skip(1).allMatch(followsGap);
    List<Strip> strips = new ArrayList<>();
    for (Cell label : labels) {
      List<Cell> cells = values.get(strips.size());
      double[] sample = new double[sampled.length];
      Arrays.fill(sample, Double.NaN);
      for (Cell cell : cells) {
        int slot = Arrays.binarySearch(sampled, position.applyAsInt(cell));
        if (slot >= 0) {
          sample[slot] = numbers.centre(cell);
        }
      }
      boolean afterGap = gapsAreRare && !strips.isEmpty() && followsGap.test(label);
      strips.add(
          new Strip(
              label,
              isRow,
              index.applyAsInt(label),
              cells,
              sample,
              afterGap,
              Labels.namesSummary(label)));
    }
    return strips;
  }

  private static int[] fullestPositions(List<List<Cell>> values, ToIntFunction<Cell> position) {
    Multiset<Integer> filled = HashMultiset.create();
    for (List<Cell> cells : values) {
      for (Cell cell : cells) {
        filled.add(position.applyAsInt(cell), cell.looksNumeric() ? 1 : 0);
      }
    }
    Comparator<Integer> fullestFirst = Comparator.comparingInt(at -> -filled.count(at));
    return filled.elementSet().stream()
        .sorted(fullestFirst.thenComparing(Comparator.naturalOrder()))
        .limit(SAMPLE)
        .mapToInt(Integer::intValue)
        .sorted()
        .toArray();
  }

  boolean hasNumbers() {
    return Iterables.any(cells, Cell::looksNumeric);
  }

  /** Returns whether it has a cell for each position, be that a number or a dash. */
  boolean isFull() {
    return cells.size() >= sample.length;
  }

  DoubleStream numbers() {
    return Arrays.stream(sample).filter(value -> !Double.isNaN(value));
  }

  /**
   * Returns a test of whether this strip's formulas read another strip, as a total reads the cells
   * above it. Only its last formula is asked, and only if most of its cells have one.
   */
  Predicate<Strip> reads(Sheet sheet) {
    List<Cell> computed = cells.stream().filter(sheet::hasFormula).toList();
    if (computed.isEmpty() || 2L * computed.size() < numbers().count()) {
      return other -> false;
    }
    Cell own = computed.get(computed.size() - 1);
    List<Block> references = sheet.references(own);
    return other -> {
      Cell crossing =
          isRow ? Cell.of(other.index, own.column(), "") : Cell.of(own.row(), other.index, "");
      return other.index != index
          && references.stream().anyMatch(block -> block.contains(crossing));
    };
  }
}
