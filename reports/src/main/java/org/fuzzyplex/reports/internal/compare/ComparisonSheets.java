package org.fuzzyplex.reports.internal.compare;

import com.google.common.base.Splitter;
import com.google.common.collect.FluentIterable;
import com.google.common.collect.Lists;
import java.util.List;
import java.util.function.Function;
import org.fuzzyplex.compare.Comparison;
import org.fuzzyplex.compare.Plan;
import org.fuzzyplex.compare.Simulation;
import org.fuzzyplex.number.FuzzyNumber;
import org.fuzzyplex.reports.internal.result.Part;
import org.fuzzyplex.reports.internal.table.Fields;
import org.fuzzyplex.reports.internal.table.Names;
import org.fuzzyplex.reports.internal.table.Table;
import org.fuzzyplex.reports.internal.write.Csv;
import org.fuzzyplex.result.ObjectiveResult;
import org.fuzzyplex.result.Result;
import org.fuzzyplex.result.ValueRange;
import org.fuzzyplex.result.VariableResult;

/**
 * Comparisons as tidy tables, which join on the columns {@code model}, {@code case} and {@code
 * plan}.
 */
record ComparisonSheets(List<Comparison> comparisons) {
  private static final String RUN_COLUMNS =
      "model,method,ranking,solver,level,status,value,range_low,range_high,plan,expected,a,b,c,d,"
          + "possibility,necessity,weakest_row,possible,dominated,sim_draws,sim_feasible,sim_mean,"
          + "sim_deviation,sim_p5,sim_p50,sim_p95,backends_disagree,solve_ms,reason";

  private static final String COMPROMISE_COLUMNS = ",compromise,point,satisfaction";

  private static final Fields<FuzzyNumber> POINTS =
      Fields.<FuzzyNumber>of()
          .column("a", FuzzyNumber::a)
          .column("b", FuzzyNumber::b)
          .column("c", FuzzyNumber::c)
          .column("d", FuzzyNumber::d);

  private record PlanLine<T>(Comparison comparison, Names names, Plan plan, T item) {}

  List<Table<?>> tables() {
    return List.of(
        runs(),
        perPlan("Regrets", Plan::regrets, ComparisonFields.REGRET),
        perPlan(
            "Objectives",
            ComparisonFields::objectives,
            ComparisonFields.OBJECTIVE.addAll(ComparisonFields.Valued::fuzzy, POINTS)),
        variables());
  }

  /** Returns the table of that title. */
  Csv csv(String title) {
    Table<?> table =
        tables().stream()
            .filter(each -> each.title().equalsIgnoreCase(title))
            .findFirst()
            .orElseThrow();
    boolean compromises =
        comparisons.stream()
            .flatMap(each -> each.runs().stream())
            .anyMatch(run -> run.compromise().isPresent());
    String firstColumns =
        switch (table.title()) {
          case "Runs" -> RUN_COLUMNS + (compromises ? COMPROMISE_COLUMNS : "");
          case "Regrets" -> "model,plan,ranking,regret,breaks_rows";
          case "Objectives" -> "model,plan,objective,expected,a,b,c,d";
          default -> "model,plan,variable,value,a,b,c,d";
        };
    return new Csv(Splitter.on(',').splitToList(firstColumns), List.of(table));
  }

  private Table<?> variables() {
    Table<PlanLine<VariableResult>> values =
        perPlan(
            "Variables",
            plan -> plan.result().variables(),
            Fields.<VariableResult>of()
                .add("variable", VariableResult::name)
                .add("value", VariableResult::value)
                .addOptional(VariableResult::fuzzy, POINTS));
    return values
        .fields()
        .addAll(Names.fields(PlanLine::names, line -> line.item.name()))
        .table(values.title(), values.items());
  }

  private Table<?> runs() {
    return Fields.<RunLine>of()
        .add("model", line -> line.comparison().name())
        .add("case", line -> line.comparison().caseName())
        .addAll(RunLine::run, ComparisonFields.RUN)
        .addOptional(
            RunLine::part, Fields.<Part>of().add("level", Part::level).add("point", Part::point))
        .add("status", RunLine::status)
        .add("value", line -> line.objective().map(ObjectiveResult::value))
        .addOptional(
            RunLine::result,
            Fields.<Result>of()
                .add("satisfaction", Result::satisfaction)
                .add("rangeLow", each -> each.range().map(ValueRange::low))
                .add("rangeHigh", each -> each.range().map(ValueRange::high)))
        .addOptional(
            RunLine::plan,
            ComparisonFields.PLAN
                .add("expected", Plan::expected)
                .addOptional(Plan::objective, POINTS)
                .addOptional(
                    Plan::simulation,
                    ComparisonFields.SIMULATION.columns(
                        List.of(5, 50, 95), percent -> "sim_p" + percent, Simulation::percentile)))
        .add(
            "backendsDisagree",
            line ->
                line.comparison().disagreements().stream()
                    .anyMatch(each -> each.runs().contains(line.run())))
        .add("solveMs", line -> line.run().solveTime())
        .add("reason", RunLine::reason)
        .table("Runs", FluentIterable.from(comparisons).transformAndConcat(RunLine::of));
  }

  private <T> Table<PlanLine<T>> perPlan(
      String title, Function<Plan, List<T>> items, Fields<T> fields) {
    return Fields.<PlanLine<T>>of()
        .add("model", line -> line.comparison.name())
        .addAll(PlanLine::plan, ComparisonFields.PLAN.pick("label"))
        .addAll(PlanLine::item, fields)
        .add("case", line -> line.comparison.caseName())
        .table(
            title,
            FluentIterable.from(comparisons).transformAndConcat(each -> planLines(each, items)));
  }

  private static <T> Iterable<PlanLine<T>> planLines(
      Comparison comparison, Function<Plan, List<T>> items) {
    Names names = new Names(comparison.model());
    return FluentIterable.from(comparison.plans())
        .transformAndConcat(
            plan ->
                Lists.transform(
                    items.apply(plan), item -> new PlanLine<>(comparison, names, plan, item)));
  }
}
