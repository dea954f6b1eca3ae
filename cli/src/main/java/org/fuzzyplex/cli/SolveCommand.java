package org.fuzzyplex.cli;

import java.io.IOException;
import java.util.Map;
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
import org.fuzzyplex.reports.Report;
import org.fuzzyplex.reports.ReportFormat;
import org.fuzzyplex.result.Result;
import org.fuzzyplex.solver.Status;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code fuzzyplex solve}. */
@Command(
    description = "Solve a model, and show the plan and its risk.",
    footer = {
      "%nExamples:",
      "  fuzzyplex solve plan.flp --ranking cut:level=0.5:optimism=1",
      "  fuzzyplex solve plan.flp --method jimenez:levels=0.5,1 --format csv",
      "  fuzzyplex solve crisp.mps.gz --spread costs=5%%,25%% --solver scip"
    })
final class SolveCommand implements Subcommand {
  @Parameters(paramLabel = "MODEL", description = ModelOptions.HELP)
  private String file = "";

  @Mixin private final SolveOptions choices = new SolveOptions();

  @Option(names = "--steps", description = "Show the working of fuzzy-simplex or linear-system.")
  private boolean steps;

  @Option(names = "--sensitivity", description = "Show which estimates move the optimum most.")
  private boolean sensitivity;

  @Mixin private final ModelOptions input = new ModelOptions();
  @Mixin private final OutputOptions output = OutputOptions.withWorkbooks();
  @Mixin private final ReportOption report = new ReportOption();
  @Mixin private final PluginOptions plugins = new PluginOptions();

  @Override
  public int run(Console console) throws IOException {
    output.check();
    report.check();
    Settings settings =
        choices
            .settings()
            .withSteps(steps)
            .withSensitivity(sensitivity)
            .withFront(report.isGiven());
    Fuzzyplex fuzzyplex = Fuzzyplex.with(plugins.load(console));
    fuzzyplex.check(settings);
    LoadedModel loaded = input.read(file, console, fuzzyplex, settings);
    console.delayExitIfStopped();
    Result result;
    try (Progress progress = console.progress("Solving")) {
      result = fuzzyplex.solve(loaded.model(), settings.withProgress(progress));
    }
    Report found =
        Report.of(loaded.name(), result).withReadTimes(Map.of(loaded.name(), loaded.readTime()));
    found.warnings().forEach(console::warn);
    warn(result, console);
    output.write(console, found);
    report.write(console, found);
    return Exit.of(result.status());
  }

  private void warn(Result result, Console console) {
    if (steps && (output.format() == ReportFormat.CSV || output.format() == ReportFormat.XLSX)) {
      console.warn("--steps shows in text and JSON, but not in CSV or a workbook");
    } else if (steps && result.steps().isEmpty()) {
      console.warn("the method " + result.method() + " has no steps to show here");
    }
    if (result.status() == Status.FAILED) {
      console.error("the solve failed: " + result.reason().orElse("the backend gave no reason"));
    }
  }
}
