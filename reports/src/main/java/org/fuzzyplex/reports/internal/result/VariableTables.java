package org.fuzzyplex.reports.internal.result;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.fuzzyplex.internal.text.Phrases;
import org.fuzzyplex.model.Grid;
import org.fuzzyplex.model.Variable;
import org.fuzzyplex.reports.internal.table.Names;
import org.fuzzyplex.reports.internal.table.Table;
import org.fuzzyplex.reports.internal.write.Page;
import org.fuzzyplex.result.Result;
import org.fuzzyplex.result.VariableResult;

/** A plan on a page: as a list, by its indices, or as the grid that the model came in. */
final class VariableTables {
  private static final int GRID_COLUMNS = 15;

  private VariableTables() {}

  static void write(Result plan, Page page) {
    if (!plan.variables().isEmpty()) {
      values(plan, page);
      WaitingVariables.write(plan, page);
    }
  }

  private static void values(Result plan, Page page) {
    Optional<Grid> grid = plan.model().grid();
    if (grid.isPresent()
        && page.fits(grid.get().rows().size(), page.lines(ResultPage.LINES))
        && page.fits(grid.get().columns().size(), GRID_COLUMNS)) {
      page.table(grid(plan, grid.get()));
      return;
    }
    List<Family> families = Family.of(plan.model());
    List<VariableResult> others = Family.others(families, plan);
    if (!others.isEmpty()) {
      list(plan, others, page);
    }
    if (!families.isEmpty()) {
      FamilyTables.write(families, plan, page);
    }
  }

  private static void list(Result plan, List<VariableResult> variables, Page page) {
    List<VariableResult> listed = variables;
    List<VariableResult> shown = variables;
    String title = "Plan";
    if (!page.fits(variables.size(), ResultPage.LINES)) {
      listed = variables.stream().filter(variable -> !Family.isZero(variable)).toList();
      shown =
          page.first(
              listed,
              ResultPage.LINES,
              Comparator.comparingDouble(each -> -Math.abs(each.value())));
      title += ": " + Phrases.count(listed.size(), "non-zero variable");
      title += shown.size() < listed.size() ? ", the largest first" : "";
    }
    if (shown.isEmpty()) {
      boolean whole = variables.size() == plan.variables().size();
      page.paragraph("Plan: every variable " + (whole ? "" : "without an index ") + "is 0");
    }
    page.table(
        new Names(plan.model())
            .describe(ResultFields.VARIABLE)
            .pick("name", "value")
            .headed(plan.model().has(Variable.Kind.FUZZY) ? "Mode" : "Value")
            .addAll(ResultFields.VARIABLE.without("name", "value"))
            .table(title, shown)
            .more(listed.size() - shown.size(), "variable"));
  }

  private static Table<?> grid(Result plan, Grid grid) {
    List<VariableResult> variables = plan.variables();
    List<List<Object>> lines = new ArrayList<>();
    double[] received = new double[grid.columns().size() + 1];
    boolean forbidden = false;
    for (String source : grid.rows()) {
      List<Object> cells = new ArrayList<>(List.of(source));
      double sent = 0;
      for (int j = 0; j < grid.columns().size(); j++) {
        OptionalInt index = plan.model().indexOf(Grid.variableName(source, grid.columns().get(j)));
        if (index.isPresent()) {
          VariableResult route = variables.get(index.getAsInt());
          cells.add(Family.isZero(route) ? "." : Family.shown(route));
          sent += route.value();
          received[j] += route.value();
        } else {
          cells.add("-");
          forbidden = true;
        }
      }
      received[received.length - 1] += sent;
      cells.add(sent);
      lines.add(cells);
    }
    List<Object> totals = new ArrayList<>(List.of("Total"));
    Arrays.stream(received).forEach(totals::add);
    lines.add(totals);
    List<String> header = new ArrayList<>(grid.columns());
    header.add(0, "");
    header.add("Total");
    return Table.of(forbidden ? "Plan (- is forbidden)" : "Plan", header, lines);
  }
}
