package org.fuzzyplex.reports.internal.compare;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fuzzyplex.compare.Comparison;
import org.fuzzyplex.compare.Plan;
import org.fuzzyplex.compare.Run;
import org.fuzzyplex.reports.internal.print.DisplayText;
import org.fuzzyplex.reports.internal.result.Part;
import org.fuzzyplex.result.ObjectiveResult;
import org.fuzzyplex.result.Result;

/** A run, or one of its levels or one point of its front, with the plan that was found there. */
record RunLine(Comparison comparison, Run run, Optional<Part> part, Optional<Plan> plan) {
  static List<RunLine> of(Comparison comparison) {
    Map<List<Object>, Plan> found = new HashMap<>();
    for (Plan plan : comparison.plans()) {
      plan.sources()
          .forEach(
              source -> found.put(List.of(source.run(), source.level(), source.point()), plan));
    }
    List<RunLine> lines = new ArrayList<>();
    for (Run run : comparison.runs()) {
      if (run.result().isEmpty()) {
        lines.add(new RunLine(comparison, run, Optional.empty(), Optional.empty()));
        continue;
      }
      for (Part part : Part.innermost(run.result().get())) {
        Plan plan = found.get(List.of(run, part.level(), part.point()));
        lines.add(new RunLine(comparison, run, Optional.of(part), Optional.ofNullable(plan)));
      }
    }
    return lines;
  }

  Optional<Result> result() {
    return part.map(Part::result);
  }

  String status() {
    return result()
        .map(each -> DisplayText.of(each.status()))
        .orElse(ComparisonSummary.statusOf(run));
  }

  Optional<ObjectiveResult> objective() {
    return result().flatMap(each -> each.objectives().stream().findFirst());
  }

  Optional<String> reason() {
    return result().map(Result::reason).orElse(run.reason());
  }
}
