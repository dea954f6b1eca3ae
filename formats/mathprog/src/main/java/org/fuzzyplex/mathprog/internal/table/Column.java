package org.fuzzyplex.mathprog.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.fuzzyplex.mathprog.internal.tree.Entity;
import org.fuzzyplex.tables.internal.sheet.Cell;
import org.fuzzyplex.tables.internal.sheet.PointHeading;
import org.jspecify.annotations.Nullable;

/**
 * What the headings of a column say. Each part may be missing.
 *
 * @param rest whatever is neither a parameter nor a point, and so may be a key
 */
record Column(
    Cell heading, @Nullable Entity parameter, @Nullable PointHeading point, @Nullable Cell rest) {

  /** Reads every column of a header. */
  static List<Column> of(TableHeader header, Headings headings) {
    Map<Cell, PointHeading> points = headings.points(header.line());
    List<Column> columns = new ArrayList<>();
    for (Cell heading : header.line().cells()) {
      PointHeading point = points.get(heading);
      Cell own = point == null ? heading : heading.with(point.stem());
      Cell above = header.above().get(heading.column());
      Entity parameter = headings.find(own.text(), Entity.Kind.PARAMETER);
      Entity spanning = above == null ? null : headings.find(above.text(), Entity.Kind.PARAMETER);
      if (parameter == null && spanning != null && (own.isBlank() || spanning.arity() > 1)) {
        columns.add(new Column(heading, spanning, point, own.isBlank() ? null : own));
      } else if (parameter != null || own.isBlank()) {
        columns.add(new Column(heading, parameter, point, spanning == null ? above : null));
      } else {
        columns.add(new Column(heading, null, point, own));
      }
    }
    return columns;
  }

  /** Returns the column as one of a parameter, with a key across the table or with none. */
  Column holding(Entity held, boolean hasKey) {
    if (!hasKey) {
      return new Column(heading, held, point, null);
    }
    // Under no other heading, low and high are keys like any other.
    return rest == null
        ? new Column(heading, held, null, heading)
        : new Column(heading, held, point, rest);
  }

  boolean isIndexed() {
    return parameter != null && parameter.arity() > 0;
  }

  int index() {
    return heading.column();
  }
}
