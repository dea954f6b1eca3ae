package org.fuzzyplex.mathprog.internal.table;

import com.google.common.collect.Iterables;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.fuzzyplex.format.ReadOptions;
import org.fuzzyplex.internal.text.Excerpts;
import org.fuzzyplex.internal.text.Suggestions;
import org.fuzzyplex.mathprog.internal.data.Data;
import org.fuzzyplex.mathprog.internal.data.GivenSet;
import org.fuzzyplex.mathprog.internal.source.Place;
import org.fuzzyplex.mathprog.internal.tree.Entity;
import org.fuzzyplex.mathprog.internal.tree.Statement;
import org.fuzzyplex.mathprog.internal.value.Amount;
import org.fuzzyplex.model.InputException;
import org.fuzzyplex.tables.internal.sheet.Cell;
import org.fuzzyplex.tables.internal.sheet.Line;
import org.fuzzyplex.tables.internal.sheet.Sheet;
import org.fuzzyplex.tables.internal.sheet.Sheets;
import org.jspecify.annotations.Nullable;

/** Runs a {@code table … IN "CSV"} statement. As in GLPK, a field in quotes is always a string. */
public final class CsvInput {
  /** The field that every table has without a column: the number of the record, from 1. */
  private static final String RECORD_NUMBER = "RECNO";

  private final Statement.TableInput statement;
  private final boolean verbatim;
  private final TableBody table;
  private final Map<String, Integer> columns = new HashMap<>();

  private CsvInput(Statement.TableInput statement, Sheet sheet, boolean verbatim, Data data) {
    this.statement = statement;
    this.verbatim = verbatim;
    List<Statement.Field> fields = fields(statement);
    if (sheet.lines().isEmpty()) {
      throw sheet.error("this table is empty");
    }
    int header = sheet.find(line -> fields.stream().allMatch(field -> has(line, field)));
    List<Line> lines = sheet.lines().subList(Math.max(0, header), sheet.lines().size());
    table =
        new TableBody(sheet, lines.get(0), lines.subList(1, lines.size()), Destination.of(data));
    for (Cell heading : table.header.cells()) {
      columns.putIfAbsent(heading.text(), heading.column());
    }
    for (Statement.Field field : fields) {
      if (!has(table.header, field)) {
        String hint = Suggestions.hint(field.heading(), columns.keySet());
        throw sheet.error(
            "there is no column "
                + Excerpts.of(field.heading())
                + ", which "
                + field.place()
                + " needs"
                + hint);
      }
    }
  }

  /** Reads the file into the statement's set and parameters. */
  public static void read(
      Statement.TableInput statement, Path file, ReadOptions options, Data data) {
    ReadOptions plain =
        options.encoding().map(ReadOptions.defaults()::withEncoding).orElse(ReadOptions.defaults());
    Sheet verbatim = byGlpkRules(file, plain, fields(statement));
    Sheet sheet =
        verbatim != null
            ? verbatim
            : Sheets.one(file, plain, candidate -> !candidate.lines().isEmpty());
    new CsvInput(statement, sheet, verbatim != null, data).fill();
    data.warnings().addAll(sheet.warnings());
  }

  /**
   * Returns the file as GLPK reads it, or null if GLPK would refuse it: the first line has the
   * headings, and every line has as many fields, none of them empty.
   */
  private static @Nullable Sheet byGlpkRules(
      Path file, ReadOptions options, List<Statement.Field> fields) {
    try {
      Sheet sheet = Sheets.verbatim(file, options);
      Line header = Iterables.getFirst(sheet.lines(), null);
      return header != null
              && fields.stream().allMatch(field -> has(header, field))
              && sheet.lines().stream()
                  .allMatch(
                      line ->
                          line.fields() == header.fields()
                              && line.cells().size() == header.fields())
          ? sheet
          : null;
    } catch (InputException notPlainCsv) {
      return null;
    }
  }

  private static List<Statement.Field> fields(Statement.TableInput statement) {
    List<Statement.Field> fields = new ArrayList<>(statement.keys());
    statement.fillings().forEach(filling -> fields.add(filling.field()));
    return fields;
  }

  /** GLPK takes every record. A file that it could not read may have totals and notes too. */
  private List<Line> records() {
    List<Integer> keys =
        statement.keys().stream()
            .flatMap(key -> Stream.ofNullable(columns.get(key.heading())))
            .toList();
    if (verbatim || keys.isEmpty()) {
      return table.rows;
    }
    List<Integer> others =
        columns.values().stream().filter(column -> !keys.contains(column)).toList();
    return table.memberRows(table.rows, keys, others, statement.set() != null);
  }

  private void fill() {
    Data data = table.data;
    Place place = statement.driver().place();
    for (Statement.Filling filling : statement.fillings()) {
      data.receiver(filling.parameter().name(), Entity.Kind.PARAMETER, filling.field().place());
    }
    Entity named = statement.set();
    GivenSet set =
        named == null
            ? null
            : data.startSet(data.receiver(named.name(), Entity.Kind.SET, place), new int[0], place);
    int[] key = new int[statement.keys().size()];
    int record = 0;
    for (Line row : records()) {
      record++;
      table.requireHeadings(row, table.header.first().column());
      List<Cell> keys = new ArrayList<>(key.length);
      for (Statement.Field field : statement.keys()) {
        Cell cell = cell(row, field, record);
        key[keys.size()] = symbol(cell.isBlank() ? table.key(row, cell.column()) : cell);
        keys.add(cell);
      }
      if (set != null) {
        set.addOnce(key, new CellPlace(table.sheet, keys.get(0)), data.atoms());
      }
      for (Statement.Filling filling : statement.fillings()) {
        Entity parameter = filling.parameter();
        Cell cell = cell(row, filling.field(), record);
        boolean isSymbol = parameter.isSymbolic() && !cell.isBlank();
        table.put(
            parameter,
            key,
            keys,
            cell,
            isSymbol
                ? Amount.of(symbol(cell))
                : table.value(parameter, verbatim ? cell.with(cell.text()) : cell));
      }
    }
  }

  private int symbol(Cell cell) {
    return table.symbol(cell, cell.kind() == Cell.Kind.TEXT && table.sheet.isQuoted(cell));
  }

  private Cell cell(Line row, Statement.Field field, int record) {
    Integer column = columns.get(field.heading());
    return column != null
        ? row.at(column)
        : new Cell(row.first().row(), 1, Integer.toString(record), Cell.Kind.NUMBER);
  }

  private static boolean has(Line line, Statement.Field field) {
    return field.heading().equals(RECORD_NUMBER)
        || line.cells().stream().anyMatch(cell -> cell.text().equals(field.heading()));
  }
}
