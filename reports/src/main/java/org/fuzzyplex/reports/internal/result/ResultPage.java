package org.fuzzyplex.reports.internal.result;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.fuzzyplex.internal.text.Phrases;
import org.fuzzyplex.reports.internal.print.DisplayText;
import org.fuzzyplex.reports.internal.print.Numbers;
import org.fuzzyplex.reports.internal.print.Wording;
import org.fuzzyplex.reports.internal.table.Cells;
import org.fuzzyplex.reports.internal.table.Names;
import org.fuzzyplex.reports.internal.table.Table;
import org.fuzzyplex.reports.internal.write.Page;
import org.fuzzyplex.result.ObjectiveResult;
import org.fuzzyplex.result.Result;
import org.fuzzyplex.result.Step;
import org.fuzzyplex.solver.Sense;
import org.fuzzyplex.solver.Status;

/** A result as a planner reads it: the outcome first, then the plan, then what limits it. */
final class ResultPage {
  /** The most lines that a list takes in a terminal, unless everything was asked for. */
  static final int LINES = 40;

  private static final int SERIES_LINES = 25;

  private final Result result;
  private final Page page;
  private final Names names;

  ResultPage(Result result, Page page) {
    this.result = result;
    this.page = page;
    names = new Names(result.model());
  }

  void write(String modelName) {
    boolean oneLevel = result.levels().size() == 1 && result.variables().isEmpty();
    Result main = oneLevel ? result.levels().get(0) : result;
    page.illustrated().ifPresent(html -> new ResultOverview(result).write(modelName, html));
    steps();
    List<List<String>> outcome = outcome(main);
    main.level().ifPresent(level -> outcome.add(List.of("Level", Numbers.rounded(level))));
    outcome.add(List.of("Using", choices()));
    outcome.add(List.of("Model", Wording.size(result.model())));
    page.table(Table.ofPairs(page.illustrated().isPresent() ? "Outcome" : "", outcome));
    if (page.illustrated().isEmpty()) {
      page.paragraph(WaitingVariables.gain(main));
    }
    if (main.levels().size() > 1) {
      levels(main.levels());
    }
    details(main);
  }

  private void steps() {
    for (Step step :
        page.illustrated().isPresent() ? page.first(result.steps(), LINES) : result.steps()) {
      List<List<String>> table = step.table();
      if (table.size() < 2) {
        page.heading(step.title());
      } else {
        page.table(Table.of(step.title(), table.get(0), table.subList(1, table.size())));
      }
      page.line(step.note());
    }
  }

  private void levels(List<Result> levels) {
    List<Result> shown = page.spaced(levels, SERIES_LINES);
    page.table(SeriesTables.levels(levels, shown));
    if (page.isUnabridged()) {
      levels.forEach(level -> part("At level " + level(level), level));
      return;
    }
    List<Result> planned = levels.stream().filter(level -> !level.variables().isEmpty()).toList();
    if (!planned.isEmpty()) {
      List<Result> spaced = page.spaced(planned, SERIES_LINES);
      SeriesTables.plans("Level", Lists.transform(spaced, ResultPage::level), spaced, page);
    }

    for (Result level : shown) {
      if (GoalTables.isFront(level)) {
        page.table(GoalTables.front("Pareto front at level " + level(level), level, points(level)));
      } else if (!level.conflict().isEmpty() && result.conflict().isEmpty()) {
        InfeasibilityTables.conflict(" at level " + level(level), level, page);
        break;
      }
    }
    highest(levels);
  }

  /** Details the highest level that the charts show, or else the highest with sensitivities. */
  private void highest(List<Result> levels) {
    for (Result level : Lists.reverse(levels)) {
      if (page.illustrated().isPresent() && (level.hasPlan() || GoalTables.isFront(level))) {
        part("At level " + level(level), level);
        return;
      } else if (!level.sensitivity().isEmpty()) {
        page.heading("At level " + level(level));
        SensitivityTables.write(level, page);
        page.noteShortened();
        return;
      }
    }
  }

  private void part(String heading, Result part) {
    page.heading(heading);
    page.table(Table.ofPairs("", outcome(part)));
    details(part);
  }

  private void details(Result part) {
    if (GoalTables.isFront(part)) {
      List<Integer> points = points(part);
      page.table(GoalTables.front("Pareto front", part, points));
      if (page.isUnabridged()) {
        points.forEach(point -> part("At point " + point, part.front().get(point - 1)));
      } else {
        List<Result> plans = Lists.transform(points, point -> part.front().get(point - 1));
        SeriesTables.plans("Point", Lists.transform(points, String::valueOf), plans, page);
      }
    }
    Section.ALL.forEach(section -> section.layout().accept(part, page));
  }

  private List<Integer> points(Result part) {
    return page.spaced(
        IntStream.rangeClosed(1, part.front().size()).boxed().toList(), SERIES_LINES);
  }

  private List<List<String>> outcome(Result result) {
    List<List<String>> lines = new ArrayList<>();
    List<String> broken = Lists.transform(result.brokenRows(), names::shown);
    String caveat =
        broken.isEmpty() ? "" : ", but the plan breaks " + Phrases.list(broken) + " for all data";
    lines.add(List.of("Status", status(result) + caveat));
    result.reason().ifPresent(reason -> lines.add(List.of("Reason", reason)));
    for (int i = 0; i < result.objectives().size(); i++) {
      ObjectiveResult objective = result.objectives().get(i);
      lines.add(
          List.of(
              label(result, i),
              names.shown(objective.name()) + " = " + Numbers.rounded(objective.value())));
      lines.addAll(ResultFields.OBJECTIVE.without("name", "value").pairs(objective));
    }
    lines.addAll(ResultFields.figuresOf(List.of(result)).pairs(result));
    return lines;
  }

  /** Calls a value a maximum or a minimum only where it is one. */
  private static String label(Result result, int priority) {
    if (result.repair().isPresent()) {
      return "Objective";
    }
    if (result.status() != Status.OPTIMAL || result.gap().orElse(0) > 0) {
      return "Best found";
    }
    if (result.range().isPresent()) {
      return "Worst case";
    }
    if (result.satisfaction().isPresent()
        || result.compromise().filter(id -> !id.equals("priority")).isPresent()) {
      return "Objective";
    }
    boolean maximum = result.model().objectives().get(priority).sense() == Sense.MAXIMIZE;
    return priority == 0
        ? (maximum ? "Maximum" : "Minimum")
        : "Then " + (maximum ? "maximum" : "minimum");
  }

  private static String status(Result result) {
    int optimal = 0;
    for (Result level : result.levels()) {
      optimal += level.status() == Status.OPTIMAL ? 1 : 0;
    }
    if (optimal > 0 && optimal < result.levels().size()) {
      return "optimal at " + optimal + " of " + Phrases.count(result.levels().size(), "level");
    }
    return switch (result.status()) {
      case OPTIMAL -> result.model().objectives().isEmpty() ? "solved" : "optimal";
      case LIMIT ->
          result.variables().isEmpty() ? "limit reached" : "limit reached; a better plan may exist";
      default ->
          DisplayText.of(result.status())
              + (result.repair().isPresent() ? "; this is the plan with the least repair" : "");
    };
  }

  /** Returns what was used, as in "method ranking, solver simplex". */
  private String choices() {
    StringJoiner used = new StringJoiner(", ");
    for (List<String> pair : ResultFields.CHOICES.pairs(result)) {
      used.add(pair.get(0).toLowerCase(Locale.ROOT) + " " + pair.get(1));
    }
    return used.toString();
  }

  private static String level(Result level) {
    return Cells.shown(level.level());
  }
}
