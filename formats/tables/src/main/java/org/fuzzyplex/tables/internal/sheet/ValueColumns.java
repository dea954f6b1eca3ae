package org.fuzzyplex.tables.internal.sheet;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.fuzzyplex.internal.text.Excerpts;
import org.fuzzyplex.internal.text.Phrases;
import org.fuzzyplex.number.FuzzyNumber;
import org.fuzzyplex.tables.internal.sheet.PointHeading.Point;
import org.jspecify.annotations.Nullable;

/** The columns that give one value in each row: one column, three for a triangle, or all four. */
public final class ValueColumns {
  private final Sheet sheet;
  private final CellNumbers numbers;
  private final Map<Point, Cell> points = new EnumMap<>(Point.class);
  private @Nullable Cell whole;
  private String stem = "";
  private boolean eitherOrder;

  /** Starts with no columns. */
  public ValueColumns(Sheet sheet, CellNumbers numbers) {
    this.sheet = sheet;
    this.numbers = numbers;
  }

  /** Finds the column value, or low, mode and high in any of their words, or refuses the header. */
  public static ValueColumns of(Sheet sheet, Line header, CellNumbers numbers) {
    ValueColumns columns = new ValueColumns(sheet, numbers);
    header.cells().stream()
        .filter(ValueColumns::isHeading)
        .forEach(heading -> columns.add(heading, PointHeading.of(heading)));
    if (columns.whole == null && columns.points.isEmpty()) {
      throw sheet.error(header.first(), "expected the column value, or low, mode and high");
    }
    columns.requireComplete();
    return columns;
  }

  /** Returns whether a heading is "value" or a word for a point, or both. */
  public static boolean isHeading(Cell heading) {
    PointHeading point = PointHeading.of(heading);
    return point == null
        ? heading.keyword().matches("value( ?\\[.*])?")
        : point.stem().matches("(?i)|value|estimate");
  }

  /** Adds the column of a point, or with null that of the whole value. */
  public void add(Cell heading, @Nullable PointHeading point) {
    Cell earlier = point == null ? whole : points.put(point.point(), heading);
    if (earlier != null) {
      throw sheet.error(heading, "this column repeats the one at " + earlier.address());
    }
    if (point == null) {
      whole = heading;
    } else {
      stem = point.stem();
      eitherOrder |= point.isEitherEnd();
    }
  }

  /** Refuses a triangle that lacks a column. */
  public void requireComplete() {
    for (Point point : Point.values()) {
      if (!points.isEmpty() && !points.containsKey(point)) {
        String word = point.name().toLowerCase(Locale.ROOT);
        throw sheet.error(
            points.values().iterator().next(),
            "a triangle also needs the column "
                + Excerpts.of(stem.isEmpty() ? word : stem + "_" + word));
      }
    }
  }

  /** Returns whether a row gives the ends of a triangle. A mode alone is a plain value. */
  public boolean hasEnds(Line row) {
    return !points.isEmpty() && !(isLeftOut(at(row, Point.LOW)) && isLeftOut(at(row, Point.HIGH)));
  }

  /** Returns the cell that stands for a row's value: the whole one, or else the mode. */
  public Cell cell(Line row) {
    if (whole == null || (!points.isEmpty() && isLeftOut(row.at(whole.column())))) {
      return at(row, Point.MODE);
    }
    Cell cell = row.at(whole.column());
    if (hasEnds(row) || (!points.isEmpty() && !isLeftOut(at(row, Point.MODE)))) {
      throw sheet.error(cell, "give either a value or three points, not both");
    }
    return cell;
  }

  /** Returns the value of a row, which must have one. */
  public FuzzyNumber value(Line row) {
    Cell mode = cell(row);
    if (!hasEnds(row)) {
      return numbers.fuzzy(mode);
    }
    Cell low = at(row, Point.LOW);
    Cell high = at(row, Point.HIGH);
    double a = numbers.crisp(low, "the low end");
    double b = numbers.crisp(mode, "the mode");
    double c = numbers.crisp(high, "the high end");
    if (eitherOrder && a >= b && b >= c) {
      return FuzzyNumber.triangle(c, b, a);
    }
    if (a > b || b > c) {
      String found = Phrases.list(List.of(low.quoted(), mode.quoted(), high.quoted()));
      throw eitherOrder
          ? sheet.error(mode, mode.quoted() + " does not lie between the two ends")
          : sheet.error(a > b ? low : high, "low, mode and high must not fall, but are " + found);
    }
    return FuzzyNumber.triangle(a, b, c);
  }

  /** Returns whether a cell is blank, a dash, or the point by which MathProg leaves a value out. */
  public static boolean isLeftOut(Cell cell) {
    return cell.isNothing() || cell.text().equals(".");
  }

  private Cell at(Line row, Point point) {
    return row.at(Objects.requireNonNull(points.get(point)).column());
  }
}
