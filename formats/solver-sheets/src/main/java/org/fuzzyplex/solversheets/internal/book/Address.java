package org.fuzzyplex.solversheets.internal.book;

import org.jspecify.annotations.Nullable;

/** The place of a cell. Sheets, rows and columns count from 0. */
public record Address(int sheet, int row, int column) {
  /** Returns the cell so many rows down and columns to the right. */
  public Address plus(int rows, int columns) {
    return new Address(sheet, row + rows, column + columns);
  }

  /** A record's own hash would give cells that lie 31 columns apart the same bucket. */
  @Override
  public int hashCode() {
    return (sheet * 1_048_583 + row) * 16_411 + column;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Address that
        && row == that.row
        && column == that.column
        && sheet == that.sheet;
  }
}
