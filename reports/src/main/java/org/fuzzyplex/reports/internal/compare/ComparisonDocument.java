package org.fuzzyplex.reports.internal.compare;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.fuzzyplex.compare.Comparison;
import org.fuzzyplex.compare.Study;
import org.fuzzyplex.internal.text.Phrases;
import org.fuzzyplex.reports.internal.study.Summary;
import org.fuzzyplex.reports.internal.table.Records;
import org.fuzzyplex.reports.internal.table.Table;
import org.fuzzyplex.reports.internal.write.Csv;
import org.fuzzyplex.reports.internal.write.Document;
import org.fuzzyplex.reports.internal.write.Page;

/**
 * The comparisons of one model or several.
 *
 * @param readTimes how long each model took to read, by its name, where that is known
 * @param table the title of the table that CSV has, in any letter case
 */
public record ComparisonDocument(
    List<Comparison> comparisons, Map<String, Duration> readTimes, String table)
    implements Document {

  @Override
  public String title() {
    return Phrases.list(Lists.transform(comparisons, Comparison::name), 3);
  }

  @Override
  public void write(Page page) {
    if (comparisons.stream().map(Comparison::name).distinct().count() > 1) {
      summary().write(page);
    }
    ComparisonPage.write(comparisons, page);
  }

  @Override
  public Records.One<?> json() {
    return new ComparisonJson(comparisons, readTimes)
        .fields()
        .addAll(summary().json())
        .object(comparisons);
  }

  @Override
  public Csv csv() {
    return table.equalsIgnoreCase("summary")
        ? Csv.of(summary().sheet())
        : new ComparisonSheets(comparisons).csv(table);
  }

  @Override
  public Iterable<Table<?>> sheets() {
    return Iterables.concat(new ComparisonSheets(comparisons).tables(), List.of(summary().sheet()));
  }

  private Summary summary() {
    return new Summary(Study.of(comparisons));
  }

  @Override
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    for (Comparison comparison : comparisons) {
      String prefix = comparisons.size() > 1 ? comparison.name() + ": " : "";
      ComparisonSummary summary = new ComparisonSummary(comparison);
      summary.warnings().forEach(warning -> warnings.add(prefix + warning));
      summary.alerts().forEach(alert -> warnings.add(prefix + alert));
    }
    return List.copyOf(warnings);
  }
}
