package org.fuzzyplex.mathprog.internal.table;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fuzzyplex.mathprog.internal.tree.Entity;
import org.fuzzyplex.tables.internal.sheet.Cell;
import org.fuzzyplex.tables.internal.sheet.Line;
import org.fuzzyplex.tables.internal.sheet.ValueColumns;
import org.jspecify.annotations.Nullable;

/** A table of parameters with subscripts: columns beside their keys, or a grid. */
final class KeyedTable implements DataTable {
  /** The columns that give one element in each row, and the key that heads them, if one does. */
  private record Values(Entity parameter, @Nullable Cell across, ValueColumns columns) {}

  private final TableBody table;
  private final Set<Entity> fills;
  private final Supplier<KeyedLayout> layout;

  /** For each parameter, which key gives each subscript. The key across the table counts last. */
  private final Map<Entity, int[]> orders = new HashMap<>();

  KeyedTable(TableBody table, Set<Entity> fills, Supplier<KeyedLayout> layout) {
    this.table = table;
    this.fills = fills;
    this.layout = layout;
  }

  @Override
  public TableBody body() {
    return table;
  }

  @Override
  public Set<Entity> fills() {
    return fills;
  }

  @Override
  public void read() {
    KeyedLayout found = layout.get();
    if (found.values().isEmpty()) {
      throw table.sheet.error(table.header.first(), "this table has no column of values");
    }
    List<Integer> keyColumns = Lists.transform(found.keys(), Cell::column);
    List<Integer> valueColumns = new ArrayList<>(Lists.transform(found.values(), Column::index));
    found.others().forEach(heading -> valueColumns.add(heading.column()));
    Column first = found.values().get(0);
    // A margin may come before the columns of its grid.
    Entity leading =
        found.values().stream()
            .map(column -> Objects.requireNonNull(column.parameter()))
            .max(Comparator.comparingInt(Entity::arity))
            .orElseThrow();
    Map<Line, Entity> margins = bottomMargins(found, leading);
    List<Line> rows = new ArrayList<>(table.rows);
    rows.removeAll(margins.keySet());
    if (!keyColumns.isEmpty()) {
      rows = table.memberRows(rows, keyColumns, valueColumns, table.sets.fillsASetOf(leading));
    }
    List<Values> groups = groups(memberColumns(found, Iterables.concat(rows, margins.keySet())));
    if (keyColumns.size() == 1 && !rows.isEmpty()) {
      watchEdges(leading, groups, rows, margins.keySet(), keyColumns.get(0));
    }
    for (Values group : groups) {
      if (!orders.containsKey(group.parameter)) {
        orders.put(group.parameter, order(group, found.keys(), rows));
      }
    }
    orders.keySet().forEach(parameter -> table.start(parameter, first.heading()));
    for (Line row : rows) {
      table.requireHeadings(row, first.index());
      List<Cell> keys = keyColumns.stream().map(column -> table.key(row, column)).toList();
      groups.forEach(group -> fill(group, keys, row));
    }
    margins.forEach((row, margin) -> fillMargin(margin, groups, row));
    found.others().forEach(heading -> table.passedOver.column(table, heading, leading));
  }

  /**
   * The edges of a grid may be meant as margins. Their labels may show it, as "stock level" does
   * for stock. So does a blank corner where a full row meets a full column.
   */
  private void watchEdges(
      Entity parameter, List<Values> groups, List<Line> rows, Set<Line> margins, int keyColumn) {
    List<Values> members = groups.stream().filter(group -> group.across != null).toList();
    if (members.isEmpty()) {
      return;
    }
    List<Line> lines = ImmutableList.copyOf(Iterables.concat(rows, margins));
    List<@Nullable Entity> axes = KeySets.setsOfSubscripts(parameter);
    for (Line row : List.of(rows.get(0), rows.get(rows.size() - 1))) {
      boolean hasCorner =
          Stream.of(groups.get(0), groups.get(groups.size() - 1))
              .anyMatch(group -> isBlankCorner(row, group, lines, groups));
      table.passedOver.edge(
          table.sheet, row.at(keyColumn), hasCorner ? axes.get(axes.size() - 1) : null);
    }
    for (Values group : List.of(members.get(0), members.get(members.size() - 1))) {
      boolean hasCorner =
          Stream.of(lines.get(0), lines.get(lines.size() - 1))
              .anyMatch(row -> isBlankCorner(row, group, lines, groups));
      table.passedOver.edge(
          table.sheet, Objects.requireNonNull(group.across), hasCorner ? axes.get(0) : null);
    }
  }

  private static boolean isBlankCorner(
      Line row, Values group, List<Line> lines, List<Values> groups) {
    return lines.size() > 2
        && groups.size() > 2
        && lines.stream().allMatch(line -> group.columns.cell(line).isBlank() == line.equals(row))
        && groups.stream()
            .allMatch(other -> other.columns.cell(row).isBlank() == other.equals(group));
  }

  /** Finds the rows of a grid that name a parameter over its columns, as need does at its foot. */
  private Map<Line, Entity> bottomMargins(KeyedLayout found, Entity parameter) {
    Map<Line, Entity> margins = new LinkedHashMap<>();
    if (found.keys().size() == 1 && parameter.arity() == 2) {
      List<@Nullable Entity> axes = Lists.reverse(KeySets.setsOfSubscripts(parameter));
      for (Line row : table.rows) {
        Cell label = row.at(found.keys().get(0).column());
        Entity margin = table.headings.find(label.text(), Entity.Kind.PARAMETER);
        if (margin != null && table.isMargin(margin, label, axes)) {
          margins.put(row, margin);
        }
      }
    }
    return margins;
  }

  /** Drops the totals and notes among the keys across, judging each by its first column. */
  private List<Column> memberColumns(KeyedLayout found, Iterable<Line> lines) {
    List<Line> rows = ImmutableList.copyOf(lines);
    Map<Entity, Map<String, Cell>> across = new LinkedHashMap<>();
    for (Column column : found.values()) {
      Cell key = column.rest();
      if (key != null) {
        Cell label = new Cell(key.row(), column.index(), key.text(), key.kind());
        across
            .computeIfAbsent(column.parameter(), unused -> new LinkedHashMap<>())
            .putIfAbsent(key.text(), label);
      }
    }
    Map<Entity, Set<String>> kept = new HashMap<>();
    across.forEach(
        (parameter, labels) ->
            kept.put(
                parameter,
                table.memberColumns(parameter, List.copyOf(labels.values()), rows).stream()
                    .map(Cell::text)
                    .collect(Collectors.toSet())));
    return found.values().stream()
        .filter(
            column ->
                column.rest() == null
                    || kept.getOrDefault(column.parameter(), Set.of())
                        .contains(column.rest().text()))
        .toList();
  }

  private List<Values> groups(List<Column> columns) {
    Map<List<Object>, Values> groups = new LinkedHashMap<>();
    for (Column column : columns) {
      Entity parameter = Objects.requireNonNull(column.parameter());
      Cell across = column.rest();
      groups
          .computeIfAbsent(
              List.of(parameter, across == null ? "" : across.text()),
              unused -> new Values(parameter, across, table.valueColumns()))
          .columns
          .add(column.heading(), column.point());
    }
    groups.values().forEach(group -> group.columns.requireComplete());
    return List.copyOf(groups.values());
  }

  /** Keys follow the subscripts, unless their headings or their members say otherwise. */
  private int[] order(Values group, List<Cell> keyHeadings, List<Line> rows) {
    List<Cell> headings = new ArrayList<>(keyHeadings);
    Cell across = group.across;
    if (across != null) {
      headings.add(across.with(""));
      if (headings.size() == 2 && !rows.isEmpty()) {
        Cell down = rows.get(0).at(keyHeadings.get(0).column());
        List<@Nullable Entity> axes = KeySets.setsOfSubscripts(group.parameter);
        boolean straight = table.holds(axes.get(0), down) || table.holds(axes.get(1), across);
        if (!straight && (table.holds(axes.get(1), down) || table.holds(axes.get(0), across))) {
          return new int[] {1, 0};
        }
      }
    }
    return new KeyColumns(table.headings)
        .inOrderOf(group.parameter, headings).stream().mapToInt(headings::indexOf).toArray();
  }

  private void fill(Values group, List<Cell> rowKeys, Line row) {
    int[] order = Objects.requireNonNull(orders.get(group.parameter));
    Cell[] keys = new Cell[order.length];
    int[] key = new int[order.length];
    for (int position = 0; position < order.length; position++) {
      keys[position] =
          order[position] < rowKeys.size()
              ? rowKeys.get(order[position])
              : Objects.requireNonNull(group.across);
      key[position] = table.symbol(keys[position]);
    }
    List<Cell> cells = List.of(keys);
    boolean given = table.fill(group.parameter, key, cells, group.columns, row);
    // Over a set of pairs, such as the arcs of a network, a blank cell is a pair that is not there.
    if (given || group.across == null || group.parameter.domain().entries().size() > 1) {
      table.sets.add(group.parameter, key, cells, table.sheet);
    }
  }

  private void fillMargin(Entity margin, List<Values> groups, Line row) {
    table.start(margin, row.first());
    for (Values group : groups) {
      if (group.across != null) {
        table.fill(
            margin,
            new int[] {table.symbol(group.across)},
            List.of(group.across),
            group.columns,
            row);
      }
    }
  }
}
