package org.fuzzyplex.mathprog.internal.table;

import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.fuzzyplex.internal.text.Decimals;
import org.fuzzyplex.mathprog.internal.data.Data;
import org.fuzzyplex.mathprog.internal.data.GivenValue;
import org.fuzzyplex.mathprog.internal.tree.Entity;
import org.fuzzyplex.mathprog.internal.value.Amount;
import org.fuzzyplex.tables.internal.members.Labels;
import org.fuzzyplex.tables.internal.members.Members;
import org.fuzzyplex.tables.internal.sheet.Cell;
import org.fuzzyplex.tables.internal.sheet.CellNumbers;
import org.fuzzyplex.tables.internal.sheet.Line;
import org.fuzzyplex.tables.internal.sheet.Sheet;
import org.fuzzyplex.tables.internal.sheet.ValueColumns;
import org.jspecify.annotations.Nullable;

/** A row of headings and the rows below it, with the means to read their keys and values. */
final class TableBody {
  /** A number would lose a leading zero, and the digits that tell long codes apart. */
  private static final Pattern CODE = Pattern.compile("0[0-9].*|[0-9]{16,}");

  private static final Pattern DECIMAL_COMMA = Pattern.compile("-?[0-9]+,[0-9]+");

  private static final Map<String, Integer> TRUTHS =
      Map.of("true", 1, "yes", 1, "false", 0, "no", 0);

  final Sheet sheet;
  final Line header;
  final List<Line> rows;
  final Data data;
  final Headings headings;
  final KeySets sets;
  final PassedOver passedOver;
  private final CellNumbers numbers;

  TableBody(Sheet sheet, Line header, List<Line> rows, Destination to) {
    this.sheet = sheet;
    this.header = header;
    this.rows = rows;
    data = to.data();
    headings = to.headings();
    sets = to.sets();
    passedOver = to.passedOver();
    numbers = new CellNumbers(sheet, rows);
  }

  /** Returns whether a cell holds a number or a truth value, and no date or word. */
  static boolean isValue(Cell cell) {
    return (cell.isBareNumber() && !cell.isDate()) || truth(cell) != null;
  }

  private static @Nullable Integer truth(Cell cell) {
    return cell.text().length() > 5 ? null : TRUTHS.get(cell.text().toLowerCase(Locale.ROOT));
  }

  /** Returns whether a column has the only names of a grid, right of its numbers. */
  boolean hasKeysOnTheRight(Cell heading) {
    Entity named = headings.find(heading.text(), Entity.Kind.PARAMETER);
    List<Cell> first = rows.isEmpty() ? List.of() : rows.get(0).cells();
    return first.size() > 1
        && (named == null || !named.isSymbolic())
        && !Labels.namesNotes(heading)
        && first.stream()
            .allMatch(
                cell ->
                    (cell.column() == heading.column()) != (cell.looksNumeric() || cell.isNothing())
                        || Labels.namesNotes(header.at(cell.column())))
        && rows.stream().noneMatch(row -> isValue(row.at(heading.column())))
        && rows.get(0).last().column() == heading.column();
  }

  boolean hasValues(Cell heading) {
    return rows.stream().anyMatch(row -> isValue(row.at(heading.column())));
  }

  /**
   * Returns the heading of each column, with a blank one where the first row has keys under none.
   */
  List<Cell> columnHeadings() {
    List<Cell> all = new ArrayList<>();
    Line first = rows.stream().filter(Line::hasNumbers).findFirst().orElse(header);
    for (Cell cell : first.cells()) {
      if (cell.column() < header.first().column()) {
        all.add(header.at(cell.column()));
      }
    }
    all.addAll(header.cells());
    return all;
  }

  /** Returns the rows that are members, and neither totals nor notes. */
  List<Line> memberRows(
      List<Line> lines, List<Integer> keyColumns, List<Integer> valueColumns, boolean fillsASet) {
    List<Line> members =
        new Members(sheet, header, lines)
            .knowing(label -> data.atoms().knows(label.text()))
            .allowingBlanks(fillsASet)
            .rows(keyColumns, valueColumns);
    Set<Line> kept = Sets.newIdentityHashSet();
    kept.addAll(members);
    passedOver.labels(
        sheet, lines.stream().filter(line -> !kept.contains(line)).toList(), cell -> true);
    // A last row may also be a figure that nothing sets apart.
    if (members.size() > 1) {
      passedOver.readOtherwise(sheet, members.get(members.size() - 1).at(keyColumns.get(0)), 0);
    }
    return members;
  }

  /** Returns the headings across a grid that are members. Words are values only of some grids. */
  List<Cell> memberColumns(Entity parameter, List<Cell> labels, List<Line> lines) {
    Predicate<Cell> holdsWords =
        label ->
            parameter.isSymbolic()
                || lines.stream()
                    .limit(10)
                    .anyMatch(line -> truth(line.at(label.column())) != null);
    return new Members(sheet, header, lines)
        .knowing(
            label ->
                data.atoms().knows(label.text())
                    || (holdsWords.test(label) && !Labels.namesNotes(label)))
        .allowingBlanks(true)
        .columns(labels, lines);
  }

  /** Returns whether a set is known to have a key. */
  boolean holds(@Nullable Entity set, Cell key) {
    return !key.isBlank() && sets.holds(set, symbol(key));
  }

  /** Returns whether a label in a grid names a parameter over one of its axes, and no member. */
  boolean isMargin(Entity parameter, Cell label, List<@Nullable Entity> axes) {
    List<@Nullable Entity> own = KeySets.setsOfSubscripts(parameter);
    return own.size() == 1
        && axes.contains(own.get(0))
        && !data.isComputed(parameter)
        && axes.stream().noneMatch(axis -> holds(axis, label));
  }

  /** Refuses a set or a parameter that takes no data. */
  void receiver(Entity entity, Cell heading) {
    data.receiver(entity.name(), entity.kind(), new CellPlace(sheet, heading));
  }

  void start(Entity parameter, Cell heading) {
    receiver(parameter, heading);
    sets.start(parameter, new CellPlace(sheet, heading));
  }

  ValueColumns valueColumns() {
    return new ValueColumns(sheet, numbers);
  }

  /** Gives an element the value that a row has for it, and returns whether it has one. */
  boolean fill(Entity parameter, int[] key, List<Cell> keys, ValueColumns columns, Line row) {
    Cell cell = columns.cell(row);
    if (columns.hasEnds(row) && parameter.isSymbolic()) {
      throw sheet.error(cell, parameter + " is symbolic, so it cannot be a triangle");
    }
    Amount value = columns.hasEnds(row) ? Amount.of(columns.value(row)) : value(parameter, cell);
    put(parameter, key, keys, cell, value);
    return value != null;
  }

  /** Returns a cell's atom: a number if it reads as one, but a code such as 007 stays text. */
  int symbol(Cell cell) {
    String text = sheet.label(cell);
    if (CODE.matcher(text).matches()) {
      return symbol(cell, true);
    }
    return sheet.separator() == ';' && DECIMAL_COMMA.matcher(text).matches()
        ? data.atoms().of(numbers.crisp(cell, "a key"))
        : symbol(cell, false);
  }

  int symbol(Cell cell, boolean isText) {
    String text = sheet.label(cell);
    double number = isText ? Double.NaN : Decimals.parse(text);
    return Double.isFinite(number) ? data.atoms().of(number) : data.atoms().of(text);
  }

  /** Returns the cell of a key, which must not be blank. */
  Cell key(Line row, int column) {
    Cell cell = row.at(column);
    if (cell.isBlank()) {
      throw sheet.error(
          cell, "this key is blank; every row needs all its keys" + sheet.blockAdvice());
    }
    return cell;
  }

  /** Returns the value of a cell for a parameter, or null if it is left to the default. */
  @Nullable Amount value(Entity parameter, Cell cell) {
    if (parameter.isSymbolic()) {
      return cell.isBlank() ? null : Amount.of(symbol(cell));
    }
    if (ValueColumns.isLeftOut(cell)) {
      return null;
    }
    Integer truth = truth(cell);
    if (truth != null) {
      return Amount.of((double) truth);
    }
    int infinity = CellNumbers.infinity(cell);
    return infinity != 0 ? Amount.of(infinity * Double.MAX_VALUE) : Amount.of(numbers.fuzzy(cell));
  }

  void put(Entity parameter, int[] key, List<Cell> keys, Cell cell, @Nullable Amount value) {
    if (value != null) {
      data.put(parameter, key, new GivenValue(value, new CellPlace(sheet, cell, keys), false));
    }
  }

  /** Refuses a row whose cells may have slid. */
  void requireHeadings(Line row, int firstValueColumn) {
    sheet.requireUnder(header, row, firstValueColumn);
    sheet.warnIfShort(header, row);
  }
}
