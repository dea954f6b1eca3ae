package org.fuzzyplex.reports.internal.compare;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fuzzyplex.compare.Comparison;
import org.fuzzyplex.compare.Contender;
import org.fuzzyplex.compare.Plan;
import org.fuzzyplex.compare.Study;
import org.fuzzyplex.internal.text.Phrases;
import org.fuzzyplex.model.Change;
import org.fuzzyplex.model.Variable;
import org.fuzzyplex.reports.internal.chart.CaseChart;
import org.fuzzyplex.reports.internal.chart.Figure;
import org.fuzzyplex.reports.internal.print.Wording;
import org.fuzzyplex.reports.internal.result.SeriesTables;
import org.fuzzyplex.reports.internal.table.Fields;
import org.fuzzyplex.reports.internal.table.Names;
import org.fuzzyplex.reports.internal.table.Table;
import org.fuzzyplex.reports.internal.write.Page;
import org.fuzzyplex.result.ObjectiveResult;
import org.fuzzyplex.result.Result;

/** The cases of one model side by side: what each gives, and how the plan moves between them. */
final class CasesPage {
  private static final int LINES = 40;

  /** With more ways to solve than this, their plans are left to the unabridged text. */
  private static final int MOST_PLAN_TABLES = 3;

  private final List<Comparison> cases;
  private final Page page;
  private final String objective;
  private final Map<Contender, String> contenders = new HashMap<>();
  private final List<RunLine> lines = new ArrayList<>();

  /** The lines of each way to solve the model, by its name. */
  private final Map<String, List<RunLine>> ways = new LinkedHashMap<>();

  CasesPage(List<Comparison> cases, Page page) {
    this.cases = cases;
    this.page = page;
    objective = Wording.objective(cases.get(0).model());
    Study.of(cases).standings().forEach(each -> contenders.put(each.contender(), each.label()));
    cases.forEach(each -> lines.addAll(RunLine.of(each)));
    lines.forEach(line -> ways.computeIfAbsent(way(line), first -> new ArrayList<>()).add(line));
  }

  void write() {
    String scope = Wording.size(cases.get(0).model()) + ", " + Phrases.count(cases.size(), "case");
    page.headline(cases.get(0).name() + ": " + scope, answer());
    page.illustrated()
        .ifPresent(
            html ->
                html.warnings(
                    cases.stream()
                        .flatMap(each -> new ComparisonSummary(each).warnings().stream())
                        .distinct()
                        .toList()));
    page.illustrated().ifPresent(html -> html.charts("", chart().stream().toList()));
    page.table(table());
    if (page.fits(ways.size(), MOST_PLAN_TABLES)) {
      ways.forEach(this::plans);
    }
    cases.forEach(each -> new ComparisonSummary(each).alerts().forEach(page::alert));
    cases.stream()
        .map(each -> new ComparisonSummary(each).method())
        .filter(text -> !text.isEmpty())
        .findFirst()
        .ifPresent(page::paragraph);
  }

  private String answer() {
    List<RunLine> solved = lines.stream().filter(line -> value(line).isPresent()).toList();
    List<String> unsolved =
        cases.stream().filter(each -> each.plans().isEmpty()).map(CasesPage::name).toList();
    String none =
        unsolved.isEmpty() ? "" : " There is no plan for " + Phrases.list(unsolved, 3) + ".";
    if (solved.isEmpty()) {
      return none.isEmpty() ? "Every case has a solution." : none.strip();
    }
    Comparator<RunLine> byValue = Comparator.comparingDouble(line -> value(line).orElseThrow());
    RunLine least = Collections.min(solved, byValue);
    RunLine most = Collections.max(solved, byValue);
    return "Over these cases, "
        + objective
        + (brief(least).equals(brief(most))
            ? " stays at " + brief(least)
            : " runs from " + at(least) + " to " + at(most))
        + "."
        + none;
  }

  private Table<?> table() {
    boolean allOptimal = lines.stream().allMatch(line -> line.status().equals("optimal"));
    Map<String, Double> first = new HashMap<>();
    lines.forEach(line -> value(line).ifPresent(value -> first.putIfAbsent(way(line), value)));
    List<RunLine> shown = page.spaced(lines, LINES);
    return Fields.<RunLine>of()
        .add("case", line -> name(line.comparison()))
        .add("foundBy", line -> ways.size() > 1 ? way(line) : "")
        .add("status", line -> allOptimal ? "" : line.status())
        .column(objective, CasesPage::value)
        .add(
            "change",
            line -> value(line).map(value -> value - first.getOrDefault(way(line), value)))
        .add(
            "fuzzyValue",
            line ->
                line.plan()
                    .flatMap(Plan::objective)
                    .filter(z -> !z.isCrisp() && !line.comparison().model().hasWaitingVariables()))
        .add("furtherObjectives", line -> line.result().map(Wording::furtherObjectives))
        .addOptional(
            line -> line.plan().flatMap(Plan::simulation),
            ComparisonFields.SIMULATION.pick("feasible"))
        .add("note", line -> line.reason().or(() -> conflict(line)))
        .table("Cases", shown)
        .note("Change counts from the first case that has a plan.")
        .note(
            Iterables.any(lines, line -> line.plan().flatMap(Plan::simulation).isPresent())
                ? "Feasible is the share of simulated draws in which every row holds."
                : "")
        .noteIfFewer(lines.size(), "%,d of the %,d lines are shown.");
  }

  /** A change may alter a set, and plans of other variables cannot stand side by side. */
  private void plans(String way, List<RunLine> ofWay) {
    List<RunLine> planned =
        page.spaced(ofWay.stream().filter(line -> line.plan().isPresent()).toList(), LINES);
    List<Result> plans = Lists.transform(planned, line -> line.result().orElseThrow());
    if (plans.stream()
            .map(plan -> Lists.transform(plan.model().variables(), Variable::name))
            .distinct()
            .count()
        == 1) {
      if (ways.size() > 1) {
        page.heading("Found by " + way);
      }
      SeriesTables.plans(
          "Case", Lists.transform(planned, line -> name(line.comparison())), plans, page);
    }
  }

  /** Runs along the parameter with the most values, with a line for each value of the others. */
  private Optional<Figure> chart() {
    int along =
        Collections.max(
            IntStream.range(0, cases.get(0).changes().size()).boxed().toList(),
            Comparator.comparingInt(index -> changes(index).size()));
    Map<String, Map<String, Double>> series = new LinkedHashMap<>();
    for (RunLine line : lines) {
      List<Change> others = new ArrayList<>(line.comparison().changes());
      Change change = others.remove(along);
      List<String> name = new ArrayList<>(Lists.transform(others, Change::toString));
      if (ways.size() > 1) {
        name.add(way(line));
      }
      Map<String, Double> values =
          series.computeIfAbsent(String.join(", ", name), first -> new HashMap<>());
      value(line).ifPresent(value -> values.put(change.amount(), value));
    }
    return CaseChart.of(objective, changes(along), series);
  }

  private List<Change> changes(int index) {
    Map<String, Change> byAmount = new LinkedHashMap<>();
    cases.forEach(
        each ->
            byAmount.putIfAbsent(each.changes().get(index).amount(), each.changes().get(index)));
    return List.copyOf(byAmount.values());
  }

  /** A level that a search chose differs from case to case, so it does not set a way apart. */
  private String way(RunLine line) {
    boolean sweep = line.run().result().filter(whole -> !whole.levels().isEmpty()).isPresent();
    return contenders.get(line.run().contender())
        + line.part()
            .filter(part -> sweep)
            .map(part -> " at " + Wording.degree(part.level()))
            .orElse("")
        + line.part()
            .filter(part -> part.point().isPresent())
            .map(part -> " point " + part.point().getAsInt())
            .orElse("");
  }

  private String at(RunLine line) {
    return brief(line)
        + " ("
        + name(line.comparison())
        + (ways.size() > 1 ? ", " + way(line) : "")
        + ")";
  }

  private static Optional<String> conflict(RunLine line) {
    Names names = new Names(line.comparison().model());
    return line.result()
        .filter(result -> !result.conflict().isEmpty())
        .map(
            result ->
                "in conflict: "
                    + Phrases.list(Lists.transform(result.conflict(), names::shown), 3));
  }

  private static Optional<Double> value(RunLine line) {
    return line.objective()
        .filter(any -> line.result().orElseThrow().repair().isEmpty())
        .map(ObjectiveResult::value);
  }

  private static String brief(RunLine line) {
    return Wording.brief(value(line).orElseThrow());
  }

  private static String name(Comparison comparison) {
    return comparison.caseName().orElse("");
  }
}
