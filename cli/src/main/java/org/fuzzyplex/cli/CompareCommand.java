package org.fuzzyplex.cli;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import java.io.IOException;
import java.time.Duration;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.fuzzyplex.Fuzzyplex;
import org.fuzzyplex.cli.command.Console;
import org.fuzzyplex.cli.command.Exit;
import org.fuzzyplex.cli.command.LoadedModel;
import org.fuzzyplex.cli.command.ModelOptions;
import org.fuzzyplex.cli.command.OutputOptions;
import org.fuzzyplex.cli.command.PluginOptions;
import org.fuzzyplex.cli.command.Progress;
import org.fuzzyplex.cli.command.ReportOption;
import org.fuzzyplex.cli.command.Syntax;
import org.fuzzyplex.compare.Comparer;
import org.fuzzyplex.compare.Comparison;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.model.InputException;
import org.fuzzyplex.reports.ComparisonTable;
import org.fuzzyplex.reports.Report;
import org.fuzzyplex.reports.ReportFormat;

/** {@code fuzzyplex compare}. */
final class CompareCommand implements Subcommand {
  /**
   * A stopped comparison gives up its open runs quickly, but may have many large plans to write.
   */
  private static final Duration TIME_TO_WRITE = Duration.ofSeconds(30);

  private final Supplier<List<String>> files;
  private final CompareOptions choices;
  private final ModelOptions input;
  private final OutputOptions output;
  private final Supplier<Optional<ComparisonTable>> table;
  private final ReportOption report;
  private final PluginOptions plugins;

  CompareCommand(Syntax syntax) {
    syntax.describe(
        "Solve in several ways, and weigh each plan's value against its risk.",
        "fuzzyplex compare plan.flp --report plan.html",
        "fuzzyplex compare plan.flp --method ranking --method jimenez:levels=0.7,1",
        "fuzzyplex compare a.mps b.mps --solver simplex --solver highs --jobs 1");
    files = syntax.operands("MODEL", 1, ModelOptions.HELP);
    choices = new CompareOptions(syntax);
    input = new ModelOptions(syntax);
    output = new OutputOptions(syntax);
    table =
        syntax.option(
            "--table",
            "TABLE",
            ComparisonTable.class,
            "What CSV lists: runs (the default), regrets, variables or objectives.");
    report = new ReportOption(syntax);
    plugins = new PluginOptions(syntax);
  }

  @Override
  public int run(Console console) throws IOException {
    output.check();
    report.check();
    if (table.get().isPresent() && output.format() != ReportFormat.CSV) {
      throw new InputException("--table chooses among the tables of --format csv");
    }
    Comparer comparer = choices.comparer(Fuzzyplex.with(plugins.load(console)));
    Map<String, FuzzyModel> models = new LinkedHashMap<>();
    Map<String, Duration> readTimes = new HashMap<>();
    Multiset<String> given = HashMultiset.create(files.get());
    for (String file : files.get()) {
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
            .withComparisonTable(table.get().orElse(ComparisonTable.RUNS));
    found.warnings().forEach(console::warn);
    output.write(console, found);
    report.write(console, found);
    return stopped ? Exit.LIMIT : Exit.OK;
  }
}
