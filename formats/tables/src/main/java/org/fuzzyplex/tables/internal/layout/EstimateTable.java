package org.fuzzyplex.tables.internal.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.fuzzyplex.model.Constraint;
import org.fuzzyplex.model.Estimates;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.model.Objective;
import org.fuzzyplex.model.Uncertainty;
import org.fuzzyplex.model.Variable;
import org.fuzzyplex.number.FuzzyNumber;
import org.fuzzyplex.tables.internal.sheet.Cell;
import org.fuzzyplex.tables.internal.sheet.Line;
import org.fuzzyplex.tables.internal.sheet.Sheet;
import org.fuzzyplex.tables.internal.sheet.ValueColumns;

/** Reads a table of estimates, each of which replaces one entry of a model. */
public final class EstimateTable {
  private static final List<String> ROW = List.of("row", "constraint");
  private static final List<String> COLUMN = List.of("column", "variable");
  private static final List<String> OBJECTIVE =
      List.of("objective", "maximize", "maximise", "minimize", "minimise");

  private final HeadedTable table;
  private final Sheet sheet;
  private final FuzzyModel model;
  private final Estimates estimates;
  private final LooseNames rows;
  private final LooseNames variables;
  private final int rowColumn;
  private final int variableColumn;
  private final ValueColumns values;

  private EstimateTable(HeadedTable table, FuzzyModel model) {
    this.table = table;
    this.model = model;
    sheet = table.sheet;
    estimates = Uncertainty.estimates(model);
    rows =
        new LooseNames(
            Stream.concat(
                model.objectives().stream().map(Objective::name),
                model.constraints().stream().map(Constraint::name)));
    variables = new LooseNames(model.variables().stream().map(Variable::name));
    Line header = table.header;
    rowColumn = header.find(ROW);
    variableColumn = header.find(COLUMN);
    values = ValueColumns.of(sheet, header, table.numbers);
  }

  public static boolean isHeader(Line line) {
    return line.find(ROW) > 0 && line.find(COLUMN) > 0;
  }

  public static FuzzyModel apply(Sheet sheet, FuzzyModel model) {
    int header = sheet.find(EstimateTable::isHeader);
    if (header < 0) {
      throw sheet.error(
          "a table of estimates has the columns row and column, and either value or low, mode and"
              + " high");
    }
    return new EstimateTable(new HeadedTable(sheet, header), model).apply();
  }

  private FuzzyModel apply() {
    checkColumns();
    List<Line> lines = table.body.stream().filter(line -> !isRemark(line)).toList();
    if (lines.isEmpty()) {
      throw sheet.error(table.header.first(), "the table has no estimates");
    }
    lines.forEach(this::add);
    sheet.warnings().forEach(estimates::warning);
    return estimates.apply();
  }

  private void checkColumns() {
    List<Integer> known = new ArrayList<>(List.of(rowColumn, variableColumn));
    table.header.cells().stream()
        .filter(ValueColumns::isHeading)
        .forEach(heading -> known.add(heading.column()));
    for (Cell heading : table.dataColumns(known).values()) {
      sheet.warn(heading, "the column " + heading.quoted() + " was ignored");
    }
  }

  private boolean isRemark(Line line) {
    return line.cells().size() == 1 && !line.hasNumbers() && !rows.has(line.first().text());
  }

  private void add(Line line) {
    Cell rowCell = line.at(rowColumn);
    Cell entry = line.at(variableColumn);
    if (rowCell.isBlank() || entry.isBlank()) {
      throw sheet.error(
          rowCell.isBlank() ? rowCell : entry,
          "an estimate needs its row, and its variable or rhs");
    }
    sheet.requireUnder(table.header, line, table.header.first().column());
    boolean byRole =
        !rows.has(rowCell.text())
            && OBJECTIVE.contains(rowCell.keyword())
            && model.objectives().size() == 1;
    String row = byRole ? model.objectives().get(0).name() : rows.resolve(rowCell.text());
    FuzzyNumber value = values.value(line);
    boolean variable = variables.has(entry.text());
    if (variable && entry.keyword().equals("rhs")) {
      throw sheet.error(entry, "rhs is ambiguous, since the model has a variable of that name");
    }
    sheet.at(
        rows.has(row) ? entry : rowCell,
        () -> {
          switch (variable ? "" : entry.keyword()) {
            case "rhs" -> estimates.rightSide(row, value);
            case "lower" -> estimates.lowerEnd(row, value);
            case "upper" -> estimates.upperEnd(row, value);
            default -> estimates.coefficient(row, variables.resolve(entry.text()), value);
          }
        });
  }
}
