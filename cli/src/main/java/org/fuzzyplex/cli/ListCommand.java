package org.fuzzyplex.cli;

import com.google.common.base.Ascii;
import java.io.IOException;
import java.util.List;
import java.util.function.Supplier;
import org.fuzzyplex.Fuzzyplex;
import org.fuzzyplex.cli.command.Console;
import org.fuzzyplex.cli.command.Exit;
import org.fuzzyplex.cli.command.OutputOptions;
import org.fuzzyplex.cli.command.PluginOptions;
import org.fuzzyplex.cli.command.Syntax;
import org.fuzzyplex.plugin.Description;
import org.fuzzyplex.plugin.Plugins;
import org.fuzzyplex.reports.Report;

/** {@code fuzzyplex list}. */
final class ListCommand implements Subcommand {
  private enum Kind {
    RANKINGS,
    SOLVERS,
    METHODS,
    COMPROMISES
  }

  private final Supplier<Kind> kind;
  private final OutputOptions output;
  private final PluginOptions plugins;

  ListCommand(Syntax syntax) {
    syntax.describe("List the rankings, solvers, methods or compromises, with their options.");
    kind = syntax.operand("KIND", Kind.class, "One of rankings, solvers, methods and compromises.");
    output = new OutputOptions(syntax);
    plugins = new PluginOptions(syntax);
  }

  @Override
  public int run(Console console) throws IOException {
    output.check();
    Plugins loaded = plugins.load(console);
    List<Description> entries =
        switch (kind.get()) {
          case RANKINGS -> loaded.rankings();
          case SOLVERS -> loaded.solvers();
          case METHODS -> Fuzzyplex.with(loaded).methods();
          case COMPROMISES -> Fuzzyplex.with(loaded).compromises();
        };
    output.write(
        console,
        Report.ofPlugins(Ascii.toLowerCase(kind.get().name()), entries, loaded.problems()));
    return Exit.OK;
  }
}
