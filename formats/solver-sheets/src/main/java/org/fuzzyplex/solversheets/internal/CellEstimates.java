package org.fuzzyplex.solversheets.internal;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import org.fuzzyplex.format.ReadOptions;
import org.fuzzyplex.model.Change;
import org.fuzzyplex.tables.internal.sheet.Cell;
import org.fuzzyplex.tables.internal.sheet.CellNumbers;
import org.fuzzyplex.tables.internal.sheet.Line;
import org.fuzzyplex.tables.internal.sheet.Sheet;
import org.fuzzyplex.tables.internal.sheet.Sheets;
import org.fuzzyplex.tables.internal.sheet.ValueColumns;

/** Reads a table whose lines each give a cell of a Solver workbook an estimate. */
public final class CellEstimates {
  private static final List<String> CELL = List.of("cell", "cells");

  private CellEstimates() {}

  /** Returns one change for each line, or none if the table has no column {@code cell}. */
  public static List<Change> read(Path file, ReadOptions options) {
    Predicate<Line> isHeader = line -> line.find(CELL) > 0;
    Sheet sheet = Sheets.one(file, options, candidate -> candidate.find(isHeader) >= 0);
    int start = sheet.find(isHeader);
    if (start < 0) {
      return List.of();
    }
    Line header = sheet.lines().get(start);
    List<Line> body = sheet.lines().subList(start + 1, sheet.lines().size());
    ValueColumns values = ValueColumns.of(sheet, header, new CellNumbers(sheet, body));
    Map<String, Change> changes = new LinkedHashMap<>();
    for (Line line : body) {
      Cell named = line.at(header.find(CELL));
      if (named.isBlank() && line.hasNumbers()) {
        throw sheet.error(named, "an estimate needs its cell");
      }
      boolean remark = named.isBlank() || (line.cells().size() == 1 && named.text().contains(" "));
      String key = named.text().replace("$", "").toUpperCase(Locale.ROOT);
      if (!remark && changes.put(key, Change.to(named.text(), values.value(line))) != null) {
        throw sheet.error(named, named.quoted() + " already has an estimate");
      }
    }
    if (changes.isEmpty()) {
      throw sheet.error(header.first(), "the table has no estimates");
    }
    return List.copyOf(changes.values());
  }
}
