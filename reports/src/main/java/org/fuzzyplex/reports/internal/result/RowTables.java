package org.fuzzyplex.reports.internal.result;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.fuzzyplex.compare.WeakRows;
import org.fuzzyplex.internal.io.RelationSymbols;
import org.fuzzyplex.model.Constraint;
import org.fuzzyplex.model.Expression;
import org.fuzzyplex.model.Relation;
import org.fuzzyplex.model.Variable;
import org.fuzzyplex.number.FuzzyNumber;
import org.fuzzyplex.reports.internal.print.Numbers;
import org.fuzzyplex.reports.internal.print.Tolerances;
import org.fuzzyplex.reports.internal.table.Fields;
import org.fuzzyplex.reports.internal.table.Names;
import org.fuzzyplex.reports.internal.table.Table;
import org.fuzzyplex.reports.internal.write.Page;
import org.fuzzyplex.result.ConstraintResult;
import org.fuzzyplex.result.Result;

/** The rows of a result: those that bind, and those most likely to break. */
final class RowTables {
  private static final int ROWS = 20;
  private static final int WEAKEST = 5;
  private static final int TERMS = 2;

  private final Result result;
  private final Page page;
  private final Names names;
  private final Map<String, Constraint> written = new HashMap<>();
  private final boolean fuzzyVariables;
  private boolean tolerances;
  private boolean fuzzyRows;

  private RowTables(Result result, Page page) {
    this.result = result;
    this.page = page;
    names = new Names(result.model());
    fuzzyVariables = result.model().has(Variable.Kind.FUZZY);
    for (Constraint row : result.model().constraints()) {
      written.put(row.name(), row);
      tolerances |= row.tolerance().isPresent();
      fuzzyRows |= !row.isCrisp();
    }
  }

  static void write(Result result, Page page) {
    if (!result.constraints().isEmpty()) {
      RowTables tables = new RowTables(result, page);
      page.table(tables.rows());
      tables.weakest();
    }
  }

  /** Returns how each row of a result's model is written, by its name. */
  static UnaryOperator<String> requirements(Result result, Page page) {
    return new RowTables(result, page)::requirement;
  }

  /** Returns all rows if they are few, and otherwise those that bind. */
  private Table<?> rows() {
    List<ConstraintResult> rows = result.constraints();
    if (page.fits(rows.size(), page.lines(ROWS))) {
      return columns(true).table("Rows", rows);
    }
    List<ConstraintResult> binding = rows.stream().filter(RowTables::binds).toList();
    // Equalities come last among equal duals, since they always bind.
    Comparator<ConstraintResult> byDual =
        Comparator.comparingDouble(row -> -Math.abs(row.dual().orElse(0)));
    List<ConstraintResult> shown =
        page.first(binding, ROWS, byDual.thenComparing(this::isEquality));
    boolean sorted = shown.size() < binding.size() && shown.get(0).dual().isPresent();
    return columns(false)
        .table(sorted ? "Binding rows, the largest dual first" : "Binding rows", shown)
        .more(binding.size() - shown.size(), "binding row");
  }

  private Fields<ConstraintResult> columns(boolean withSlack) {
    Fields<ConstraintResult> further =
        ResultFields.ROW.without("name", "activity", "possibility", "necessity", "fuzzyActivity");
    return names
        .describe(ResultFields.ROW)
        .pick("name", fuzzyVariables ? "fuzzyActivity" : "activity")
        .headed("Activity")
        .add(
            "mustBe",
            row -> tolerances || fuzzyVariables || !withSlack ? requirement(row.name()) : "")
        .addAll(withSlack ? further : further.without("slack"))
        .column(
            "",
            row ->
                row.slack() < 0
                    ? exceeded(row, withSlack)
                    : withSlack && binds(row) ? "binding" : "");
  }

  private void weakest() {
    List<ConstraintResult> atRisk = WeakRows.of(result);
    boolean measured = Iterables.any(result.constraints(), row -> row.necessity().isPresent());
    // A row with a waiting variable has no necessity, so nothing says that it is certain.
    if (measured
        && !result.model().hasWaitingVariables()
        && atRisk.isEmpty()
        && (fuzzyRows || fuzzyVariables)) {
      page.paragraph("Every inequality is certain to hold at this plan.");
    }
    List<ConstraintResult> shown = page.first(atRisk, WEAKEST);
    page.table(
        names
            .describe(ResultFields.ROW)
            .pick("name", "possibility", "necessity", "fuzzyActivity")
            .add("mustBe", row -> requirement(row.name()))
            .table("Weakest rows: how possible, and how certain, it is that each holds", shown)
            .more(atRisk.size() - shown.size(), "uncertain row"));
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

  static FuzzyNumber leftSide(ConstraintResult row) {
    return row.fuzzyActivity().orElse(FuzzyNumber.crisp(row.activity()));
  }

  private static boolean binds(ConstraintResult row) {
    return row.slack() <= Tolerances.BINDING;
  }

  private static String exceeded(ConstraintResult row, boolean slackShown) {
    return slackShown ? "exceeded" : "exceeded: slack " + Numbers.slack(row.slack());
  }
}
