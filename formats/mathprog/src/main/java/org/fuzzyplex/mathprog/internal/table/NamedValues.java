package org.fuzzyplex.mathprog.internal.table;

import com.google.common.collect.Lists;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fuzzyplex.mathprog.internal.source.Place;
import org.fuzzyplex.mathprog.internal.tree.Entity;
import org.fuzzyplex.tables.internal.members.Members;
import org.fuzzyplex.tables.internal.sheet.Cell;
import org.fuzzyplex.tables.internal.sheet.Line;
import org.fuzzyplex.tables.internal.sheet.PointHeading;
import org.fuzzyplex.tables.internal.sheet.ValueColumns;
import org.jspecify.annotations.Nullable;

/** A column of names beside one of values, with a row for each parameter without an index. */
record NamedValues(TableBody body, int nameColumn) implements DataTable {
  private static final List<String> NAME = List.of("name", "parameter", "param");

  /**
   * Returns the table if the header has a column of values, and the first row names a parameter
   * without an index. Unless it is sure, the heading "name" does as well.
   */
  static @Nullable NamedValues of(TableBody body, boolean sure) {
    if (valueHeadings(body).isEmpty()) {
      return null;
    }
    for (Cell cell : body.rows.isEmpty() ? List.<Cell>of() : body.rows.get(0).cells()) {
      boolean mayName = !sure || body.header.find(NAME) == cell.column();
      if (mayName && body.headings.scalar(cell) != null) {
        return new NamedValues(body, cell.column());
      }
    }
    return sure || body.header.find(NAME) == 0
        ? null
        : new NamedValues(body, body.header.find(NAME));
  }

  private static List<Cell> valueHeadings(TableBody body) {
    Map<Cell, PointHeading> points = body.headings.points(body.header);
    return body.header.cells().stream()
        .filter(ValueColumns::isHeading)
        .filter(heading -> points.containsKey(heading) || PointHeading.of(heading) == null)
        .toList();
  }

  @Override
  public Set<Entity> fills() {
    return body.rows.stream()
        .flatMap(row -> Stream.ofNullable(body.headings.scalar(row.at(nameColumn))))
        .collect(Collectors.toSet());
  }

  @Override
  public void read() {
    ValueColumns values = body.valueColumns();
    List<Cell> valueHeadings = valueHeadings(body);
    for (Cell heading : body.header.cells()) {
      Entity parameter = body.headings.parameterOfColumn(heading);
      if (valueHeadings.contains(heading)) {
        values.add(heading, PointHeading.of(heading));
      } else if (heading.column() != nameColumn && parameter != null && body.hasValues(heading)) {
        throw body.sheet.error(
            heading,
            parameter
                + " stands beside a table of names and values; give each table a sheet or a file of"
                + " its own"
                + body.sheet.blockAdvice());
      }
    }
    values.requireComplete();
    List<Line> rows =
        new Members(body.sheet, body.header, body.rows)
            .knowing(label -> body.headings.find(label.text(), Entity.Kind.PARAMETER) != null)
            .rows(List.of(nameColumn), Lists.transform(valueHeadings, Cell::column));
    for (Line row : rows) {
      body.requireHeadings(row, nameColumn);
      Cell cell = body.key(row, nameColumn);
      Place place = new CellPlace(body.sheet, cell);
      Entity named = body.headings.find(body.sheet.label(cell), Entity.Kind.PARAMETER);
      Entity parameter =
          body.data.receiver(
              named == null ? cell.text() : named.name(), Entity.Kind.PARAMETER, place);
      if (parameter.arity() > 0) {
        throw place.error(parameter + " has subscripts, so it needs a column or a grid of its own");
      }
      body.start(parameter, cell);
      body.fill(parameter, new int[0], List.of(), values, row);
    }
  }
}
