package org.fuzzyplex.reports.internal.result;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.fuzzyplex.compare.WeakRows;
import org.fuzzyplex.reports.internal.print.EvenSubset;
import org.fuzzyplex.reports.internal.print.Wording;
import org.fuzzyplex.reports.internal.table.Fields;
import org.fuzzyplex.reports.internal.table.Names;
import org.fuzzyplex.reports.internal.table.Table;
import org.fuzzyplex.reports.internal.write.Page;
import org.fuzzyplex.result.Result;
import org.fuzzyplex.result.VariableResult;
import org.fuzzyplex.solver.Status;

/** How the outcome and the plan move over levels or cases, or along a Pareto front. */
public final class SeriesTables {
  private static final int PLAN_COLUMNS = 6;
  private static final int VARIABLE_COLUMNS = 7;

  private SeriesTables() {}

  /** Returns a line for each of the levels that are shown. */
  static Table<Result> levels(List<Result> levels, List<Result> shown) {
    boolean allOptimal = levels.stream().allMatch(level -> level.status() == Status.OPTIMAL);
    return Fields.<Result>of()
        .add("level", Result::level)
        .add("status", level -> allOptimal ? "" : level.status())
        // With a range of optima, the objective would only repeat one of its ends.
        .addOptional(
            level ->
                level.objectives().stream().findFirst().filter(each -> level.range().isEmpty()),
            ResultFields.OBJECTIVE
                .pick("value")
                .headed("Objective")
                .addAll(ResultFields.OBJECTIVE.without("name", "value")))
        .add("furtherObjectives", Wording::furtherObjectives)
        .addAll(ResultFields.figuresOf(shown))
        .add("plansInFront", level -> GoalTables.isFront(level) ? level.front().size() : "")
        .addOptional(
            level -> WeakRows.of(level).stream().findFirst(),
            new Names(levels.get(0).model())
                .describe(ResultFields.ROW)
                .pick("name")
                .headed("Weakest row")
                .addAll(ResultFields.ROW.pick("possibility", "necessity")))
        .table("Levels", shown)
        .more(levels.size() - shown.size(), "level");
  }

  /**
   * Writes the variables that are ever non-zero, or those of them that move most.
   *
   * @param heading what the series runs over, such as "Level"
   * @param plans which are read one at a time, since a front may be too large to hold
   */
  public static void plans(String heading, List<String> names, List<Result> plans, Page page) {
    String noun = heading.toLowerCase(Locale.ROOT);
    List<VariableResult> first = plans.get(0).variables();
    double[] movement = new double[first.size()];
    BitSet used = new BitSet();
    for (Result plan : plans) {
      List<VariableResult> variables = plan.variables();
      for (int j = 0; j < movement.length; j++) {
        if (movement.length <= VARIABLE_COLUMNS || !Family.isZero(variables.get(j))) {
          used.set(j);
        }
        movement[j] =
            Math.max(movement[j], Math.abs(variables.get(j).value() - first.get(j).value()));
      }
    }
    List<Integer> listed = used.stream().boxed().toList();
    List<Integer> shown =
        page.first(listed, ResultPage.LINES, Comparator.comparingDouble(j -> -movement[j]));
    if (shown.isEmpty()) {
      page.paragraph("Plan: every variable is 0 at every " + noun);
      return;
    }
    boolean linePerPlan = shown.size() <= VARIABLE_COLUMNS;
    List<Integer> places = IntStream.range(0, plans.size()).boxed().toList();
    if (!linePerPlan && !page.fits(places.size(), PLAN_COLUMNS)) {
      places = EvenSubset.of(places, PLAN_COLUMNS);
    }
    Names labels = new Names(plans.get(0).model());
    List<List<String>> cells = new ArrayList<>();
    cells.add(headed(heading, Lists.transform(shown, j -> labels.shown(first.get(j).name()))));
    for (int place : places) {
      List<VariableResult> variables = plans.get(place).variables();
      cells.add(
          headed(names.get(place), Lists.transform(shown, j -> Family.shown(variables.get(j)))));
    }
    List<List<String>> lines = linePerPlan ? cells : transposed(cells);
    String which =
        shown.size() < listed.size() ? "the variables that move most" : "the non-zero variables";
    String title =
        (plans.get(0).range().isPresent() ? "Worst-case plan by " : "Plan by ")
            + noun
            + (shown.size() == first.size() ? "" : ": " + which);
    page.table(
        Table.of(title, lines.get(0), Iterables.skip(lines, 1))
            .more(listed.size() - shown.size(), "variable"));
  }

  private static List<String> headed(String heading, List<String> cells) {
    return ImmutableList.<String>builder().add(heading).addAll(cells).build();
  }

  private static List<List<String>> transposed(List<List<String>> cells) {
    return IntStream.range(0, cells.get(0).size())
        .mapToObj(index -> Lists.transform(cells, line -> line.get(index)))
        .toList();
  }
}
