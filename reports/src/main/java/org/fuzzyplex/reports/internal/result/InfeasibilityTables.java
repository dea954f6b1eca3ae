package org.fuzzyplex.reports.internal.result;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.fuzzyplex.internal.text.Phrases;
import org.fuzzyplex.reports.internal.print.Numbers;
import org.fuzzyplex.reports.internal.table.Fields;
import org.fuzzyplex.reports.internal.table.Names;
import org.fuzzyplex.reports.internal.table.Table;
import org.fuzzyplex.reports.internal.write.Page;
import org.fuzzyplex.result.ConflictBound;
import org.fuzzyplex.result.Result;

/** Why a result has no plan, and how far its rows must give way to have one. */
final class InfeasibilityTables {
  /** More bounds of "at least 0" than this are only counted. */
  private static final int ZERO_BOUNDS = 3;

  private InfeasibilityTables() {}

  static List<Map.Entry<String, Double>> repairedRows(Result result) {
    return result.repair().map(repair -> List.copyOf(repair.rows().entrySet())).orElse(List.of());
  }

  static void repair(Result result, Page page) {
    List<Map.Entry<String, Double>> rows = repairedRows(result);
    if (!rows.isEmpty()) {
      UnaryOperator<String> requirement = RowTables.requirements(result, page);
      Names names = new Names(result.model());
      List<Map.Entry<String, Double>> shown = page.first(rows, ResultPage.LINES);
      Fields<Map.Entry<String, Double>> fields =
          Fields.<Map.Entry<String, Double>>of()
              .add("row", row -> names.shown(row.getKey()))
              .addAll(ResultFields.repairedRow().without("name"))
              .add("requirement", row -> requirement.apply(row.getKey()));
      page.table(fields.table("The least repair", shown).more(rows.size() - shown.size(), "row"));
    }
  }

  static void conflict(Result result, Page page) {
    conflict("", result, page);
  }

  /** Lists the rows that cannot hold together, and then the bounds that take part. */
  static void conflict(String where, Result result, Page page) {
    List<String> rows = result.conflict();
    if (rows.isEmpty()) {
      return;
    }
    UnaryOperator<String> requirement = RowTables.requirements(result, page);
    Names names = new Names(result.model());
    List<String> shown = page.first(rows, ResultPage.LINES);
    page.table(
        Table.ofPairs(
                "Rows in conflict" + where + ": within the bounds, these cannot all hold",
                Lists.transform(shown, row -> List.of(names.shown(row), requirement.apply(row))))
            .more(rows.size() - shown.size(), "row")
            .note(note(result)));
    bounds(result.conflictBounds(), names, page);
  }

  private static String note(Result result) {
    String size =
        result.isConflictIrreducible()
            ? "Without any one of them, the others can."
            : "Fewer of them may be enough for a conflict.";
    return result.repair().isPresent() ? size : size + " --relax all finds the least repair.";
  }

  private static void bounds(List<ConflictBound> all, Names names, Page page) {
    List<ConflictBound> others = new ArrayList<>(all);
    others.removeIf(bound -> bound.upper().isEmpty() && bound.lower().orElse(1) == 0);
    int zeros = all.size() - others.size();
    List<ConflictBound> listed = zeros <= ZERO_BOUNDS || page.isUnabridged() ? all : others;
    List<ConflictBound> shown = page.first(listed, ResultPage.LINES);
    List<List<String>> lines =
        new ArrayList<>(
            Lists.transform(shown, bound -> List.of(names.shown(bound.variable()), text(bound))));
    if (listed.size() < all.size()) {
      lines.add(List.of(Phrases.count(zeros, others.isEmpty() ? "variable" : "other"), ">= 0"));
      page.noteShortened();
    }
    if (!lines.isEmpty()) {
      page.table(
          Table.ofPairs("Bounds that take part", lines)
              .more(listed.size() - shown.size(), "bound"));
    }
  }

  private static String text(ConflictBound bound) {
    List<String> sides = new ArrayList<>();
    bound.lower().ifPresent(value -> sides.add(">= " + Numbers.rounded(value)));
    bound.upper().ifPresent(value -> sides.add("<= " + Numbers.rounded(value)));
    return String.join(", ", sides);
  }
}
