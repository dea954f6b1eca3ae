package org.fuzzyplex.reports.internal.compare;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.fuzzyplex.compare.Comparison;
import org.fuzzyplex.compare.Disagreement;
import org.fuzzyplex.compare.Plan;
import org.fuzzyplex.compare.Run;
import org.fuzzyplex.compare.Simulation;
import org.fuzzyplex.model.Version;
import org.fuzzyplex.reports.internal.result.ResultDocument;
import org.fuzzyplex.reports.internal.result.ResultJson;
import org.fuzzyplex.reports.internal.table.Fields;
import org.fuzzyplex.reports.internal.write.Json;

/** How the records of comparisons nest in JSON. A plan refers to a run by its place among all. */
final class ComparisonJson {
  private record ModelRun(String model, Optional<String> caseName, Run run) {}

  private final List<ModelRun> runs = new ArrayList<>();
  private final Map<Run, Integer> places = new HashMap<>();
  private final Map<String, Duration> readTimes;

  ComparisonJson(List<Comparison> comparisons, Map<String, Duration> readTimes) {
    this.readTimes = readTimes;
    for (Comparison comparison : comparisons) {
      for (Run run : comparison.runs()) {
        places.put(run, runs.size());
        runs.add(new ModelRun(comparison.name(), comparison.caseName(), run));
      }
    }
  }

  Fields<List<Comparison>> fields() {
    return Fields.<List<Comparison>>of()
        .add("runs", all -> run().array(runs))
        .add("models", model()::array);
  }

  /** A run has the shape of a result, even where it has none. */
  private Fields<ModelRun> run() {
    return Fields.<ModelRun>of()
        .add("schema", each -> Json.SCHEMA)
        .add("version", each -> Version.current())
        .add("model", ModelRun::model)
        .add("case", ModelRun::caseName)
        .addOptional(
            each ->
                each.run.result().map(result -> new ResultDocument(each.model, result, readTimes)),
            ResultJson.FIELDS)
        .addOptional(
            each -> Optional.of(each.run).filter(run -> run.result().isEmpty()),
            Fields.<Run>of()
                .add("status", Run::status)
                .add("reason", Run::reason)
                .add("refused", run -> Optional.of(true).filter(refused -> run.isRefused()))
                .addAll(ComparisonFields.RUN)
                .add("warnings", run -> List.of()));
  }

  private Fields<Comparison> model() {
    Fields<Plan> plan = plan();
    Fields<Disagreement> disagreement =
        Fields.<Disagreement>of()
            .add("runs", each -> Lists.transform(each.runs(), this::place))
            .add("description", Disagreement::description);
    return Fields.<Comparison>of()
        .add("model", Comparison::name)
        .add("case", Comparison::caseName)
        .add("best", each -> each.best().map(Plan::label))
        .add("safest", each -> each.safest().map(Plan::label))
        .add("plans", each -> plan.array(each.plans()))
        .add("disagreements", each -> disagreement.array(each.disagreements()))
        .add("skippedRankings", Comparison::skippedRankings)
        .add("warnings", Comparison::warnings);
  }

  private Fields<Plan> plan() {
    Fields<Plan.Source> source =
        Fields.<Plan.Source>of()
            .add("run", each -> place(each.run()))
            .add("level", Plan.Source::level)
            .add("point", Plan.Source::point);
    Fields<Simulation> withoutObjective =
        ComparisonFields.SIMULATION.without("mean", "deviation", "percentiles");
    return ComparisonFields.PLAN
        .pick("label")
        .add("foundBy", plan -> source.array(plan.sources()))
        .add(
            "objective",
            plan ->
                ComparisonFields.objectives(plan).stream()
                    .findFirst()
                    .map(ComparisonFields.OBJECTIVE.without("name")::object))
        .add(
            "furtherObjectives",
            plan ->
                ComparisonFields.OBJECTIVE
                    .array(Iterables.skip(ComparisonFields.objectives(plan), 1))
                    .unlessEmpty())
        .addAll(ComparisonFields.PLAN.without("label"))
        .add("regrets", plan -> ComparisonFields.REGRET.byName(plan.regrets()))
        .add(
            "simulation",
            plan ->
                plan.simulation()
                    .map(
                        (plan.objective().isPresent()
                                ? ComparisonFields.SIMULATION
                                : withoutObjective)
                            ::object));
  }

  private int place(Run run) {
    return Objects.requireNonNull(places.get(run));
  }
}
