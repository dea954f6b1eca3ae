package org.fuzzyplex.reports.internal.json;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fuzzyplex.number.FuzzyNumber;
import org.fuzzyplex.number.Interval;
import org.fuzzyplex.reports.internal.print.DisplayText;
import org.fuzzyplex.reports.internal.print.Numbers;
import org.fuzzyplex.result.ConstraintResult;
import org.fuzzyplex.result.GoalResult;
import org.fuzzyplex.result.ObjectiveResult;
import org.fuzzyplex.result.Result;
import org.fuzzyplex.result.Sensitivity;
import org.fuzzyplex.result.Step;
import org.fuzzyplex.result.ValueRange;
import org.fuzzyplex.result.VariableResult;

/** The JSON form of a result, as docs/reference/json.md describes it. */
public final class ResultJson {
  private final Json json;

  private ResultJson(Json json) {
    this.json = json;
  }

  /** Writes every field of a result but {@code schema} into an object that is already open. */
  public static void fields(Json json, Result result, Optional<Duration> readTime)
      throws IOException {
    new ResultJson(json).result(result, readTime);
  }

  private void result(Result result, Optional<Duration> readTime) throws IOException {
    json.field("level", result.level())
        .field("status", DisplayText.of(result.status()))
        .field("reason", result.reason())
        .field("method", result.method())
        .field("compromise", result.compromise())
        .field("ranking", result.ranking())
        .field("constraintRanking", result.constraintRanking())
        .field("solver", result.solver())
        .field("satisfaction", result.satisfaction());
    objectives(result.objectives());
    json.field("bound", result.bound())
        .field("gap", result.gap())
        .field("boundOn", result.boundOn());
    goals(result.goals());
    if (result.range().isPresent()) {
      range(result.range().get());
    }
    figures(result.figures());
    variables(result.variables());
    constraints(result.constraints());
    sensitivity(result.sensitivity());
    List<String> broken = result.brokenRows();
    if (!broken.isEmpty()) {
      json.key("brokenRows").strings(broken);
    }
    if (!result.conflict().isEmpty()) {
      json.key("conflict").strings(result.conflict());
    }
    parts("levels", result.levels());
    parts("front", result.front());
    steps(result.steps());
    json.key("timings").line();
    if (readTime.isPresent()) {
      json.field("readMillis", Numbers.millis(readTime.get()));
    }
    json.field("solveMillis", Numbers.millis(result.solveTime())).end();
    json.key("warnings").strings(result.warnings());
  }

  private void objectives(List<ObjectiveResult> objectives) throws IOException {
    if (!objectives.isEmpty()) {
      json.key("objective");
      objective(objectives.get(0));
    }
    if (objectives.size() > 1) {
      json.key("furtherObjectives").array();
      for (ObjectiveResult objective : objectives.subList(1, objectives.size())) {
        objective(objective);
      }
      json.end();
    }
  }

  private void objective(ObjectiveResult objective) throws IOException {
    json.line().field("name", objective.name()).field("value", objective.value());
    json.key("fuzzy").value(objective.fuzzy()).end();
  }

  private void range(ValueRange range) throws IOException {
    json.key("range").numbers(range.low().orElse(Double.NaN), range.high().orElse(Double.NaN));
    json.field("lowReason", range.lowReason()).field("highReason", range.highReason());
  }

  private void figures(Map<String, Double> figures) throws IOException {
    if (!figures.isEmpty()) {
      json.key("figures").line();
      for (Map.Entry<String, Double> figure : figures.entrySet()) {
        json.field(figure.getKey(), figure.getValue().doubleValue());
      }
      json.end();
    }
  }

  private void variables(List<VariableResult> variables) throws IOException {
    if (variables.isEmpty()) {
      return;
    }
    json.key("variables").object();
    for (VariableResult variable : variables) {
      json.key(variable.name()).line().field("value", variable.value());
      json.field("reducedCost", variable.reducedCost());
      fuzzy("fuzzy", variable.fuzzy());
      Optional<Interval> ends = variable.admissibleLowerEnds();
      if (ends.isPresent()) {
        json.key("admissibleLowerEnds").numbers(ends.get().lower(), ends.get().upper());
      }
      json.end();
    }
    json.end();
  }

  private void constraints(List<ConstraintResult> rows) throws IOException {
    if (rows.isEmpty()) {
      return;
    }
    json.key("constraints").object();
    for (ConstraintResult row : rows) {
      json.key(row.name())
          .line()
          .field("activity", row.activity())
          .field("slack", row.slack())
          .field("dual", row.dual())
          .field("possibility", row.possibility())
          .field("necessity", row.necessity())
          .field("worstActivity", row.worstActivity());
      fuzzy("fuzzyActivity", row.fuzzyActivity());
      json.end();
    }
    json.end();
  }

  private void sensitivity(List<Sensitivity> estimates) throws IOException {
    if (!estimates.isEmpty()) {
      json.key("sensitivity").object();
      for (Sensitivity each : estimates) {
        json.key(each.name())
            .line()
            .field("slope", each.slope())
            .field("swing", each.swing())
            .end();
      }
      json.end();
    }
  }

  private void fuzzy(String name, Optional<FuzzyNumber> number) throws IOException {
    if (number.isPresent()) {
      json.key(name).value(number.get());
    }
  }

  private void parts(String key, List<Result> parts) throws IOException {
    if (!parts.isEmpty()) {
      json.key(key).array();
      for (Result part : parts) {
        json.object();
        result(part, Optional.empty());
        json.end();
      }
      json.end();
    }
  }

  private void goals(List<GoalResult> goals) throws IOException {
    if (!goals.isEmpty()) {
      json.key("goals").object();
      for (GoalResult goal : goals) {
        json.key(goal.name())
            .line()
            .field("value", goal.value())
            .field("membership", goal.membership());
        json.field("worst", goal.worst())
            .field("best", goal.best())
            .field("weight", goal.weight())
            .end();
      }
      json.end();
    }
  }

  private void steps(List<Step> steps) throws IOException {
    if (!steps.isEmpty()) {
      json.key("steps").array();
      for (Step step : steps) {
        json.object().field("title", step.title()).key("table").array();
        for (List<String> row : step.table()) {
          json.strings(row);
        }
        json.end().field("note", step.note()).end();
      }
      json.end();
    }
  }
}
