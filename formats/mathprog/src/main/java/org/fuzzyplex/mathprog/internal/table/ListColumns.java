package org.fuzzyplex.mathprog.internal.table;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.fuzzyplex.mathprog.internal.data.GivenSet;
import org.fuzzyplex.mathprog.internal.tree.Entity;
import org.fuzzyplex.tables.internal.members.Labels;
import org.fuzzyplex.tables.internal.sheet.Cell;
import org.fuzzyplex.tables.internal.sheet.Line;
import org.fuzzyplex.tables.internal.sheet.PointHeading;
import org.fuzzyplex.tables.internal.sheet.ValueColumns;
import org.jspecify.annotations.Nullable;

/** Columns without keys: each lists the members of a set, or gives a parameter its one value. */
record ListColumns(TableBody body, Map<Cell, Entity> entities) implements DataTable {
  /** Returns the table if every heading names such a set or parameter. */
  static @Nullable ListColumns of(TableBody body) {
    Map<Cell, Entity> entities = new LinkedHashMap<>();
    for (Column column : Column.of(TableHeader.of(body.header), body.headings)) {
      Entity set = body.headings.find(column.heading().text(), Entity.Kind.SET);
      Entity entity = set != null && set.dimension() == 1 ? set : column.parameter();
      if (entity == null || entity.arity() > 0) {
        return null;
      }
      entities.put(column.heading(), entity);
    }
    return new ListColumns(body, entities);
  }

  @Override
  public Set<Entity> fills() {
    return Set.copyOf(entities.values());
  }

  @Override
  public void read() {
    for (Line row : body.rows) {
      for (Cell cell : row.cells()) {
        if (body.header.at(cell.column()).isBlank()) {
          throw body.sheet.error(
              cell, cell.quoted() + " stands under no set or parameter" + body.sheet.blockAdvice());
        }
      }
    }
    Map<Cell, PointHeading> points = body.headings.points(body.header);
    Map<Entity, ValueColumns> scalars = new LinkedHashMap<>();
    entities.forEach(
        (heading, entity) -> {
          body.receiver(entity, heading);
          if (entity.kind() == Entity.Kind.SET) {
            list(entity, heading);
          } else {
            body.start(entity, heading);
            scalars
                .computeIfAbsent(entity, unused -> body.valueColumns())
                .add(heading, points.get(heading));
          }
        });
    scalars.forEach(
        (parameter, columns) -> {
          columns.requireComplete();
          body.rows.stream()
              .filter(row -> !(row.isFootnote() && Labels.isProse(row.first())))
              .forEach(row -> body.fill(parameter, new int[0], List.of(), columns, row));
        });
  }

  private void list(Entity set, Cell heading) {
    GivenSet members = body.sets.startList(set, new CellPlace(body.sheet, heading));
    int column = heading.column();
    List<Line> rows = body.rows.stream().filter(row -> !row.at(column).isBlank()).toList();
    for (Line row : body.memberRows(rows, List.of(column), List.of(), true)) {
      Cell cell = row.at(column);
      members.addOnce(
          new int[] {body.symbol(cell)}, new CellPlace(body.sheet, cell), body.data.atoms());
    }
  }
}
