package org.fuzzyplex.mathprog.internal.table;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.fuzzyplex.mathprog.internal.tree.Entity;
import org.fuzzyplex.tables.internal.sheet.Cell;
import org.fuzzyplex.tables.internal.sheet.Line;
import org.jspecify.annotations.Nullable;

/** Keys across the top, and a row for each parameter with one index, as in a plan by months. */
record ParameterRows(TableBody body, int labelColumn, Map<Line, Entity> parameters)
    implements DataTable {

  /** Returns the table if its first row starts with such a parameter. */
  static @Nullable ParameterRows of(TableBody body) {
    int labelColumn = body.rows.get(0).first().column();
    Map<Line, Entity> parameters = new LinkedHashMap<>();
    for (Line row : body.rows) {
      Entity named = body.headings.find(row.at(labelColumn).text(), Entity.Kind.PARAMETER);
      if (named != null && named.arity() == 1 && row.cells().size() > 1) {
        parameters.put(row, named);
      }
    }
    return parameters.containsKey(body.rows.get(0)) && body.header.last().column() > labelColumn + 1
        ? new ParameterRows(body, labelColumn, parameters)
        : null;
  }

  @Override
  public Set<Entity> fills() {
    return Set.copyOf(parameters.values());
  }

  @Override
  public void read() {
    Entity leading = parameters.values().iterator().next();
    List<Cell> keys =
        body.memberColumns(
            leading,
            body.header.cells().stream().filter(cell -> cell.column() > labelColumn).toList(),
            body.rows);
    parameters.forEach((row, parameter) -> body.start(parameter, row.at(labelColumn)));
    parameters.forEach(
        (row, parameter) -> {
          body.requireHeadings(row, labelColumn + 1);
          for (Cell heading : keys) {
            int[] key = {body.symbol(heading)};
            Cell cell = row.at(heading.column());
            body.put(parameter, key, List.of(heading), cell, body.value(parameter, cell));
            body.sets.add(parameter, key, List.of(heading), body.sheet);
          }
        });
    for (Line row : body.rows) {
      if (!parameters.containsKey(row) && row.hasNumbers()) {
        body.passedOver.row(body.sheet, row, leading);
      }
    }
  }
}
