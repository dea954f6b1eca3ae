package org.fuzzyplex.cli;

import java.nio.file.Path;
import java.util.Objects;
import org.fuzzyplex.Fuzzyplex;
import org.fuzzyplex.Settings;
import org.fuzzyplex.cli.command.Console;
import org.fuzzyplex.cli.command.Exit;
import org.fuzzyplex.cli.command.ModelOptions;
import org.fuzzyplex.cli.command.OutputPath;
import org.fuzzyplex.cli.command.PluginOptions;
import org.fuzzyplex.format.ModelFiles;
import org.fuzzyplex.format.ModelFormat;
import org.fuzzyplex.format.OutputFiles;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.model.InputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code fuzzyplex export}. */
@Command(
    description = "Write the crisp program that would be solved, or the fuzzy model.",
    footer = {
      "%nExamples:",
      "  fuzzyplex export plan.flp --ranking cog --to ranked.lp",
      "  fuzzyplex export crisp.mps --spread costs=10%% --to fuzzy.flp"
    })
final class ExportCommand implements Subcommand {
  @Parameters(paramLabel = "MODEL", description = ModelOptions.HELP)
  private String file = "";

  @Option(
      names = "--to",
      paramLabel = "FILE",
      required = true,
      description =
          "A .lp or .mps file for the crisp program, or a .flp file for the fuzzy model. Add .gz to"
              + " compress it.")
  private @Nullable OutputPath to;

  @Option(
      names = "--objective",
      paramLabel = "NAME",
      description = "The one objective to write, where the model has several.")
  private @Nullable String objective;

  @Mixin private final SolveOptions choices = new SolveOptions();
  @Mixin private final ModelOptions input = new ModelOptions();
  @Mixin private final PluginOptions plugins = new PluginOptions();

  @Override
  public int run(Console console) {
    Path target = Objects.requireNonNull(to).path();
    ModelFormat format =
        ModelFormat.of(target)
            .orElseThrow(
                () -> new InputException(target + ": the name must end in .lp, .mps or .flp"));
    Settings settings = choices.settings();
    Fuzzyplex fuzzyplex = Fuzzyplex.with(plugins.load(console));
    fuzzyplex.check(settings);
    if (format == ModelFormat.FLP && choices.choosesRewrite()) {
      console.warn(
          "a .flp file holds the fuzzy model, so no method or ranking is applied; export to .lp or"
              + " .mps for the crisp program");
    }
    FuzzyModel whole = input.read(file, console, fuzzyplex, settings).model();
    FuzzyModel read = objective == null ? whole : whole.withOnlyObjective(objective);
    FuzzyModel written = format == ModelFormat.FLP ? read : fuzzyplex.crispModel(read, settings);
    written.warnings().forEach(console::warn);
    format.warningsFor(written).forEach(console::warn);
    console.save(target, OutputFiles.text(out -> ModelFiles.write(written, format, out)));
    return Exit.OK;
  }
}
