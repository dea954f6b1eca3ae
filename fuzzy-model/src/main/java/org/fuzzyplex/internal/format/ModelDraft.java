package org.fuzzyplex.internal.format;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fuzzyplex.internal.io.ReaderWarnings;
import org.fuzzyplex.internal.text.Excerpts;
import org.fuzzyplex.internal.text.WarningTally;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.model.InputException;
import org.fuzzyplex.model.ModelBuilder;
import org.fuzzyplex.model.Parameter;
import org.jspecify.annotations.Nullable;

/**
 * A model while its file is read. Nothing is final until the file ends: sections come in any order,
 * and an unnamed row must not take a name that a later row has.
 */
final class ModelDraft {
  /** From this magnitude a bound or a right side is infinite, as in CPLEX, HiGHS and SCIP. */
  static final double INFINITE = 1e20;

  /** Whether the file has a Variables section, which no other tool writes. */
  boolean listsVariables;

  private final Map<String, Column> columns = new LinkedHashMap<>();
  private final Map<String, Row> namedRows = new HashMap<>();
  private final List<Row> rows = new ArrayList<>();
  private final List<Parameter> parameters = new ArrayList<>();
  private final ReaderWarnings warnings = new ReaderWarnings();
  private final Map<String, Objection> ruledOut = new LinkedHashMap<>();
  private final WarningTally repeatedNames = new WarningTally();
  private final Map<String, Integer> copiesOfName = new HashMap<>();
  private String rowPrefix = "c";

  private record Objection(Place place, String cause) {}

  @Nullable Column findColumn(String name) {
    return columns.get(name);
  }

  Column addColumn(String name, Place place) {
    Column column = new Column(name, place);
    columns.put(name, column);
    return column;
  }

  /** Notes that the text at a place is misread if the file turns out to have this variable. */
  void ruleOutVariable(String name, Place place, String cause) {
    ruledOut.putIfAbsent(name, new Objection(place, cause));
  }

  void addParameter(Parameter parameter) {
    parameters.add(parameter);
  }

  Collection<Column> columns() {
    return columns.values();
  }

  Collection<String> columnNames() {
    return columns.keySet();
  }

  @Nullable Row findRow(String name) {
    return namedRows.get(name);
  }

  /** Adds an objective or a row; one with an empty or a repeated name will be given its own. */
  Row addRow(String name, Place place) {
    Row row = new Row(name, place);
    Row earlier = name.isEmpty() ? null : namedRows.putIfAbsent(name, row);
    if (earlier != null && repeatedNames.count()) {
      repeatedNames.describe(
          place + ": " + earlier.nameIsTaken() + "; the row is kept, with a number after its name");
    }
    rows.add(row);
    return row;
  }

  /** Sets what stands before the number of a row that has no name. */
  void nameRowsLike(String prefix) {
    rowPrefix = prefix;
  }

  void forgetRow(Row row) {
    rows.remove(row);
    namedRows.remove(row.name, row);
  }

  List<Row> rows() {
    return rows;
  }

  Collection<String> rowNames() {
    return namedRows.keySet();
  }

  /** Returns whether a further warning would be shown, and so is worth the work of wording it. */
  boolean listsWarnings() {
    return warnings.hasRoom();
  }

  void warn(Place place, String doubt) {
    warnings.add(place + ": " + doubt);
  }

  FuzzyModel build(List<String> textWarnings) {
    for (Map.Entry<String, Objection> entry : ruledOut.entrySet()) {
      if (columns.containsKey(entry.getKey())) {
        throw entry.getValue().place.error(Excerpts.of(entry.getKey()) + entry.getValue().cause);
      }
    }
    ModelBuilder builder = FuzzyModel.builder();
    textWarnings.forEach(builder::warning);
    repeatedNames.summary().ifPresent(builder::warning);
    warnings.list("the file").forEach(builder::warning);
    parameters.forEach(builder::parameter);
    for (Column column : columns.values()) {
      column.addTo(builder);
    }
    int objectives = 0;
    int constraints = 0;
    for (Row row : rows) {
      int number = row.sense != null ? ++objectives : ++constraints;
      try {
        row.addTo(builder, finalName(row, number));
      } catch (InputException | IllegalArgumentException refusal) {
        throw row.place.error(refusal);
      }
    }
    return builder.build();
  }

  private String finalName(Row row, int number) {
    if (row.equals(namedRows.get(row.name))) {
      return row.name;
    }
    String name = row.sense == null ? rowPrefix + number : number == 1 ? "obj" : "obj" + number;
    if (!row.name.isEmpty()) {
      name = row.name + "_" + (copiesOfName.merge(row.name, 1, Integer::sum) + 1);
    }
    while (namedRows.putIfAbsent(name, row) != null) {
      name += "_";
    }
    return name;
  }
}
