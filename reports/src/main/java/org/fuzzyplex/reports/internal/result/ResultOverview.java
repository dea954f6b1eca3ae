package org.fuzzyplex.reports.internal.result;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import org.fuzzyplex.compare.Simulation;
import org.fuzzyplex.compare.WeakRows;
import org.fuzzyplex.model.Constraint;
import org.fuzzyplex.model.Variable;
import org.fuzzyplex.reports.internal.chart.BandChart;
import org.fuzzyplex.reports.internal.chart.Figure;
import org.fuzzyplex.reports.internal.chart.GoalChart;
import org.fuzzyplex.reports.internal.chart.LevelChart;
import org.fuzzyplex.reports.internal.chart.MembershipChart;
import org.fuzzyplex.reports.internal.chart.RegionChart;
import org.fuzzyplex.reports.internal.chart.SpreadChart;
import org.fuzzyplex.reports.internal.chart.TiedEntries;
import org.fuzzyplex.reports.internal.chart.TornadoChart;
import org.fuzzyplex.reports.internal.chart.TradeOffChart;
import org.fuzzyplex.reports.internal.print.EvenSubset;
import org.fuzzyplex.reports.internal.print.Numbers;
import org.fuzzyplex.reports.internal.print.Wording;
import org.fuzzyplex.reports.internal.table.Fields;
import org.fuzzyplex.reports.internal.table.Names;
import org.fuzzyplex.reports.internal.write.HtmlPage;
import org.fuzzyplex.result.ConstraintResult;
import org.fuzzyplex.result.ObjectiveResult;
import org.fuzzyplex.result.Result;
import org.fuzzyplex.result.VariableResult;

/**
 * The top of a result's HTML page: the answer in words, a few figures, and the charts. Of a run
 * over levels, it shows the highest level with a plan.
 */
public final class ResultOverview {
  private static final int MOST_CHARTS = 4;
  private static final int MOST_VARIABLE_CHARTS = 8;

  private final Result result;
  private final List<Result> planned;
  private final Result plan;
  private final Names names;
  private final String objective;
  private final String where;
  private final Optional<Simulation> simulation;

  ResultOverview(Result result) {
    this.result = result;
    names = new Names(result.model());
    planned =
        (result.levels().isEmpty() ? List.of(result) : result.levels())
            .stream().filter(each -> !each.variables().isEmpty()).toList();
    plan = planned.isEmpty() ? result : planned.get(planned.size() - 1);
    objective = Wording.objective(result.model());
    where = plan.level().isEmpty() ? "" : " at level " + Wording.degree(plan.level());
    simulation = Simulation.of(plan);
  }

  void write(String modelName, HtmlPage page) {
    page.headline(
        modelName + " · " + Wording.size(result.model()) + " · method " + result.method(),
        ResultSummary.answer(result));
    page.lead(result.reason().map(why -> "Why: " + Wording.sentence(why)).orElse(""));
    page.lead(
        ResultSummary.risk(
            result.model(),
            "The plan" + where,
            Lists.transform(weakRows(plan, simulation), row -> names.shown(row.name())),
            simulation));
    page.lead(WaitingVariables.gain(plan));
    page.lead(SensitivityTables.answer(plan));
    if (plan.hasPlan()) {
      page.warnings(Simulation.whyNone(result.model()).stream().toList());
    }
    page.warnings(ResultDocument.warnings(result));
    page.tiles(tiles());
    page.charts("", charts());
    simulation.ifPresent(
        draws ->
            page.charts("Decisions that wait for the data", BandChart.of(plan, draws.bands())));
    page.charts("Fuzzy variables", fuzzyVariables());
    page.charts("The riskiest rows" + where, riskiestRows(plan, simulation, MOST_CHARTS));
    if (simulation.isPresent()) {
      List<Map.Entry<String, Double>> broken =
          List.copyOf(simulation.get().brokenRows().entrySet());
      page.table(
          Fields.<Map.Entry<String, Double>>of()
              .add("row", row -> names.shown(row.getKey()))
              .add("shareOfDraws", Map.Entry::getValue)
              .rounded(Wording::percentCell)
              .table("Rows that broke in the simulation", page.first(broken, MOST_CHARTS))
              .noteIfFewer(broken.size(), "These are the %,d of %,d that broke most often."));
      page.paragraph(Wording.method(simulation.get()));
    }
  }

  private Map<String, String> tiles() {
    Map<String, String> tiles = new LinkedHashMap<>();
    for (ObjectiveResult each : Iterables.limit(plan.objectives(), MOST_CHARTS)) {
      String kind =
          each.fuzzy().isCrisp() && !result.model().hasWaitingVariables()
              ? ""
              : ", as the method values it";
      tiles.put(Wording.name(names.shown(each.name())) + where + kind, Wording.brief(each.value()));
    }
    plan.satisfaction().ifPresent(level -> tiles.put("satisfaction", Numbers.degree(level)));
    if (simulation.isPresent()) {
      Simulation draws = simulation.get();
      if (draws.deviation() > 0) {
        tiles.put(objective + " in 90% of simulated draws", Wording.spread(draws));
      }
      tiles.put("of simulated draws meet every row", Wording.percent(draws.feasible()));
    }
    plan.constraints().stream()
        .filter(row -> !plan.model().hasWaitingVariables())
        .flatMapToDouble(row -> row.necessity().stream())
        .min()
        .ifPresent(least -> tiles.put("lowest necessity", Numbers.degree(least)));
    return tiles;
  }

  private List<Figure> charts() {
    List<Figure> charts = new ArrayList<>();
    LevelChart.of(objective, result).ifPresent(charts::add);
    Result withFront =
        Lists.reverse(result.levels()).stream()
            .filter(GoalTables::isFront)
            .findFirst()
            .orElse(plan);
    Map<String, Result> chosen = plan.variables().isEmpty() ? Map.of() : Map.of("plan", plan);
    TradeOffChart.of(result.model(), withFront.front(), chosen).ifPresent(charts::add);
    GoalChart.of(plan).ifPresent(charts::add);
    Optional<Simulation> draws = simulation;
    for (ObjectiveResult each : Iterables.limit(plan.objectives(), MOST_CHARTS)) {
      // The fuzzy objective holds waiting variables still, so only the draws tell its spread.
      if (!each.fuzzy().isCrisp() && !result.model().hasWaitingVariables()) {
        charts.add(
            MembershipChart.ofObjective(names.shown(each.name()), where, each.fuzzy(), draws));
      }
      draws = Optional.empty();
    }
    simulation
        .flatMap(each -> SpreadChart.of(result.model(), Map.of("plan", each)))
        .ifPresent(charts::add);
    TornadoChart.of(objective, where, SensitivityTables.thatMatter(plan), names)
        .ifPresent(charts::add);
    Map<String, Result> pins = new LinkedHashMap<>();
    for (Result each : EvenSubset.of(planned, 3)) {
      pins.put(each.level().isEmpty() ? "plan" : "plan at " + Wording.degree(each.level()), each);
    }
    RegionChart.of(result.model(), pins).ifPresent(charts::add);
    return charts;
  }

  /** Draws the fuzzy variables in their order if they are few, and otherwise the largest. */
  private List<Figure> fuzzyVariables() {
    List<VariableResult> fuzzy =
        plan.variables().stream()
            .filter(variable -> variable.fuzzy().filter(value -> !value.isCrisp()).isPresent())
            .toList();
    boolean few = fuzzy.size() <= MOST_VARIABLE_CHARTS;
    return fuzzy.stream()
        .sorted(Comparator.comparingDouble(each -> few ? 0 : -each.fuzzy().orElseThrow().d()))
        .limit(MOST_VARIABLE_CHARTS)
        .map(
            each ->
                MembershipChart.ofVariable(
                    each.name(), each.fuzzy().orElseThrow(), Family.shown(each)))
        .toList();
  }

  /** Draws both sides of the rows that are most likely to break. */
  public static List<Figure> riskiestRows(Result plan, Optional<Simulation> simulation, int most) {
    List<Figure> charts = new ArrayList<>();
    boolean fuzzyVariables = plan.model().has(Variable.Kind.FUZZY);
    Map<String, Constraint> written =
        Maps.uniqueIndex(plan.model().constraints(), Constraint::name);
    for (ConstraintResult at : weakRows(plan, simulation)) {
      Constraint row = Objects.requireNonNull(written.get(at.name()));
      // Fuzzy variables on the right stay there, so that side is no constant to draw.
      // A row that a later variable absorbs has no necessity, and no left side before the draw.
      boolean drawable =
          fuzzyVariables
              ? row.right().size() == 0
              : at.necessity().isPresent() || !plan.model().hasWaitingVariables();
      if (charts.size() < most && drawable && !TiedEntries.acrossSides(row)) {
        charts.add(
            MembershipChart.ofRow(row, RowTables.leftSide(at), caption(row, at, simulation)));
      }
    }
    return charts;
  }

  private static String caption(
      Constraint row, ConstraintResult at, Optional<Simulation> simulation) {
    StringJoiner caption = new StringJoiner(" ");
    if (at.necessity().isPresent()) {
      caption.add("Holds with possibility " + Wording.degree(at.possibility()));
      caption.add("and necessity " + Wording.degree(at.necessity()) + ".");
    }
    simulation
        .map(draws -> Wording.percent(draws.brokenRows().getOrDefault(at.name(), 0.0)))
        .ifPresent(share -> caption.add("Breaks in " + share + " of simulated draws."));
    row.tolerance().ifPresent(give -> caption.add("Its tolerance is " + give + "."));
    return caption.toString();
  }

  private static List<ConstraintResult> weakRows(Result plan, Optional<Simulation> simulation) {
    return simulation.isPresent() ? WeakRows.of(plan, simulation.get()) : WeakRows.of(plan);
  }
}
