package org.fuzzyplex.cli;

import java.io.IOException;
import java.util.List;
import org.fuzzyplex.cli.command.Command;
import org.fuzzyplex.cli.command.Console;
import org.fuzzyplex.cli.command.Exit;
import org.fuzzyplex.cli.command.Syntax;
import org.fuzzyplex.cli.output.Names;
import org.fuzzyplex.internal.support.Suggestions;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.MissingParameterException;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.OverwrittenOptionException;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Parses one command's arguments with picocli, then runs it or shows its help. */
final class Invocation {
  static {
    // Every value is read as text, so picocli need not load java.sql and java.time.
    System.setProperty("picocli.converters.excludes", "java.*");
  }

  private final String name;
  private final CommandSpec spec = CommandSpec.create();
  private final Command command;

  Invocation(Subcommand subcommand) {
    name = "fuzzyplex " + Names.of(subcommand);
    spec.interpolateVariables(false).name(name);
    spec.parser().expandAtFiles(false).posixClusteredShortOptionsAllowed(false);
    spec.usageMessage()
        .description(subcommand.summary())
        .abbreviateSynopsis(true)
        .sortOptions(false)
        .longOptionsMaxWidth(24)
        .parameterListHeading("%n");
    command = subcommand.create(new Syntax(spec));
    spec.addOption(
        OptionSpec.builder("-h", "--help").usageHelp(true).description("Show this help.").build());
  }

  int run(List<String> args, Console console) throws IOException {
    CommandLine line = new CommandLine(spec);
    try {
      if (line.parseArgs(args.toArray(new String[0])).isUsageHelpRequested()) {
        String help = line.setSeparator(" ").getUsageMessage(Ansi.OFF);
        console.print(out -> out.append(help.stripTrailing()).append('\n'));
        return Exit.OK;
      }
    } catch (ParameterException e) {
      console.error(name + ": " + explain(e));
      console.error("Try '" + name + " --help'.");
      return Exit.BAD_INPUT;
    }
    return command.run(console);
  }

  private String explain(ParameterException fault) {
    if (fault instanceof UnmatchedArgumentException e && !e.getUnmatched().isEmpty()) {
      String word = e.getUnmatched().get(0);
      return e.isUnknownOption()
          ? "unknown option '"
              + word
              + "'"
              + Suggestions.hint(word.split("=", 2)[0], spec.optionsMap().keySet())
          : "unexpected argument '" + word + "'";
    }
    if (fault instanceof MissingParameterException e && !e.getMissing().isEmpty()) {
      ArgSpec missing = e.getMissing().get(0);
      String option = missing instanceof OptionSpec named ? named.longestName() + " " : "";
      return "expected "
          + option
          + missing.paramLabel()
          + ". "
          + String.join(" ", missing.description());
    }
    if (fault instanceof OverwrittenOptionException e
        && e.getOverwritten() instanceof OptionSpec twice) {
      return twice.longestName() + " may be given only once";
    }
    return String.valueOf(fault.getMessage());
  }
}
