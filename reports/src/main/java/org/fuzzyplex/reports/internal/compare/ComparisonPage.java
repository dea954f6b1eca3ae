package org.fuzzyplex.reports.internal.compare;

import com.google.common.collect.Iterables;
import com.google.common.collect.Multimaps;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.fuzzyplex.compare.Comparison;
import org.fuzzyplex.compare.Plan;
import org.fuzzyplex.compare.Simulation;
import org.fuzzyplex.internal.text.Phrases;
import org.fuzzyplex.reports.internal.chart.BandChart;
import org.fuzzyplex.reports.internal.chart.Figure;
import org.fuzzyplex.reports.internal.chart.LaneChart;
import org.fuzzyplex.reports.internal.chart.LevelChart;
import org.fuzzyplex.reports.internal.chart.RegionChart;
import org.fuzzyplex.reports.internal.chart.SafetyChart;
import org.fuzzyplex.reports.internal.chart.SpreadChart;
import org.fuzzyplex.reports.internal.chart.TradeOffChart;
import org.fuzzyplex.reports.internal.print.Wording;
import org.fuzzyplex.reports.internal.result.ResultOverview;
import org.fuzzyplex.reports.internal.table.Fields;
import org.fuzzyplex.reports.internal.write.HtmlPage;
import org.fuzzyplex.reports.internal.write.Page;
import org.fuzzyplex.result.Result;

/** A comparison for people: the answer first, then any charts, then the tables. */
final class ComparisonPage {
  private static final int LINES = 20;
  private static final int MOST_CHARTS = 2;

  /** An HTML page gives further models one line each, so that it stays small. */
  private static final int MOST_ILLUSTRATED = 20;

  private static final int BRIEF_LINES = 100;

  private final Comparison comparison;
  private final Page page;
  private final ComparisonSummary summary;
  private final PlanTables tables;
  private final String objective;

  private ComparisonPage(Comparison comparison, Page page) {
    this.comparison = comparison;
    this.page = page;
    summary = new ComparisonSummary(comparison);
    tables = new PlanTables(comparison, page.lines(LINES));
    objective = Wording.objective(comparison.model());
  }

  /** Writes a part for each model. The cases of one share theirs, unless all was asked for. */
  static void write(List<Comparison> all, Page page) {
    List<Comparison> comparisons = new ArrayList<>();
    for (Collection<Comparison> ofModel : Multimaps.index(all, Comparison::name).asMap().values()) {
      boolean cases =
          ofModel.size() > 1 && Iterables.all(ofModel, each -> !each.changes().isEmpty());
      if (cases) {
        new CasesPage(List.copyOf(ofModel), page).write();
      }
      if (!cases || page.isUnabridged()) {
        comparisons.addAll(ofModel);
      }
    }
    int full =
        Math.min(
            comparisons.size(),
            page.illustrated().isPresent() ? MOST_ILLUSTRATED : Integer.MAX_VALUE);
    comparisons.subList(0, full).forEach(each -> new ComparisonPage(each, page).write());
    List<Comparison> rest = comparisons.subList(full, comparisons.size());
    page.table(
        Fields.<Comparison>of()
            .add("model", Comparison::name)
            .add("answer", each -> new ComparisonSummary(each).answer())
            .table("Further models", page.first(rest, BRIEF_LINES))
            .note(Phrases.count(rest.size(), "model") + " had no room for charts here."));
  }

  private void write() {
    String name = comparison.name() + comparison.caseName().map(" with "::concat).orElse("");
    String remarks = String.join(" ", summary.remarks());
    if (page.illustrated().isPresent()) {
      HtmlPage html = page.illustrated().get();
      html.headline(name + " · " + summary.scope(), summary.answer());
      html.lead(remarks);
      summary.alerts().forEach(page::alert);
      html.warnings(summary.warnings());
      html.charts("", overview());
      Optional<Plan> safe = summary.safeChoice().filter(plan -> plan.simulation().isPresent());
      if (safe.isPresent()) {
        html.charts(
            "The later decisions of plan " + safe.get().label(),
            BandChart.of(safe.get().result(), safe.get().simulation().orElseThrow().bands()));
      }
      comparison
          .best()
          .ifPresent(
              best ->
                  html.charts(
                      "The riskiest rows of plan " + best.label(),
                      ResultOverview.riskiestRows(best.result(), best.simulation(), MOST_CHARTS)));
    } else {
      page.headline(name + ": " + summary.scope(), summary.answer() + " " + remarks);
      Simulation.whyNone(comparison.model())
          .ifPresent(why -> page.alert("Note: " + Wording.sentence(why)));
      summary.alerts().forEach(page::alert);
    }
    tables.all().forEach(page::table);
    new RunTables(comparison, page.lines(LINES)).all().forEach(page::table);
    page.paragraph(summary.method());
  }

  private List<Figure> overview() {
    List<Figure> figures = new ArrayList<>();
    List<Plan> featured = tables.featured();
    tradeOff(featured).ifPresent(figures::add);
    SafetyChart.of(objective, comparison.plans(), featured).ifPresent(figures::add);
    Map<String, Simulation> draws = new LinkedHashMap<>();
    featured.forEach(plan -> plan.simulation().ifPresent(each -> draws.put(name(plan), each)));
    if (comparison.model().hasWaitingVariables()) {
      SpreadChart.of(comparison.model(), draws).ifPresent(figures::add);
    } else if (featured.stream()
        .flatMap(plan -> plan.objective().stream())
        .anyMatch(z -> !z.isCrisp())) {
      figures.add(
          LaneChart.of(
              "What " + objective + " can be, plan by plan",
              objective,
              "expected value",
              featured.stream().map(this::lane).toList()));
    }
    Map<String, Result> pins = new LinkedHashMap<>();
    featured.forEach(plan -> pins.put(plan.label(), plan.result()));
    RegionChart.of(comparison.model(), pins).ifPresent(figures::add);
    // One curve per method: those of its other rankings and backends look much the same.
    Map<String, Result> curves = new LinkedHashMap<>();
    comparison.runs().stream()
        .flatMap(run -> run.result().stream())
        .filter(result -> result.levels().size() > 1)
        .forEach(result -> curves.putIfAbsent(result.method(), result));
    curves.values().stream()
        .limit(MOST_CHARTS)
        .forEach(curve -> LevelChart.of(objective, curve).ifPresent(figures::add));
    return figures;
  }

  /** The first front stands for all, as those of other rankings and backends look much the same. */
  private Optional<Figure> tradeOff(List<Plan> featured) {
    List<Result> front =
        comparison.runs().stream()
            .flatMap(run -> run.result().stream())
            .flatMap(result -> Stream.concat(Stream.of(result), result.levels().stream()))
            .map(Result::front)
            .filter(points -> !points.isEmpty())
            .findFirst()
            .orElse(List.of());
    Map<String, Result> chosen = new LinkedHashMap<>();
    featured.stream()
        .filter(PlanOrigins::isOutsideFronts)
        .forEach(plan -> chosen.put(plan.label(), plan.result()));
    return TradeOffChart.of(comparison.model(), front, chosen);
  }

  private String name(Plan plan) {
    return plan.label() + " · " + tables.origins().of(plan, 2);
  }

  private LaneChart.Lane lane(Plan plan) {
    String safety =
        !plan.isPossible()
            ? "impossible"
            : plan.simulation().isPresent()
                ? ComparisonSummary.safetyFigure(plan) + " feasible"
                : Wording.brief(plan.expected().orElseThrow());
    return new LaneChart.Lane(name(plan), safety, plan.objective().orElseThrow(), plan.expected());
  }
}
