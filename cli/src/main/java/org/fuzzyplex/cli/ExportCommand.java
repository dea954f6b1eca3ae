package org.fuzzyplex.cli;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import org.fuzzyplex.Fuzzyplex;
import org.fuzzyplex.Settings;
import org.fuzzyplex.cli.command.Console;
import org.fuzzyplex.cli.command.Exit;
import org.fuzzyplex.cli.command.ModelOptions;
import org.fuzzyplex.cli.command.OutputPath;
import org.fuzzyplex.cli.command.PluginOptions;
import org.fuzzyplex.cli.command.Syntax;
import org.fuzzyplex.format.ModelFiles;
import org.fuzzyplex.format.ModelFormat;
import org.fuzzyplex.format.OutputFiles;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.model.InputException;

/** {@code fuzzyplex export}. */
final class ExportCommand implements Subcommand {
  private final Supplier<String> file;
  private final Supplier<OutputPath> to;
  private final Supplier<Optional<String>> objective;
  private final SolveOptions choices;
  private final ModelOptions input;
  private final PluginOptions plugins;

  ExportCommand(Syntax syntax) {
    syntax.describe(
        "Write the crisp program that would be solved, or the fuzzy model.",
        "fuzzyplex export plan.flp --ranking cog --to ranked.lp",
        "fuzzyplex export crisp.mps --spread costs=10% --to fuzzy.flp");
    file = syntax.operand("MODEL", String.class, ModelOptions.HELP);
    to =
        syntax.required(
            "--to",
            "FILE",
            OutputPath.class,
            "A .lp or .mps file for the crisp program, or a .flp file for the fuzzy model. Add .gz"
                + " to compress it.");
    objective =
        syntax.option(
            "--objective",
            "NAME",
            String.class,
            "The one objective to write, where the model has several.");
    choices = new SolveOptions(syntax);
    input = new ModelOptions(syntax);
    plugins = new PluginOptions(syntax);
  }

  @Override
  public int run(Console console) {
    Path target = to.get().path();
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
    FuzzyModel whole = input.read(file.get(), console, fuzzyplex, settings).model();
    FuzzyModel read = objective.get().map(whole::withOnlyObjective).orElse(whole);
    FuzzyModel written = format == ModelFormat.FLP ? read : fuzzyplex.crispModel(read, settings);
    written.warnings().forEach(console::warn);
    format.warningsFor(written).forEach(console::warn);
    console.save(target, OutputFiles.text(out -> ModelFiles.write(written, format, out)));
    return Exit.OK;
  }
}
