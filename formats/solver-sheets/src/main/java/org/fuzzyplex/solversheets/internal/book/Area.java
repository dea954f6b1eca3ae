package org.fuzzyplex.solversheets.internal.book;

/** A rectangle of cells, by its top left corner and its size. */
public record Area(Address corner, int height, int width) {
  /** Returns the area of one cell. */
  public static Area of(Address cell) {
    return new Area(cell, 1, 1);
  }

  /** Returns the smallest area that holds two cells of one sheet. */
  public static Area between(Address one, Address other) {
    return new Area(
        new Address(
            one.sheet(), Math.min(one.row(), other.row()), Math.min(one.column(), other.column())),
        Math.abs(one.row() - other.row()) + 1,
        Math.abs(one.column() - other.column()) + 1);
  }

  /** Returns the bottom right cell. */
  public Address last() {
    return corner.plus(height - 1, width - 1);
  }

  /** Returns the count of its cells. */
  public long size() {
    return (long) height * width;
  }

  /** Returns one of its cells, counted row by row. */
  public Address cell(int index) {
    return corner.plus(index / width, index % width);
  }

  /** Returns the area of this size that starts so many rows down and columns to the right. */
  public Area part(int row, int column, int rows, int columns) {
    return new Area(corner.plus(row, column), rows, columns);
  }
}
