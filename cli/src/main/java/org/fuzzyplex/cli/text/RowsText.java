package org.fuzzyplex.cli.text;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.fuzzyplex.cli.output.Numbers;
import org.fuzzyplex.cli.output.TextTable;
import org.fuzzyplex.model.Constraint;
import org.fuzzyplex.model.Variable;
import org.fuzzyplex.number.FuzzyNumber;
import org.fuzzyplex.result.ConstraintResult;
import org.fuzzyplex.result.Result;

/** The rows of a result: those that bind, those most likely to break, and those in conflict. */
final class RowsText {
  private static final int ROWS = 20;
  private static final int WEAKEST = 5;
  private static final double BINDING = 1e-7;
  private static final double CERTAIN = 1 - 1e-9;

  private RowsText() {}

  static void write(Result result, Page page) throws IOException {
    binding(result.constraints(), page);
    weakest(result, page);
    conflict(result.conflict(), page);
  }

  private static void binding(List<ConstraintResult> rows, Page page) throws IOException {
    boolean everyRow = page.fits(rows.size(), ROWS);
    List<ConstraintResult> shown = rows;
    String title = "Rows";
    int listed = rows.size();
    if (!everyRow) {
      List<ConstraintResult> binding = rows.stream().filter(RowsText::binds).toList();
      listed = binding.size();
      shown =
          page.shorten(
              binding, ROWS, Comparator.comparingDouble(row -> -Math.abs(row.dual().orElse(0))));
      boolean byDual = shown.size() < listed && shown.get(0).dual().isPresent();
      title = byDual ? "Binding rows, the largest dual first" : "Binding rows";
    }
    TextTable table = new TextTable("Row", "Activity", "Slack", "Dual", "Worst activity", "");
    for (ConstraintResult row : shown) {
      table.row(
          row.name(),
          Numbers.rounded(row.activity()),
          !everyRow ? "" : binds(row) ? "0" : Numbers.rounded(row.slack()),
          rounded(row.dual()),
          rounded(row.worstActivity()),
          everyRow && binds(row) ? "binding" : "");
    }
    table.writeUnder(title, page.out());
    page.more(listed - shown.size(), "binding row");
  }

  private static void weakest(Result result, Page page) throws IOException {
    List<ConstraintResult> rows = result.constraints();
    List<Integer> atRisk = new ArrayList<>();
    boolean measured = false;
    for (int i = 0; i < rows.size(); i++) {
      measured |= rows.get(i).necessity().isPresent();
      if (rows.get(i).necessity().orElse(1) < CERTAIN) {
        atRisk.add(i);
      }
    }
    if (measured && atRisk.isEmpty()) {
      page.out().append("\nEvery inequality is certain to hold at this plan.\n");
    }
    atRisk.sort((i, j) -> Double.compare(safety(rows.get(i)), safety(rows.get(j))));
    int shown = page.fits(atRisk.size(), WEAKEST) ? atRisk.size() : WEAKEST;
    boolean asWritten = !atRisk.isEmpty() && result.model().has(Variable.Kind.FUZZY);
    TextTable table = new TextTable("Row", "Possibility", "Necessity", "Left side", "Must be");
    for (int i : atRisk.subList(0, shown)) {
      ConstraintResult row = rows.get(i);
      table.row(
          row.name(),
          Numbers.degree(row.possibility().orElse(1)),
          Numbers.degree(row.necessity().orElse(1)),
          Numbers.rounded(row.fuzzyActivity().orElse(FuzzyNumber.crisp(row.activity()))),
          requirement(result.model().constraints().get(i), asWritten));
    }
    table.writeUnder(
        "Weakest rows: how possible, and how certain, it is that each holds", page.out());
    page.more(atRisk.size() - shown, "uncertain row");
  }

  static Optional<ConstraintResult> weakestRow(Result result) {
    return result.constraints().stream()
        .filter(row -> row.necessity().isPresent())
        .min(Comparator.comparingDouble(RowsText::safety));
  }

  /** Necessity leaves 0 only once possibility is 1, so their sum orders rows by both. */
  private static double safety(ConstraintResult row) {
    return row.possibility().orElse(1) + row.necessity().orElse(1);
  }

  /** Fuzzy variables stay on the side where they were written, so that side is no constant. */
  private static String requirement(Constraint row, boolean asWritten) {
    if (asWritten && row.right().size() > 0) {
      return "";
    }
    String atLeast = row.lower().isPresent() ? ">= " + Numbers.rounded(row.lower().get()) : "";
    String atMost = row.upper().isPresent() ? "<= " + Numbers.rounded(row.upper().get()) : "";
    return atLeast + (atLeast.isEmpty() || atMost.isEmpty() ? "" : " and ") + atMost;
  }

  private static void conflict(List<String> rows, Page page) throws IOException {
    int shown = page.fits(rows.size(), Page.LINES) ? rows.size() : Page.LINES;
    TextTable table = new TextTable();
    for (String row : rows.subList(0, shown)) {
      table.row(row);
    }
    table.writeUnder("Rows in conflict: within the bounds, these cannot all hold", page.out());
    page.more(rows.size() - shown, "row");
  }

  private static boolean binds(ConstraintResult row) {
    return Math.abs(row.slack()) <= BINDING * Math.max(1, Math.abs(row.activity()));
  }

  private static String rounded(OptionalDouble value) {
    return value.isPresent() ? Numbers.rounded(value.getAsDouble()) : "";
  }
}
