package org.fuzzyplex.reports.internal.text;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.fuzzyplex.compare.WeakRows;
import org.fuzzyplex.internal.io.RelationSymbols;
import org.fuzzyplex.model.Constraint;
import org.fuzzyplex.model.Expression;
import org.fuzzyplex.model.Relation;
import org.fuzzyplex.model.Variable;
import org.fuzzyplex.number.FuzzyNumber;
import org.fuzzyplex.reports.internal.print.Numbers;
import org.fuzzyplex.reports.internal.print.TextTable;
import org.fuzzyplex.reports.internal.print.Tolerances;
import org.fuzzyplex.result.ConstraintResult;
import org.fuzzyplex.result.Result;

/** The rows of a result: those that bind, those most likely to break, and those in conflict. */
final class RowsText {
  private static final int ROWS = 20;
  private static final int WEAKEST = 5;
  private static final int TERMS = 2;

  private final Result result;
  private final TextPage page;
  private final Map<String, Constraint> written = new HashMap<>();
  private final boolean fuzzyVariables;
  private boolean tolerances;
  private boolean fuzzyRows;

  RowsText(Result result, TextPage page) {
    this.result = result;
    this.page = page;
    fuzzyVariables = result.model().has(Variable.Kind.FUZZY);
    for (Constraint row : result.model().constraints()) {
      written.put(row.name(), row);
      tolerances |= row.tolerance().isPresent();
      fuzzyRows |= !row.isCrisp();
    }
  }

  void write() throws IOException {
    List<ConstraintResult> rows = result.constraints();
    if (page.fits(rows.size(), ROWS)) {
      table(rows, true).writeUnder("Rows", page.out());
    } else {
      binding(rows.stream().filter(RowsText::binds).toList());
    }
    weakest();
    conflict("Rows in conflict");
  }

  /** Lists the rows that cannot hold together, if the backend named any. */
  void conflict(String title) throws IOException {
    List<String> rows = result.conflict();
    int shown = page.fits(rows.size(), TextPage.LINES) ? rows.size() : TextPage.LINES;
    TextTable table = new TextTable();
    for (String row : rows.subList(0, shown)) {
      table.row(row, requirement(row));
    }
    table.writeUnder(title + ": within the bounds, these cannot all hold", page.out());
    page.more(rows.size() - shown, "row");
  }

  private void binding(List<ConstraintResult> binding) throws IOException {
    // Equalities come last among equal duals, since they always bind.
    Comparator<ConstraintResult> byDual =
        Comparator.comparingDouble(row -> -Math.abs(row.dual().orElse(0)));
    List<ConstraintResult> shown =
        page.shorten(binding, ROWS, byDual.thenComparing(this::isEquality));
    boolean sorted = shown.size() < binding.size() && shown.get(0).dual().isPresent();
    table(shown, false)
        .writeUnder(sorted ? "Binding rows, the largest dual first" : "Binding rows", page.out());
    page.more(binding.size() - shown.size(), "binding row");
  }

  private TextTable table(List<ConstraintResult> rows, boolean withSlack) {
    TextTable table =
        new TextTable("Row", "Activity", "Must be", "Slack", "Dual", "Worst activity", "");
    for (ConstraintResult row : rows) {
      table.row(
          row.name(),
          fuzzyVariables ? leftSide(row) : Numbers.rounded(row.activity()),
          tolerances || fuzzyVariables || !withSlack ? requirement(row.name()) : "",
          !withSlack ? "" : Numbers.slack(row.slack()),
          rounded(row.dual()),
          rounded(row.worstActivity()),
          row.slack() < 0 ? exceeded(row, withSlack) : withSlack && binds(row) ? "binding" : "");
    }
    return table;
  }

  private void weakest() throws IOException {
    List<ConstraintResult> atRisk = WeakRows.of(result);
    boolean measured = false;
    for (ConstraintResult row : result.constraints()) {
      measured |= row.necessity().isPresent();
    }
    if (measured && atRisk.isEmpty() && (fuzzyRows || fuzzyVariables)) {
      page.out().append("\nEvery inequality is certain to hold at this plan.\n");
    }

    int shown = page.fits(atRisk.size(), WEAKEST) ? atRisk.size() : WEAKEST;
    TextTable table = new TextTable("Row", "Possibility", "Necessity", "Left side", "Must be");
    for (ConstraintResult row : atRisk.subList(0, shown)) {
      table.row(
          row.name(),
          Numbers.degree(row.possibility().orElse(1)),
          Numbers.degree(row.necessity().orElse(1)),
          leftSide(row),
          requirement(row.name()));
    }
    table.writeUnder(
        "Weakest rows: how possible, and how certain, it is that each holds", page.out());
    page.more(atRisk.size() - shown, "uncertain row");
  }

  private String requirement(String name) {
    Constraint row = written.get(name);
    if (row == null) {
      return "";
    }
    String tolerance = row.tolerance().isPresent() ? " tolerance " + row.tolerance().get() : "";
    if (row.relation() == Relation.RANGE) {
      FuzzyNumber least = (fuzzyVariables ? row.floor() : row.lower()).orElseThrow();
      return ">= " + Numbers.rounded(least) + " and <= " + rightSide(row) + tolerance;
    }
    return RelationSymbols.symbol(row.relation()) + " " + rightSide(row) + tolerance;
  }

  /** Fuzzy variables stay on the side where they were written, since x - x is not 0 for them. */
  private String rightSide(Constraint row) {
    if (fuzzyVariables) {
      return row.right().size() <= TERMS ? sum(row.right()) : "its right side";
    }
    return Numbers.rounded((row.upper().isPresent() ? row.upper() : row.lower()).orElseThrow());
  }

  private String sum(Expression side) {
    List<String> terms = new ArrayList<>();
    for (int term = 0; term < side.size(); term++) {
      String factor = Numbers.rounded(side.coefficient(term));
      String name = result.model().variables().get(side.variable(term)).name();
      terms.add(factor.equals("1") ? name : factor + " " + name);
    }
    String constant = Numbers.rounded(side.constant());
    if (terms.isEmpty() || !constant.equals("0")) {
      terms.add(constant);
    }
    return String.join(" + ", terms);
  }

  private boolean isEquality(ConstraintResult row) {
    Constraint constraint = written.get(row.name());
    return constraint != null && constraint.relation() == Relation.EQUAL;
  }

  private static String leftSide(ConstraintResult row) {
    return Numbers.rounded(row.fuzzyActivity().orElse(FuzzyNumber.crisp(row.activity())));
  }

  private static boolean binds(ConstraintResult row) {
    return row.slack() <= Tolerances.BINDING;
  }

  private static String exceeded(ConstraintResult row, boolean slackShown) {
    return slackShown ? "exceeded" : "exceeded: slack " + Numbers.slack(row.slack());
  }

  private static String rounded(OptionalDouble value) {
    return value.isPresent() ? Numbers.rounded(value.getAsDouble()) : "";
  }
}
