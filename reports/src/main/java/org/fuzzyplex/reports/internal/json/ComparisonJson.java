package org.fuzzyplex.reports.internal.json;

import java.io.IOException;
import java.io.Writer;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.fuzzyplex.compare.Comparison;
import org.fuzzyplex.compare.Disagreement;
import org.fuzzyplex.compare.Plan;
import org.fuzzyplex.compare.Regret;
import org.fuzzyplex.compare.Run;
import org.fuzzyplex.compare.Simulation;
import org.fuzzyplex.reports.internal.print.DisplayText;
import org.fuzzyplex.result.ObjectiveResult;

/** The JSON form of a comparison, as docs/tasks/comparing.md describes it. */
public final class ComparisonJson {
  private static final int[] PERCENTILES = {0, 5, 25, 50, 75, 95, 100};

  private final Json json;
  private final Map<Run, Integer> places = new HashMap<>();

  private ComparisonJson(Json json) {
    this.json = json;
  }

  public static void write(
      List<Comparison> comparisons, Map<String, Duration> readTimes, Writer out)
      throws IOException {
    Json json = Json.start(out);
    ComparisonJson writer = new ComparisonJson(json);
    json.key("runs").array();
    for (Comparison comparison : comparisons) {
      Optional<Duration> readTime = Optional.ofNullable(readTimes.get(comparison.name()));
      for (Run run : comparison.runs()) {
        writer.run(comparison.name(), run, readTime);
      }
    }
    json.end().key("models").array();
    for (Comparison comparison : comparisons) {
      writer.findings(comparison);
    }
    json.end().finish();
  }

  private void run(String model, Run run, Optional<Duration> readTime) throws IOException {
    places.put(run, places.size());
    json.object().field("schema", Json.SCHEMA).field("model", model);
    if (run.result().isPresent()) {
      ResultJson.fields(json, run.result().get(), readTime);
    } else {
      json.field("status", DisplayText.of(run.status())).field("reason", run.reason());
      if (run.isRefused()) {
        json.field("refused", true);
      }
      json.field("method", run.method())
          .field("compromise", run.compromise())
          .field("ranking", run.ranking());
      json.field("solver", run.solver()).key("warnings").strings(List.of());
    }
    json.end();
  }

  private void findings(Comparison comparison) throws IOException {
    json.object().field("model", comparison.name());
    json.field("best", comparison.best().map(Plan::label));
    json.field("safest", comparison.safest().map(Plan::label));
    json.key("plans").array();
    for (Plan plan : comparison.plans()) {
      plan(plan);
    }
    json.end().key("disagreements").array();
    for (Disagreement disagreement : comparison.disagreements()) {
      json.line().key("runs");
      json.numbers(disagreement.runs().stream().mapToDouble(this::place).toArray());
      json.field("description", disagreement.description()).end();
    }
    json.end().key("skippedRankings").object();
    for (Map.Entry<String, String> skipped : comparison.skippedRankings().entrySet()) {
      json.field(skipped.getKey(), skipped.getValue());
    }
    json.end().key("warnings").strings(comparison.warnings()).end();
  }

  private void plan(Plan plan) throws IOException {
    json.object().field("label", plan.label()).key("foundBy").array();
    for (Plan.Source source : plan.sources()) {
      json.line().field("run", place(source.run())).field("level", source.level());
      json.field("point", source.point().stream().asDoubleStream().findFirst()).end();
    }
    json.end();
    if (plan.objective().isPresent()) {
      json.key("objective").line().field("expected", plan.expected());
      json.key("fuzzy").value(plan.objective().get()).end();
    }
    furtherObjectives(plan.result().objectives());
    json.field("possibility", plan.possibility())
        .field("necessity", plan.necessity())
        .field("weakestRow", plan.weakestRow())
        .field("possible", plan.isPossible())
        .field("dominated", plan.isDominated());
    json.key("regrets").object();
    for (Regret regret : plan.regrets()) {
      json.key(regret.ranking()).line().field("amount", regret.amount());
      json.field("breaksRows", regret.breaksRows()).end();
    }
    json.end();
    if (plan.simulation().isPresent()) {
      simulation(plan.simulation().get(), plan.objective().isPresent());
    }
    json.end();
  }

  private void furtherObjectives(List<ObjectiveResult> objectives) throws IOException {
    if (objectives.size() > 1) {
      json.key("furtherObjectives").array();
      for (ObjectiveResult objective : objectives.subList(1, objectives.size())) {
        json.line()
            .field("name", objective.name())
            .field("expected", objective.fuzzy().expectedInterval().midpoint());
        json.key("fuzzy").value(objective.fuzzy()).end();
      }
      json.end();
    }
  }

  private void simulation(Simulation simulation, boolean hasObjective) throws IOException {
    json.key("simulation").object().field("rule", simulation.rule());
    json.field("draws", simulation.draws())
        .field("seed", (double) simulation.seed())
        .field("feasible", simulation.feasible())
        .field("skippedEqualities", simulation.skippedEqualities());
    if (hasObjective) {
      json.field("mean", simulation.mean()).field("deviation", simulation.deviation());
      json.key("percentiles").line();
      for (int percent : PERCENTILES) {
        json.field(Integer.toString(percent), simulation.percentile(percent));
      }
      json.end();
    }
    json.key("brokenRows").object();
    for (Map.Entry<String, Double> row : simulation.brokenRows().entrySet()) {
      json.field(row.getKey(), row.getValue().doubleValue());
    }
    json.end().end();
  }

  private int place(Run run) {
    return Objects.requireNonNull(places.get(run));
  }
}
