package org.fuzzyplex.solversheets.internal.formula;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.apache.poi.ss.formula.eval.AreaEvalBase;
import org.apache.poi.ss.formula.eval.BlankEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.fuzzyplex.solversheets.internal.book.Address;
import org.fuzzyplex.solversheets.internal.book.Area;

/**
 * A rectangle of values: cells that are computed when they are read, or an array that a formula
 * made. POI's functions take it as one of their own.
 */
public final class Block extends AreaEvalBase {
  /** Gives the value at a row and a column, which count from 0. */
  interface Values {
    ValueEval at(int row, int column);
  }

  /** Several blocks as one argument. */
  record Union(List<Block> blocks) implements ValueEval {}

  private static final Address NO_SHEET = new Address(-1, 0, 0);

  private final Area area;
  private final Function<Address, ValueEval> source;

  Block(Area area, Function<Address, ValueEval> source) {
    super(area.corner().row(), area.corner().column(), area.last().row(), area.last().column());
    this.area = area;
    this.source = source;
  }

  /** Computes an array. */
  static Block array(int height, int width, Values values) {
    if ((long) height * width > Limits.CELLS) {
      throw new Refusal("makes an array past the limit of 1,000,000 cells");
    }
    ValueEval[] computed = new ValueEval[height * width];
    Arrays.setAll(computed, index -> values.at(index / width, index % width));
    return new Block(
        new Area(NO_SHEET, height, width), at -> computed[at.row() * width + at.column()]);
  }

  /** Returns the blocks that a value consists of. A single value is an array of one. */
  public static List<Block> allOf(ValueEval value) {
    return value instanceof Union union ? union.blocks : List.of(of(value));
  }

  /** Returns a value as one block. */
  static Block of(ValueEval value) {
    return value instanceof Block block
        ? block
        : array(1, 1, (row, column) -> value instanceof Union ? ErrorEval.VALUE_INVALID : value);
  }

  /** Returns its cells, or only its size if it is an array. */
  public Area area() {
    return area;
  }

  /** Returns whether it stands for cells of a sheet. */
  public boolean isCells() {
    return area.corner().sheet() >= 0;
  }

  /** Returns one of its values, counted row by row. */
  public ValueEval at(int index) {
    return source.apply(area.cell(index));
  }

  /** Returns a value of the block as array arithmetic sees it: a single row or column repeats. */
  ValueEval repeated(int row, int column) {
    int down = area.height() == 1 ? 0 : row;
    int across = area.width() == 1 ? 0 : column;
    return down < area.height() && across < area.width()
        ? getRelativeValue(down, across)
        : ErrorEval.NA;
  }

  /** Returns the block of this size that starts so many rows down and columns to the right. */
  Block part(int row, int column, int height, int width) {
    return new Block(area.part(row, column, height, width), source);
  }

  /** Returns the same cells with each value changed as it is read. */
  Block view(UnaryOperator<ValueEval> change) {
    return new Block(area, source.andThen(change));
  }

  /** Returns the same cells with some of them blank. */
  Block without(Predicate<Address> skipped) {
    return array(
        area.height(),
        area.width(),
        (row, column) ->
            skipped.test(area.corner().plus(row, column))
                ? BlankEval.instance
                : getRelativeValue(row, column));
  }

  @Override
  public ValueEval getRelativeValue(int row, int column) {
    return source.apply(area.corner().plus(row, column));
  }

  @Override
  public ValueEval getRelativeValue(int sheet, int row, int column) {
    return getRelativeValue(row, column);
  }

  @Override
  public Block offset(int firstRow, int lastRow, int firstColumn, int lastColumn) {
    return part(firstRow, firstColumn, lastRow - firstRow + 1, lastColumn - firstColumn + 1);
  }

  @Override
  public Block getRow(int row) {
    return part(row, 0, 1, area.width());
  }

  @Override
  public Block getColumn(int column) {
    return part(0, column, area.height(), 1);
  }
}
