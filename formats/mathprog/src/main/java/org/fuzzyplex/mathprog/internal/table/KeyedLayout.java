package org.fuzzyplex.mathprog.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.fuzzyplex.internal.text.Phrases;
import org.fuzzyplex.mathprog.internal.tree.Entity;
import org.fuzzyplex.tables.internal.sheet.Cell;
import org.fuzzyplex.tables.internal.sheet.Line;
import org.fuzzyplex.tables.internal.sheet.ValueColumns;
import org.jspecify.annotations.Nullable;

/**
 * Which columns of a table hold keys, and which hold values. A value's subscripts are the keys of
 * its row, and in a grid also the key that heads its column.
 *
 * @param keys the headings of the key columns
 * @param values the columns of values, each with its parameter
 * @param others the headings that name nothing
 */
record KeyedLayout(List<Cell> keys, List<Column> values, List<Cell> others) {

  /**
   * Returns the corner of a grid, which names a parameter with two indices and heads the keys, or
   * null. It stands on the right in a table that reads from right to left.
   */
  static @Nullable Cell corner(TableBody table) {
    Line header = table.header;
    for (Cell corner : List.of(header.first(), header.last())) {
      Entity parameter = table.headings.find(corner.text(), Entity.Kind.PARAMETER);
      if (parameter != null
          && parameter.arity() == 2
          && header.cells().size() > 1
          && !new KeyColumns(table.headings).areNamed(parameter, header)
          && (corner.equals(header.first()) || table.hasKeysOnTheRight(corner))) {
        return corner;
      }
    }
    return null;
  }

  /** Returns the first column of an indexed parameter for which the header may have the keys. */
  static @Nullable Column firstNamed(List<Column> columns, Line header, Headings headings) {
    for (Column column : columns) {
      Entity parameter = column.parameter();
      if (parameter != null
          && column.isIndexed()
          && (column.index() > keysInRow(column, columns)
              || new KeyColumns(headings).areNamed(parameter, header))) {
        return column;
      }
    }
    return null;
  }

  /** A parameter that has several columns, under different keys, takes one subscript from them. */
  private static int keysInRow(Column column, List<Column> columns) {
    int arity = Objects.requireNonNull(column.parameter()).arity();
    long keys =
        columns.stream()
            .filter(
                other ->
                    Objects.equals(other.parameter(), column.parameter()) && other.rest() != null)
            .map(other -> Objects.requireNonNull(other.rest()).text())
            .distinct()
            .count();
    return keys > 1 && arity > 1 ? arity - 1 : arity;
  }

  /** Lays out a table whose headings name its parameters. */
  static KeyedLayout named(TableBody table, List<Column> columns, Column first) {
    KeyColumns keyColumns = new KeyColumns(table.headings);
    Entity leading = Objects.requireNonNull(first.parameter());
    int count = keysInRow(first, columns);
    List<Cell> keys = keyColumns.find(table, first.heading(), leading, count);
    if (count == leading.arity()) {
      keyColumns.requireOneTable(table, keys);
    }
    List<Column> values = new ArrayList<>();
    List<Cell> others = new ArrayList<>();
    for (Column column : columns) {
      Entity parameter = column.parameter();
      if (keys.contains(column.heading())) {
        continue;
      }
      if (parameter == null) {
        others.add(column.heading());
        continue;
      }
      table.receiver(parameter, column.heading());
      if (parameter.arity() != count && keysInRow(column, columns) != count) {
        String needed = Phrases.count(parameter.arity(), "subscript");
        throw table.sheet.error(
            column.heading(),
            parameter
                + " takes "
                + needed
                + ", but the table has "
                + Phrases.count(count, "key column")
                + table.sheet.blockAdvice());
      }
      values.add(column.holding(parameter, parameter.arity() > count));
    }
    return new KeyedLayout(keys, values, others);
  }

  /** Lays out a grid. Columns may also name parameters over its rows, as stock does at its edge. */
  static KeyedLayout grid(
      TableBody table, List<Column> columns, Entity parameter, List<Cell> keys) {
    List<@Nullable Entity> axes = KeySets.setsOfSubscripts(parameter);
    List<Column> values = new ArrayList<>();
    for (Column column : columns) {
      Entity margin = column.parameter();
      if (!keys.contains(column.heading())) {
        values.add(
            margin != null && keys.size() == 1 && table.isMargin(margin, column.heading(), axes)
                ? column.holding(margin, false)
                : (margin == null ? column : new Column(column.heading(), null, null, null))
                    .holding(parameter, true));
      }
    }
    return new KeyedLayout(keys, values, List.of());
  }

  /**
   * Lays out a table that holds a parameter which no heading names: a list of values, or a grid.
   */
  static KeyedLayout unnamed(TableBody table, List<Column> columns, Entity parameter) {
    List<Cell> all = table.columnHeadings();
    int arity = parameter.arity();
    if (arity == 2 && !table.rows.isEmpty()) {
      Cell right = table.header.at(table.rows.get(0).last().column());
      if (table.hasKeysOnTheRight(right)
          && (right.isBlank() || table.data.atoms().knows(table.rows.get(0).last().text()))) {
        return grid(table, columns, parameter, List.of(right));
      }
    }
    int firstPoint =
        columns.stream()
            .filter(column -> column.point() != null || ValueColumns.isHeading(column.heading()))
            .mapToInt(column -> all.indexOf(column.heading()))
            .findFirst()
            .orElse(all.size());
    if (arity > 0 && (firstPoint < arity || !isList(table, all, parameter))) {
      return grid(table, columns, parameter, all.subList(0, Math.min(all.size(), arity - 1)));
    }
    Cell last = all.get(Math.min(firstPoint, all.size() - 1));
    List<Cell> keys = new KeyColumns(table.headings).find(table, last, parameter, arity);
    List<Column> rest =
        columns.stream().filter(column -> !keys.contains(column.heading())).toList();
    List<Column> values =
        rest.stream()
            .filter(
                column ->
                    firstPoint < all.size()
                        ? column.point() != null || ValueColumns.isHeading(column.heading())
                        : parameter.isSymbolic() || table.hasValues(column.heading()))
            .toList();
    if (values.isEmpty() || (values.size() > 1 && firstPoint == all.size())) {
      throw table.sheet.error(
          last,
          "head one column " + parameter + ", to say which holds it" + table.sheet.blockAdvice());
    }
    return new KeyedLayout(
        keys,
        values.stream().map(column -> column.holding(parameter, false)).toList(),
        rest.stream().filter(column -> !values.contains(column)).map(Column::heading).toList());
  }

  /** Returns whether the last subscript has a column of its own, and does not run across. */
  private static boolean isList(TableBody table, List<Cell> all, Entity parameter) {
    int arity = parameter.arity();
    if (all.size() <= arity || table.rows.isEmpty()) {
      return all.size() > arity;
    }
    Cell heading = all.get(arity - 1);
    if (!table.hasValues(heading)
        || new KeyColumns(table.headings).areNamed(parameter, table.header)) {
      return true;
    }
    // Numbers may be keys too. In a grid the keys before them would not repeat.
    List<Cell> before = all.subList(0, arity - 1);
    return table.rows.stream()
            .map(row -> before.stream().map(key -> row.at(key.column()).text()).toList())
            .distinct()
            .count()
        < table.rows.size();
  }
}
