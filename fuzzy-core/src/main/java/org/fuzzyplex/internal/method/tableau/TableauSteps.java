package org.fuzzyplex.internal.method.tableau;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.fuzzyplex.internal.context.Ranker;
import org.fuzzyplex.internal.method.steps.ShownSteps;
import org.fuzzyplex.internal.method.steps.TableauNumbers;
import org.fuzzyplex.model.Objective;
import org.fuzzyplex.number.FuzzyNumber;
import org.fuzzyplex.ranking.Axiom;
import org.fuzzyplex.solver.Sense;
import org.jspecify.annotations.Nullable;

/** Shows the working of {@link TwoPhases}: each tableau, its fuzzy reduced costs, and the pivot. */
final class TableauSteps {
  private final ShownSteps working;
  private final StandardForm form;
  private final Tableau tableau;
  private final BitSet open;
  private int count;

  /** Takes the tableau and the columns that may enter, both of which change between steps. */
  TableauSteps(ShownSteps working, StandardForm form, Tableau tableau, BitSet open) {
    this.working = working;
    this.form = form;
    this.tableau = tableau;
    this.open = open;
  }

  void standardForm(Ranker rows, Ranker costs) {
    if (!working.isWanted()) {
      return;
    }
    List<List<String>> table = new ArrayList<>();
    int[] columns = IntStream.range(0, tableau.columnCount()).toArray();
    table.add(line(List.of("row"), columns, this::name, List.of("right side")));
    for (int index = 0; index < tableau.rowCount(); index++) {
      StandardForm.Row row = form.rows().get(index);
      String label = row.sign() > 0 ? row.name() : row.name() + " (negated)";
      table.add(bodyRow(List.of(label), index, columns, List.of()));
    }
    String note = "Every row is now an equation, and every column is at least 0.";
    if (!form.substitutions().isEmpty()) {
      note += " For that, " + String.join(", ", form.substitutions()) + ".";
    }
    if (!costs.ranking().axioms().contains(Axiom.ODD)) {
      note +=
          (" Under %s, R(-A) is not -R(A), so the rank of z - c is that of the terms it adds less"
                  + " that of the terms it subtracts.")
              .formatted(costs.label());
    }
    working.add("Standard form, with the rows ranked by " + rows.label(), table, note);
  }

  /** Shows a tableau, whose objective is null in phase 1. */
  void tableau(
      Pricing pricing, @Nullable Objective objective, List<Pricing.Price> prices, Move move) {
    if (!working.isWanted()) {
      return;
    }
    String title =
        "Tableau %s, phase %s: %s %s"
            .formatted(
                ++count,
                objective == null ? 1 : 2,
                pricing.sense() == Sense.MAXIMIZE ? "maximise" : "minimise",
                pricing.name());
    List<List<String>> table = body(pricing, prices, move);
    if (objective == null) {
      working.add(title, table, phaseOneNote(pricing, move));
      return;
    }
    FuzzyNumber value = objective.expression().valueAt(form.plan(tableau.values()));
    working.add(title, table, "Here " + objective.name() + " = " + TableauNumbers.of(value) + ".");
    working.add(
        "Fuzzy reduced costs of tableau " + count, reducedCosts(prices), decision(pricing, move));
  }

  void driveOut(int row, int column) {
    if (working.isWanted()) {
      String note =
          column == Move.NO_COLUMN
              ? "Its row is 0 in all other columns, so it follows from the other rows and stays so."
              : "A pivot on %s puts %s in its place, and changes no value."
                  .formatted(TableauNumbers.of(tableau.entry(row, column)), name(column));
      working.add(name(tableau.basic(row)) + " is still basic, at 0", List.of(), note);
    }
  }

  private List<List<String>> body(Pricing pricing, List<Pricing.Price> prices, Move move) {
    int[] columns =
        IntStream.range(0, tableau.columnCount())
            .filter(column -> pricing.isPhaseOne() || !form.columns().get(column).artificial())
            .toArray();
    List<List<String>> table = new ArrayList<>();
    List<String> last = move.isOptimal() ? List.of("value") : List.of("value", "ratio");
    table.add(line(List.of("basis", "cost"), columns, this::name, last));
    for (int row = 0; row < tableau.rowCount(); row++) {
      int basic = tableau.basic(row);
      List<String> first = List.of(name(basic), TableauNumbers.of(pricing.cost(basic)));
      List<String> ratio = List.of();
      if (!move.isOptimal()) {
        double limit = tableau.ratio(row, move.column());
        ratio = List.of(Double.isFinite(limit) ? TableauNumbers.of(limit) : "-");
      }
      List<String> cells = bodyRow(first, row, columns, ratio);
      if (row == move.row()) {
        int place = first.size() + Arrays.binarySearch(columns, move.column());
        cells.set(place, "[" + cells.get(place) + "]");
      }
      table.add(cells);
    }
    table.add(
        line(
            List.of(pricing.isPhaseOne() ? "z - c" : "rank of z - c", ""),
            columns,
            column -> TableauNumbers.of(prices.get(column).rank()),
            Collections.nCopies(last.size(), "")));
    return table;
  }

  private List<List<String>> reducedCosts(List<Pricing.Price> prices) {
    List<List<String>> table = new ArrayList<>();
    table.add(List.of("column", "z", "c", "z - c", "rank"));
    for (int column : candidates()) {
      Pricing.Price price = prices.get(column);
      table.add(
          List.of(
              name(column),
              TableauNumbers.of(price.forgone()),
              TableauNumbers.of(price.cost()),
              TableauNumbers.of(price.reduced()),
              TableauNumbers.of(price.rank())));
    }
    return table;
  }

  private int[] candidates() {
    return open.stream().filter(column -> !tableau.isBasic(column)).toArray();
  }

  private String phaseOneNote(Pricing pricing, Move move) {
    double sum = 0;
    for (int row = 0; row < tableau.rowCount(); row++) {
      sum += pricing.cost(tableau.basic(row)).mode() * tableau.value(row);
    }
    String note = "The sum is " + TableauNumbers.of(sum) + ". ";
    if (!move.isOptimal()) {
      return note + decision(pricing, move);
    }
    return note
        + (sum > 0
            ? "No column lowers it, so the rows cannot all hold."
            : "So the plan meets every row, and the artificial columns are dropped.");
  }

  private String decision(Pricing pricing, Move move) {
    String sign = pricing.sense() == Sense.MAXIMIZE ? "negative" : "positive";
    String what = pricing.isPhaseOne() ? "z - c" : "rank";
    if (move.isOptimal()) {
      return "No " + what + " is " + sign + ", so this tableau is optimal.";
    }
    String entering =
        move.byBland()
            ? "A basis has come round again, so the first column with a %s %s enters (Bland's rule): %s."
                .formatted(sign, what, name(move.column()))
            : "%s enters, with the most %s %s.".formatted(name(move.column()), sign, what);
    if (!move.isPivot()) {
      return entering + " None of its entries is positive, so it can grow without end.";
    }
    return "%s %s leaves, with the least ratio. The pivot is %s."
        .formatted(
            entering,
            name(tableau.basic(move.row())),
            TableauNumbers.of(tableau.entry(move.row(), move.column())));
  }

  private String name(int column) {
    return form.columns().get(column).name();
  }

  private List<String> bodyRow(List<String> first, int row, int[] columns, List<String> last) {
    List<String> end = new ArrayList<>(List.of(TableauNumbers.of(tableau.value(row))));
    end.addAll(last);
    return line(first, columns, column -> TableauNumbers.of(tableau.entry(row, column)), end);
  }

  private static List<String> line(
      List<String> first, int[] columns, IntFunction<String> cell, List<String> last) {
    List<String> cells = new ArrayList<>(first);
    Arrays.stream(columns).mapToObj(cell).forEach(cells::add);
    cells.addAll(last);
    return cells;
  }
}
