package org.fuzzyplex.reports.internal.result;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.fuzzyplex.reports.internal.table.Fields;
import org.fuzzyplex.reports.internal.table.Names;
import org.fuzzyplex.reports.internal.table.Records;
import org.fuzzyplex.reports.internal.table.Table;
import org.fuzzyplex.reports.internal.write.Csv;
import org.fuzzyplex.reports.internal.write.Document;
import org.fuzzyplex.reports.internal.write.Page;
import org.fuzzyplex.result.ObjectiveResult;
import org.fuzzyplex.result.Result;

/**
 * The result of one solve.
 *
 * @param title the name of its model
 * @param readTimes how long each model took to read, by its name, where that is known
 */
public record ResultDocument(String title, Result result, Map<String, Duration> readTimes)
    implements Document {
  private static final Fields<ResultDocument> TIMINGS =
      Fields.<ResultDocument>of()
          .add("readMillis", each -> Optional.ofNullable(each.readTimes.get(each.title)))
          .add("solveMillis", each -> each.result.solveTime());

  /** The fields of a result in JSON, as docs/reference/json.md describes them. */
  public static final Fields<ResultDocument> JSON =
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
                  .add("steps", each -> ResultFields.STEP.array(each.steps()).unlessEmpty()))
          .add("timings", TIMINGS::object)
          .add("warnings", each -> each.result.warnings());

  @Override
  public void write(Page page) {
    new ResultPage(result, page).write(title);
  }

  @Override
  public Records.One<?> json() {
    return JSON.object(this);
  }

  private static Fields<ObjectiveResult> objectives(Result result) {
    return new Names(result.model()).describe(ResultFields.OBJECTIVE);
  }

  private static Optional<Records> parts(List<Result> parts) {
    return JSON.array(Lists.transform(parts, part -> new ResultDocument("", part, Map.of())))
        .unlessEmpty();
  }

  @Override
  public Csv csv() {
    return ResultCsv.of(result);
  }

  @Override
  public Iterable<Table<?>> sheets() {
    return new ResultSheets(result).all(title, warnings());
  }

  @Override
  public List<String> warnings() {
    return warnings(result);
  }

  /** Returns the warnings of a result and of its levels, each once. */
  public static List<String> warnings(Result result) {
    Set<String> warnings = new LinkedHashSet<>(result.warnings());
    result.levels().forEach(level -> warnings.addAll(level.warnings()));
    return List.copyOf(warnings);
  }
}
