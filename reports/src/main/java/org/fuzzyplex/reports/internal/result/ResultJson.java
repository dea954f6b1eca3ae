package org.fuzzyplex.reports.internal.result;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fuzzyplex.reports.internal.table.Fields;
import org.fuzzyplex.reports.internal.table.Names;
import org.fuzzyplex.reports.internal.table.Records;
import org.fuzzyplex.result.ObjectiveResult;
import org.fuzzyplex.result.Result;

/** A result in JSON, as docs/reference/json.md describes it. */
public final class ResultJson {
  private static final Fields<ResultDocument> TIMINGS =
      Fields.<ResultDocument>of()
          .add("readMillis", each -> Optional.ofNullable(each.readTimes().get(each.title())))
          .add("solveMillis", each -> each.result().solveTime());

  /** The fields, in their order. */
  public static final Fields<ResultDocument> FIELDS =
      Fields.<ResultDocument>of()
          .addAll(
              ResultDocument::result,
              Fields.<Result>of()
                  .add("level", Result::level)
                  .add("status", Result::status)
                  .add("reason", Result::reason)
                  .addAll(ResultFields.CHOICES)
                  .add(
                      "objective",
                      each -> each.objectives().stream().findFirst().map(objectives(each)::object))
                  .add(
                      "furtherObjectives",
                      each ->
                          objectives(each)
                              .array(Iterables.skip(each.objectives(), 1))
                              .unlessEmpty())
                  .addAll(ResultFields.FIGURES)
                  .columns(Section.ALL, Section::key, (each, section) -> section.json(each))
                  .add("levels", each -> parts(each.levels()))
                  .add("front", each -> parts(each.front()))
                  .add("steps", each -> ResultFields.step().array(each.steps()).unlessEmpty()))
          .add("timings", TIMINGS::object)
          .add("warnings", each -> each.result().warnings());

  private ResultJson() {}

  private static Fields<ObjectiveResult> objectives(Result result) {
    return new Names(result.model()).describe(ResultFields.OBJECTIVE);
  }

  private static Optional<Records> parts(List<Result> parts) {
    return FIELDS
        .array(Lists.transform(parts, part -> new ResultDocument("", part, Map.of())))
        .unlessEmpty();
  }
}
