package org.fuzzyplex.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.fuzzyplex.Fuzzyplex;
import org.fuzzyplex.cli.command.Console;
import org.fuzzyplex.cli.command.Exit;
import org.fuzzyplex.cli.command.LoadedModel;
import org.fuzzyplex.cli.command.ModelOptions;
import org.fuzzyplex.cli.command.OutputOptions;
import org.fuzzyplex.cli.command.PluginOptions;
import org.fuzzyplex.cli.command.Progress;
import org.fuzzyplex.cli.command.ReportOption;
import org.fuzzyplex.cli.command.RunFiles;
import org.fuzzyplex.cli.command.Syntax;
import org.fuzzyplex.cli.command.Values;
import org.fuzzyplex.compare.Comparer;
import org.fuzzyplex.compare.Comparison;
import org.fuzzyplex.compare.ModelSource;
import org.fuzzyplex.compare.Provenance;
import org.fuzzyplex.compare.Score;
import org.fuzzyplex.compare.Study;
import org.fuzzyplex.format.ModelFiles;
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

  /** With more models than this, a page has only their summary. */
  private static final int MOST_IN_DETAIL = 3;

  private final Syntax syntax;
  private final Supplier<List<String>> files;
  private final CompareOptions choices;
  private final Supplier<List<String>> varied;
  private final StudyOptions storing;
  private final ModelOptions input;
  private final OutputOptions output;
  private final Supplier<Optional<ComparisonTable>> table;
  private final ReportOption report;
  private final PluginOptions plugins;

  CompareCommand(Syntax syntax) {
    this.syntax = syntax;
    syntax.describe(
        "Solve in several ways, and weigh each plan's value against its risk.",
        "fuzzyplex compare plan.flp --report plan.html",
        "fuzzyplex compare plan.flp --method ranking --method jimenez:levels=0.7,1",
        "fuzzyplex compare a.mps b.mps --solver simplex --solver highs --jobs 1",
        "fuzzyplex compare models --every-ranking --store runs --output summary.tex");
    files =
        syntax.operands("MODEL", 1, ModelOptions.HELP + " A folder stands for every model in it.");
    choices = new CompareOptions(syntax);
    varied =
        syntax.repeatable(
            "--vary",
            "NAME=V1,V2",
            String.class,
            "Solve a case for each value, as --set takes it. Several give every combination.");
    storing = new StudyOptions(syntax);
    input = new ModelOptions(syntax);
    output = new OutputOptions(syntax);
    table =
        syntax.option(
            "--table",
            "TABLE",
            ComparisonTable.class,
            "What CSV lists: runs (the default), summary, regrets, variables or objectives.");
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
    Fuzzyplex fuzzyplex = Fuzzyplex.with(plugins.load(console));
    Comparer comparer = storing.apply(choices.comparer(fuzzyplex));
    List<String> names = modelNames(console.files());
    boolean inDetail = wantsDetail(names.size());
    Map<String, Duration> readTimes = new HashMap<>();
    List<ModelSource> sources = new ArrayList<>();
    for (String name : names) {
      boolean rereadable = Files.isRegularFile(Values.path(name));
      if (!varied.get().isEmpty()
          && !rereadable
          && (name.equals("-") || Files.exists(Values.path(name)))) {
        throw new InputException(
            name + ": --vary reads the model for each case, so save it as a file");
      }
      for (ModelSource source :
          ModelSource.cases(
              name, varied.get(), changes -> input.read(name, console, changes).model())) {
        if (inDetail || !rereadable) {
          LoadedModel loaded = input.read(name, console, source.changes());
          readTimes.put(name, loaded.readTime());
          sources.add(new ModelSource(name, source.changes(), loaded::model));
        } else {
          sources.add(source);
        }
      }
    }
    console.delayExitIfStopped(TIME_TO_WRITE);
    Study study;
    Report found;
    try (Progress progress = console.progress("Comparing")) {
      comparer =
          comparer.withProgress(
              (ended, total) ->
                  progress.accept(
                      ended < total ? ended + " of " + total + " runs" : "weighing the plans"));
      List<Comparison> comparisons = inDetail ? comparer.compareEach(sources) : List.of();
      study = inDetail ? Study.of(comparisons) : comparer.study(sources);
      found = inDetail ? Report.ofComparisons(comparisons) : Report.of(study);
    }
    // The flag is put aside while files are hashed, since an interrupt would close them.
    boolean stopped = Thread.interrupted();
    // A study goes on past a model that it must not read, so the refusal is repeated here.
    console.files().requireApart();
    found =
        found
            .withReadTimes(readTimes)
            .withComparisonTable(table.get().orElse(ComparisonTable.RUNS))
            .withProvenance(provenance(fuzzyplex, study, console.files()));
    found.warnings().forEach(console::warn);
    output.write(console, found);
    report.write(console, found);
    if (stopped) {
      Thread.currentThread().interrupt();
      return Exit.LIMIT;
    }
    return study.unreadable().stream().anyMatch(files.get()::contains) ? Exit.BAD_INPUT : Exit.OK;
  }

  /** A table in a folder that another option names is no model. */
  private List<String> modelNames(RunFiles declared) {
    Set<String> names = new LinkedHashSet<>();
    for (String operand : files.get()) {
      List<String> models = List.of(operand);
      if (Files.isDirectory(Values.path(operand))) {
        models =
            ModelFiles.in(Values.path(operand)).stream()
                .filter(file -> !declared.isInput(file))
                .map(Path::toString)
                .toList();
      }
      if (models.isEmpty()) {
        throw new InputException(operand + ": this folder holds no model, such as a .flp file");
      }
      for (String model : models) {
        if (!names.add(model)) {
          throw new InputException(model + ": this model is given twice");
        }
      }
    }
    names.forEach(name -> declared.reading(Values.path(name)));
    return List.copyOf(names);
  }

  /** Every plan is kept in memory only where the output shows them all. */
  private boolean wantsDetail(int models) {
    boolean ofPlans =
        table
            .get()
            .filter(each -> each != ComparisonTable.RUNS && each != ComparisonTable.SUMMARY)
            .isPresent();
    if (storing.hasStore()) {
      if (ofPlans) {
        throw new InputException("--store keeps no plans, so its tables are runs and summary");
      }
      return false;
    }
    boolean folder = files.get().stream().map(Values::path).anyMatch(Files::isDirectory);
    boolean page = output.format() == ReportFormat.TEXT || output.format() == ReportFormat.LATEX;
    return ofPlans || output.wantsAll() || !(folder || (page && models > MOST_IN_DETAIL));
  }

  private Provenance provenance(Fuzzyplex fuzzyplex, Study study, RunFiles read) {
    Map<String, Object> options = syntax.optionValues();
    options.putAll(
        choices.withDefaults(
            fuzzyplex, study.scores().stream().map(Score::used).distinct().toList()));
    options.put("format", output.format().name().toLowerCase(Locale.ROOT));
    List<Path> inputs =
        Stream.concat(read.inputs().stream(), fuzzyplex.plugins().jars().stream()).toList();
    return Provenance.of(syntax.arguments(), options, choices.seed(), inputs);
  }
}
