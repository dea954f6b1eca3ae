package org.fuzzyplex.reports.internal.result;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.fuzzyplex.reports.internal.print.Wording;
import org.fuzzyplex.reports.internal.table.Names;
import org.fuzzyplex.reports.internal.table.Table;
import org.fuzzyplex.reports.internal.write.Page;
import org.fuzzyplex.result.GoalResult;
import org.fuzzyplex.result.Result;

/** The tables of a result's goals and of its Pareto front. */
final class GoalTables {
  private GoalTables() {}

  /** Writes the goals in their order if they are few, and otherwise the least satisfied. */
  static void goals(Result result, Page page) {
    List<GoalResult> goals = result.goals();
    if (goals.isEmpty()) {
      return;
    }
    boolean weighted = goals.stream().anyMatch(goal -> goal.weight() != goals.get(0).weight());
    page.table(
        new Names(result.model())
            .describe(weighted ? ResultFields.goal() : ResultFields.goal().without("weight"))
            .table(
                "Goals",
                page.first(
                    goals, ResultPage.LINES, Comparator.comparingDouble(GoalResult::membership)))
            .noteIfFewer(goals.size(), "These are the least satisfied %,d of %,d.")
            .note(
                weighted && result.compromise().equals(Optional.of("max-min"))
                    ? "Under max-min the weights only break ties; torabi-hassini gives them more"
                        + " say."
                    : ""));
  }

  /** Returns every objective at some points of the front, which count from 1. */
  static Table<?> front(String title, Result result, List<Integer> points) {
    List<String> header = new ArrayList<>(List.of("Point"));
    result.model().objectives().forEach(objective -> header.add(Wording.name(objective)));
    List<List<Number>> lines = new ArrayList<>();
    for (int point : points) {
      List<Number> line = new ArrayList<>(List.of(point));
      result.front().get(point - 1).objectives().forEach(objective -> line.add(objective.value()));
      lines.add(line);
    }
    return Table.of(title, header, lines)
        .note("No plan is better in one objective without being worse in another.")
        .noteIfFewer(result.front().size(), "%,d of the %,d points are shown.");
  }

  /** Returns whether the front is the answer itself, and not the setting of one plan. */
  static boolean isFront(Result result) {
    return !result.front().isEmpty() && result.variables().isEmpty();
  }
}
