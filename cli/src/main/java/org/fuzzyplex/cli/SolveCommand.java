package org.fuzzyplex.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.fuzzyplex.Fuzzyplex;
import org.fuzzyplex.Settings;
import org.fuzzyplex.cli.command.Console;
import org.fuzzyplex.cli.command.Exit;
import org.fuzzyplex.cli.command.LoadedModel;
import org.fuzzyplex.cli.command.ModelOptions;
import org.fuzzyplex.cli.command.OutputOptions;
import org.fuzzyplex.cli.command.PluginOptions;
import org.fuzzyplex.cli.command.Progress;
import org.fuzzyplex.cli.command.ReportOption;
import org.fuzzyplex.cli.command.Syntax;
import org.fuzzyplex.cli.command.Values;
import org.fuzzyplex.cli.command.WorkbookCopy;
import org.fuzzyplex.model.InputException;
import org.fuzzyplex.model.ModelScript;
import org.fuzzyplex.reports.Report;
import org.fuzzyplex.reports.ReportFormat;
import org.fuzzyplex.result.Result;
import org.fuzzyplex.solver.Status;
import org.fuzzyplex.tables.PlanFiles;
import org.fuzzyplex.tables.Tables;

/** {@code fuzzyplex solve}. */
final class SolveCommand implements Subcommand {
  private final Supplier<String> file;
  private final SolveOptions choices;
  private final Supplier<Boolean> steps;
  private final Supplier<Boolean> sensitivity;
  private final Supplier<Boolean> statistics;
  private final Supplier<Optional<Path>> plan;
  private final Supplier<List<String>> relaxed;
  private final Supplier<Boolean> print;
  private final ModelOptions input;
  private final OutputOptions output;
  private final ReportOption report;
  private final PluginOptions plugins;

  SolveCommand(Syntax syntax) {
    syntax.describe(
        "Solve a model, and show the plan and its risk.",
        "fuzzyplex solve plan.flp --ranking cut:level=0.5:optimism=1",
        "fuzzyplex solve plan.flp --method jimenez:levels=0.5,1 --format csv",
        "fuzzyplex solve crisp.mps.gz --spread costs=5%,25% --solver scip");
    file = syntax.operand("MODEL", String.class, ModelOptions.HELP);
    choices = new SolveOptions(syntax);
    steps = syntax.flag("--steps", "Show the working of fuzzy-simplex or linear-system.");
    sensitivity = syntax.flag("--sensitivity", "Show which estimates move the optimum most.");
    statistics =
        syntax.flag(
            "--statistics", "Show the nodes, iterations and cuts, and where the time went.");
    plan =
        syntax.option(
            "--plan",
            "FILE",
            Path.class,
            "Hold variables at the values of a table or an earlier result, and optimise the rest.");
    relaxed =
        syntax.repeatable(
            "--relax",
            "ROW",
            String.class,
            "If there is no plan, let this row, or all, give way as little as possible."
                + " Repeatable.");
    print =
        syntax.flag("--print", "Run a MathProg model's display and printf, in place of the text.");
    input = new ModelOptions(syntax);
    output = new OutputOptions(syntax);
    report = new ReportOption(syntax);
    plugins = new PluginOptions(syntax);
  }

  @Override
  public int run(Console console) throws IOException {
    // Which names a workbook's result may have depends on what the workbook holds.
    if (!Tables.isWorkbook(Values.path(file.get()))) {
      output.check();
    }
    report.check();
    Settings settings =
        choices
            .settings()
            .withSteps(steps.get())
            .withSensitivity(sensitivity.get())
            .withStatistics(statistics.get())
            .withFront(report.isGiven())
            .withRelaxed(relaxed.get().toArray(new String[0]));
    if (plan.get().isPresent()) {
      settings = settings.withPlan(PlanFiles.read(plan.get().get()));
    }
    Fuzzyplex fuzzyplex = Fuzzyplex.with(plugins.load(console));
    fuzzyplex.check(settings);
    LoadedModel loaded = input.read(file.get(), console, fuzzyplex, settings);
    Optional<WorkbookCopy> copy = output.checkFor(loaded);
    if (print.get()) {
      requirePrintable(loaded);
    }
    console.delayExitIfStopped();
    Result result;
    try (Progress progress = console.progress("Solving")) {
      result = fuzzyplex.solve(loaded.model(), settings.withProgress(progress));
    }
    Report found =
        Report.of(loaded.name(), result).withReadTimes(Map.of(loaded.name(), loaded.readTime()));
    found.warnings().forEach(console::warn);
    warn(result, console);
    boolean printed = print.get() && print(result, console);
    if (copy.isPresent()) {
      output.write(console, found, copy.get(), result);
    } else if (!printed || output.goesToFile()) {
      output.write(console, found);
    }
    report.write(console, found);
    return Exit.of(result.status());
  }

  private void requirePrintable(LoadedModel loaded) {
    if (loaded.model().script().filter(ModelScript::prints).isEmpty()) {
      throw new InputException(
          loaded.name() + ": --print is for a MathProg model with display or printf statements");
    }
    if (output.format() != ReportFormat.TEXT && !output.goesToFile()) {
      throw new InputException(
          "--print takes standard output, so send the result to a file with --output");
    }
  }

  /** Runs the model's printing on each plan in turn, and returns whether there was any plan. */
  private static boolean print(Result result, Console console) throws IOException {
    if (result.hasPlan()) {
      console.print(out -> result.print(out).forEach(console::warn));
      if (result.status() != Status.OPTIMAL) {
        console.warn(
            "the printed plan has the status " + result.status().name().toLowerCase(Locale.ROOT));
      }
      return true;
    }
    boolean printed = false;
    for (Result part : result.levels().isEmpty() ? result.front() : result.levels()) {
      printed |= print(part, console);
    }
    return printed;
  }

  private void warn(Result result, Console console) {
    if (steps.get()
        && (output.format() == ReportFormat.CSV || output.format() == ReportFormat.XLSX)) {
      console.warn("--steps shows in text and JSON, but not in CSV or a workbook");
    } else if (steps.get() && result.steps().isEmpty()) {
      console.warn("the method " + result.method() + " has no steps to show here");
    }
    if (result.status() == Status.FAILED) {
      console.error("the solve failed: " + result.reason().orElse("the backend gave no reason"));
    }
  }
}
