package org.fuzzyplex.tables.internal.layout;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fuzzyplex.number.FuzzyNumber;
import org.fuzzyplex.tables.internal.sheet.Cell;
import org.fuzzyplex.tables.internal.sheet.CellNumbers;
import org.fuzzyplex.tables.internal.sheet.Line;
import org.fuzzyplex.tables.internal.sheet.Sheet;
import org.fuzzyplex.tables.internal.sheet.ValueColumns;

/**
 * Reads sets of named numbers. As in a printed table, a set's name may stand on its first line
 * only.
 */
public final class NumberSets {
  private static final List<String> SET = List.of("set");
  private static final List<String> NAME = List.of("name");

  private NumberSets() {}

  public static boolean isHeader(Line line) {
    return line.find(SET) > 0 && line.find(NAME) > 0;
  }

  public static Map<String, Map<String, FuzzyNumber>> read(Sheet sheet) {
    int start = sheet.find(NumberSets::isHeader);
    if (start < 0) {
      throw sheet.error(
          "a table of sets has the columns set and name, and either value or low, mode and high");
    }
    Line header = sheet.lines().get(start);
    List<Line> body = sheet.lines().subList(start + 1, sheet.lines().size());
    ValueColumns values = ValueColumns.of(sheet, header, new CellNumbers(sheet, body));
    Map<String, Map<String, FuzzyNumber>> sets = new LinkedHashMap<>();
    String set = "";
    for (Line line : body) {
      if (line.isFootnote()) {
        continue;
      }
      if (line.fields() > header.fields()) {
        throw sheet.error(
            line.first(),
            "this row has more fields than the header; a number with commas needs quotes");
      }
      Cell label = line.at(header.find(SET));
      Cell name = line.at(header.find(NAME));
      set = label.isBlank() ? set : sheet.label(label);
      if (set.isEmpty() || name.isBlank()) {
        throw sheet.error(set.isEmpty() ? label : name, "a number needs its set and its name");
      }
      Map<String, FuzzyNumber> numbers = sets.computeIfAbsent(set, first -> new LinkedHashMap<>());
      if (numbers.put(sheet.label(name), values.value(line)) != null) {
        throw sheet.error(name, "this set already has a number named " + name.quoted());
      }
    }
    if (sets.isEmpty()) {
      throw sheet.error(header.first(), "the table has no numbers");
    }
    return Collections.unmodifiableMap(sets);
  }
}
