package org.fuzzyplex.mathprog.internal.table;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fuzzyplex.internal.text.Phrases;
import org.fuzzyplex.mathprog.internal.tree.Entity;
import org.fuzzyplex.tables.internal.sheet.Cell;
import org.fuzzyplex.tables.internal.sheet.Line;
import org.fuzzyplex.tables.internal.sheet.Sheet;
import org.jspecify.annotations.Nullable;

/** Finds the tables of one sheet, which stand one below another, and the layout of each. */
final class SheetTables {
  /** The first header is looked for among so many lines; those above it are a title. */
  private static final int TITLE_LINES = 20;

  private final Sheet sheet;
  private final List<Line> lines;
  private final Destination to;
  private final Headings headings;
  private final Figures figures;
  private final @Nullable Entity stated;

  /** Takes the parameter that the user said the sheet holds, or null. */
  SheetTables(Sheet sheet, Destination to, Figures figures, @Nullable Entity stated) {
    this.sheet = sheet;
    this.to = to;
    this.figures = figures;
    this.stated = stated;
    lines = sheet.lines();
    headings = stated == null ? to.headings() : to.headings().narrowedTo(stated);
  }

  /** Returns the tables whose headings name what they hold. */
  List<DataTable> byHeadings() {
    int first = IntStream.range(0, titleEnd()).filter(this::isHeader).findFirst().orElse(-1);
    if (first < 0) {
      return stated == null ? lists() : List.of();
    }
    if (namesOnlyMargins(first)) {
      return List.of();
    }
    takeTitle(first);
    List<DataTable> tables = new ArrayList<>();
    int start = first;
    for (int index = first + 2; index < lines.size(); index++) {
      int top = isCaption(index - 1) ? index - 1 : index;
      if (followsGap(top) && top > start + 1 && mayBeHeader(lines.get(index)) && isHeader(index)) {
        tables.add(Objects.requireNonNull(headed(start, top, true)));
        start = index;
      }
    }
    tables.add(Objects.requireNonNull(headed(start, lines.size(), true)));
    return tables;
  }

  /** Returns the tables {@link #byHeadings}, or else any {@link #unheaded} one. */
  List<DataTable> byHeadingsOrName() {
    List<DataTable> tables = byHeadings();
    DataTable named = tables.isEmpty() ? unheaded() : null;
    return named == null ? tables : List.of(named);
  }

  private boolean followsGap(int index) {
    return lines.get(index).first().row() > lines.get(index - 1).first().row() + 1;
  }

  private boolean isCaption(int index) {
    return lines.get(index).cells().size() == 1
        && !lines.get(index).hasNumbers()
        && followsGap(index);
  }

  /** Only a grid has numbers for headings, and then its corner names it. */
  private boolean mayBeHeader(Line line) {
    return line.cells().size() > 1
        && (!line.hasNumbers() || headings.parameterOfColumn(line.first()) != null);
  }

  /** In a grid that its sheet names, a heading such as stock names a margin and not the table. */
  private boolean namesOnlyMargins(int index) {
    Entity owner = owner(index);
    DataTable table = Objects.requireNonNull(headed(index, lines.size(), false));
    TableBody body = table.body();
    return owner != null
        && owner.arity() == 2
        && table.fills().stream().allMatch(named -> named.arity() == 1)
        && body.columnHeadings().stream()
            .skip(1)
            .anyMatch(
                heading -> headings.parameterOfColumn(heading) == null && body.hasValues(heading));
  }

  /** Returns the table of a sheet whose headings name nothing, or null. */
  @Nullable DataTable unheaded() {
    DataTable rows = stated == null ? byRows() : null;
    return rows != null ? rows : byName();
  }

  /** Returns the table of the parameter that the user, a title, the sheet or the file names. */
  private @Nullable DataTable byName() {
    for (int index = 0; index < titleEnd() && index + 1 < lines.size(); index++) {
      TableHeader header = header(index);
      int firstRow = index + height(header, index);
      Entity parameter = owner(index);
      if (parameter != null
          && firstRow < lines.size()
          && heads(header.line(), firstRow, parameter)) {
        if (stated == null && to.sets().isFilled(parameter)) {
          return null;
        }
        takeTitle(index);
        TableBody body = body(header, index, lines.size(), true);
        if (stated == null) {
          to.passedOver().readOtherwise(sheet, body.header.last(), 1);
        }
        return new KeyedTable(
            body,
            Set.of(parameter),
            () -> KeyedLayout.unnamed(body, Column.of(trimmed(header, body), headings), parameter));
      }
    }
    return null;
  }

  /** Returns the table whose rows are named for parameters, or null. */
  private @Nullable DataTable byRows() {
    for (int index = 0; index < titleEnd() && index + 1 < lines.size(); index++) {
      TableHeader header = TableHeader.of(lines.get(index));
      Entity owner = owner(index);
      // In a grid that its sheet names, such a row is a margin.
      if ((owner == null || owner.arity() < 2)
          && ParameterRows.of(body(header, index, lines.size(), false)) != null) {
        takeTitle(index);
        return ParameterRows.of(body(header, index, lines.size(), true));
      }
    }
    return null;
  }

  /** Returns whether a line has a heading over every number of the rows below, and is no row. */
  private boolean heads(Line header, int firstRow, Entity parameter) {
    List<Line> rows = lines.subList(firstRow, Math.min(lines.size(), firstRow + 3));
    if (followsGap(firstRow) && rows.size() > 1 && !rows.get(0).hasNumbers()) {
      return false;
    }
    List<Cell> values =
        rows.stream()
            .flatMap(row -> row.cells().stream())
            .filter(cell -> parameter.isSymbolic() || TableBody.isValue(cell))
            .toList();
    boolean isRow =
        header.cells().size() == 2
            && TableBody.isValue(header.last())
            && !TableBody.isValue(header.first());
    return !values.isEmpty()
        && !isRow
        && values.get(values.size() - 1).column() <= header.last().column()
        && (header.cells().size() > 1 || rows.get(0).cells().size() <= 2)
        && (rows.get(0).hasNumbers() || header.cells().size() > 1 || parameter.isSymbolic())
        && (parameter.arity() == 0 || header.last().column() > rows.get(0).first().column());
  }

  private @Nullable Entity owner(int headerIndex) {
    if (stated != null) {
      return stated;
    }
    List<String> names = new ArrayList<>();
    for (Line title : Lists.reverse(lines.subList(0, headerIndex))) {
      names.add(title.cells().size() == 1 ? title.first().text() : "");
    }
    names.addAll(List.of(sheet.title(), sheet.fileStem()));
    return names.stream()
        .flatMap(name -> Stream.ofNullable(headings.find(name, Entity.Kind.PARAMETER)))
        .filter(parameter -> !to.data().isComputed(parameter))
        .findFirst()
        .orElse(null);
  }

  /** A title is often the name of a set, so a list is the last resort. */
  private List<DataTable> lists() {
    for (int index = 0; index < titleEnd(); index++) {
      DataTable table =
          ListColumns.of(body(TableHeader.of(lines.get(index)), index, lines.size(), false));
      boolean isTitle =
          lines.get(index).cells().size() == 1
              && index + 1 < lines.size()
              && lines.get(index + 1).cells().size() > 1;
      if (table != null && !isTitle) {
        takeTitle(index);
        return List.of(table);
      }
    }
    return List.of();
  }

  private void takeTitle(int headerIndex) {
    to.passedOver().title(sheet, figures.takeFromTitle(sheet, lines.subList(0, headerIndex)));
  }

  private boolean isHeader(int index) {
    // A lone cell is a title if the next line is a header too.
    boolean isTitle =
        lines.get(index).cells().size() == 1
            && index + 1 < lines.size()
            && header(index).above().isEmpty()
            && headed(index + 1, lines.size(), false) != null;
    return !isTitle && headed(index, lines.size(), false) != null;
  }

  private @Nullable DataTable headed(int index, int end, boolean forReading) {
    TableHeader whole = header(index);
    TableBody plain = body(whole, index, end, false);
    // The headings name and value could also be a key and an indexed parameter called value.
    DataTable named = NamedValues.of(plain, true);
    Cell corner = KeyedLayout.corner(plain);
    if (named != null
        || (corner == null
            && KeyedLayout.firstNamed(Column.of(whole, headings), whole.line(), headings)
                == null)) {
      return named != null ? named : NamedValues.of(plain, false);
    }
    TableBody body = body(whole, index, end, forReading);
    List<Column> columns = Column.of(trimmed(whole, body), headings);
    if (corner != null) {
      Entity parameter =
          Objects.requireNonNull(headings.find(corner.text(), Entity.Kind.PARAMETER));
      return new KeyedTable(
          body,
          Set.of(parameter),
          () -> KeyedLayout.grid(body, columns, parameter, List.of(corner)));
    }
    Column first = Objects.requireNonNull(KeyedLayout.firstNamed(columns, body.header, headings));
    Set<Entity> fills = new HashSet<>();
    columns.stream().filter(Column::isIndexed).forEach(column -> fills.add(column.parameter()));
    return new KeyedTable(body, fills, () -> KeyedLayout.named(body, columns, first));
  }

  private TableHeader header(int index) {
    TableHeader joined =
        index + 1 < lines.size()
            ? TableHeader.of(lines.get(index), lines.get(index + 1), headings)
            : null;
    return joined != null ? joined : TableHeader.of(lines.get(index));
  }

  private int height(TableHeader header, int index) {
    return header.line().equals(lines.get(index)) ? 1 : 2;
  }

  private static TableHeader trimmed(TableHeader header, TableBody body) {
    return new TableHeader(body.header, header.above());
  }

  private TableBody body(TableHeader header, int index, int end, boolean withoutFigures) {
    List<Line> rows = lines.subList(Math.min(end, index + height(header, index)), end);
    Destination view = new Destination(to.data(), headings, to.sets(), to.passedOver());
    if (!withoutFigures) {
      return new TableBody(sheet, header.line(), rows, view);
    }
    List<Line> rest =
        figures.takeFromTable(
            sheet, ImmutableList.<Line>builder().add(header.line()).addAll(rows).build());
    return new TableBody(sheet, rest.get(0), rest.subList(1, rest.size()), view);
  }

  private int titleEnd() {
    return Math.min(lines.size(), TITLE_LINES);
  }

  /** Says why no table was found. */
  String cause() {
    String cause = "no heading names a parameter of the model that fits this table";
    for (Line line : lines.subList(0, titleEnd())) {
      for (Cell cell : Iterables.limit(line.cells(), TITLE_LINES)) {
        Entity named = headings.parameterOfColumn(cell);
        if (named != null && named.arity() > 0) {
          return cause
              + "; "
              + named
              + " needs "
              + Phrases.count(named.arity(), "key column")
              + " on its left";
        }
        String hint = named == null ? headings.hint(cell, parameter -> true) : "";
        if (!hint.isEmpty()) {
          return cause + "; cell " + cell.address() + " has " + cell.quoted() + hint;
        }
      }
    }
    return cause;
  }
}
