package org.fuzzyplex.reports.internal.result;

import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.fuzzyplex.reports.internal.table.Records;
import org.fuzzyplex.reports.internal.table.Table;
import org.fuzzyplex.reports.internal.write.Csv;
import org.fuzzyplex.reports.internal.write.Document;
import org.fuzzyplex.reports.internal.write.Page;
import org.fuzzyplex.result.Result;

/**
 * The result of one solve.
 *
 * @param title the name of its model
 * @param readTimes how long each model took to read, by its name, where that is known
 */
public record ResultDocument(String title, Result result, Map<String, Duration> readTimes)
    implements Document {
  @Override
  public void write(Page page) {
    new ResultPage(result, page).write(title);
  }

  @Override
  public Records.One<?> json() {
    return ResultJson.FIELDS.object(this);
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
