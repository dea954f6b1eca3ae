package org.fuzzyplex.cli;

import com.google.common.base.Ascii;
import java.io.IOException;
import java.util.List;
import org.fuzzyplex.Fuzzyplex;
import org.fuzzyplex.cli.command.Console;
import org.fuzzyplex.cli.command.Exit;
import org.fuzzyplex.cli.command.OutputOptions;
import org.fuzzyplex.cli.command.PluginOptions;
import org.fuzzyplex.plugin.Description;
import org.fuzzyplex.plugin.Plugins;
import org.fuzzyplex.reports.Report;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code fuzzyplex list}. */
@Command(description = "List the rankings, solvers, methods or compromises, with their options.")
final class ListCommand implements Subcommand {
  private enum Kind {
    RANKINGS,
    SOLVERS,
    METHODS,
    COMPROMISES
  }

  @Parameters(
      paramLabel = "KIND",
      description = "One of rankings, solvers, methods and compromises.")
  private Kind kind = Kind.RANKINGS;

  @Mixin private final OutputOptions output = new OutputOptions();
  @Mixin private final PluginOptions plugins = new PluginOptions();

  @Override
  public int run(Console console) throws IOException {
    output.check();
    Plugins loaded = plugins.load(console);
    List<Description> entries =
        switch (kind) {
          case RANKINGS -> loaded.rankings();
          case SOLVERS -> loaded.solvers();
          case METHODS -> Fuzzyplex.with(loaded).methods();
          case COMPROMISES -> Fuzzyplex.with(loaded).compromises();
        };
    output.write(
        console, Report.ofPlugins(Ascii.toLowerCase(kind.name()), entries, loaded.problems()));
    return Exit.OK;
  }
}
