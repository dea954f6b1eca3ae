package org.fuzzyplex.cli;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fuzzyplex.Fuzzyplex;
import org.fuzzyplex.cli.command.Console;
import org.fuzzyplex.cli.command.Exit;
import org.fuzzyplex.cli.command.LoadedModel;
import org.fuzzyplex.cli.command.ModelOptions;
import org.fuzzyplex.cli.command.OutputOptions;
import org.fuzzyplex.cli.command.PluginOptions;
import org.fuzzyplex.cli.command.Progress;
import org.fuzzyplex.cli.command.ReportOption;
import org.fuzzyplex.compare.Comparer;
import org.fuzzyplex.compare.Comparison;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.model.InputException;
import org.fuzzyplex.reports.ComparisonTable;
import org.fuzzyplex.reports.Report;
import org.fuzzyplex.reports.ReportFormat;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code fuzzyplex compare}. */
@Command(
    description = "Solve in several ways, and weigh each plan's value against its risk.",
    footer = {
      "%nExamples:",
      "  fuzzyplex compare plan.flp --report plan.html",
      "  fuzzyplex compare plan.flp --method ranking --method jimenez:levels=0.7,1",
      "  fuzzyplex compare a.mps b.mps --solver simplex --solver highs --jobs 1"
    })
final class CompareCommand implements Subcommand {
  /**
   * A stopped comparison gives up its open runs quickly, but may have many large plans to write.
   */
  private static final Duration TIME_TO_WRITE = Duration.ofSeconds(30);

  @Parameters(paramLabel = "MODEL", arity = "1..*", description = ModelOptions.HELP)
  private List<String> files = new ArrayList<>();

  @Mixin private final CompareOptions choices = new CompareOptions();
  @Mixin private final ModelOptions input = new ModelOptions();
  @Mixin private final OutputOptions output = new OutputOptions();

  @Option(
      names = "--table",
      paramLabel = "TABLE",
      description = "What CSV lists: runs (the default), regrets, variables or objectives.")
  private @Nullable ComparisonTable table;

  @Mixin private final ReportOption report = new ReportOption();
  @Mixin private final PluginOptions plugins = new PluginOptions();

  @Override
  public int run(Console console) throws IOException {
    output.check();
    report.check();
    if (table != null && output.format() != ReportFormat.CSV) {
      throw new InputException("--table chooses among the tables of --format csv");
    }
    Comparer comparer = choices.comparer(Fuzzyplex.with(plugins.load(console)));
    Map<String, FuzzyModel> models = new LinkedHashMap<>();
    Map<String, Duration> readTimes = new HashMap<>();
    Multiset<String> given = HashMultiset.create(files);
    for (String file : files) {
      if (given.count(file) > 1) {
        throw new InputException(file + ": this model is given twice");
      }
      LoadedModel loaded = input.read(file, console);
      models.put(loaded.name(), loaded.model());
      readTimes.put(loaded.name(), loaded.readTime());
    }
    console.delayExitIfStopped(TIME_TO_WRITE);
    List<Comparison> comparisons;
    try (Progress progress = console.progress("Comparing")) {
      comparisons =
          comparer
              .withProgress(
                  (ended, total) ->
                      progress.accept(
                          ended < total ? ended + " of " + total + " runs" : "weighing the plans"))
              .compare(models);
    }
    boolean stopped = Thread.currentThread().isInterrupted();
    Report found =
        Report.ofComparisons(comparisons)
            .withReadTimes(readTimes)
            .withComparisonTable(table == null ? ComparisonTable.RUNS : table);
    found.warnings().forEach(console::warn);
    output.write(console, found);
    report.write(console, found);
    return stopped ? Exit.LIMIT : Exit.OK;
  }
}
