package org.fuzzyplex.cli;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.fuzzyplex.cli.command.OutputPath;
import org.fuzzyplex.cli.command.Values;
import picocli.CommandLine;
import picocli.CommandLine.Help;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Sets up picocli with the commands, their help, and the types of their values. */
final class Parser {
  private static final int HELP_WIDTH = 80;

  /** The commands, in the order of the help. */
  static final List<String> COMMANDS =
      List.of("solve", "compare", "rank", "export", "list", "check", "completion");

  private Parser() {}

  /** Returns a parser that knows only the command that the words begin with, or else all. */
  static CommandLine of(List<String> words) {
    CommandSpec root = withHelp(CommandSpec.create().name("fuzzyplex"));
    root.addOption(
        OptionSpec.builder("-V", "--version")
            .versionHelp(true)
            .description("Show the version.")
            .build());
    root.usageMessage()
        .customSynopsis("fuzzyplex COMMAND [OPTIONS] [@FILE]")
        .description("Fuzzy linear programming. @FILE stands for the arguments in that file.")
        .footer(
            "%nExamples:",
            "  fuzzyplex solve examples/furniture.flp",
            "  fuzzyplex rank \"(2, 3, 5)\" \"(1, 3, 4, 6)\"",
            "%nExit codes:",
            "  0 solved; 1 a solver, a plugin or a check failed; 2 bad input or usage;",
            "  3 infeasible; 4 unbounded; 5 limit reached");
    CommandLine parser = new CommandLine(root);
    boolean named = !words.isEmpty() && COMMANDS.contains(words.get(0));
    for (String name : named ? words.subList(0, 1) : COMMANDS) {
      parser.addSubcommand(name, withHelp(CommandSpec.forAnnotatedObject(create(name))));
    }
    return parser
        .setUsageHelpWidth(HELP_WIDTH)
        .setUsageHelpLongOptionsMaxWidth(HELP_WIDTH / 3)
        .setColorScheme(Help.defaultColorScheme(Help.Ansi.OFF))
        .registerConverter(Path.class, Values::path)
        .registerConverter(OutputPath.class, name -> new OutputPath(Values.path(name)))
        .registerConverter(Duration.class, Values::seconds)
        .registerConverter(Charset.class, Values::encoding)
        .setCaseInsensitiveEnumValuesAllowed(true);
  }

  private static Subcommand create(String name) {
    return switch (name) {
      case "solve" -> new SolveCommand();
      case "compare" -> new CompareCommand();
      case "rank" -> new RankCommand();
      case "export" -> new ExportCommand();
      case "list" -> new ListCommand();
      case "check" -> new CheckCommand();
      case "completion" -> new CompletionCommand();
      default -> throw new IllegalArgumentException(name);
    };
  }

  private static CommandSpec withHelp(CommandSpec command) {
    command.usageMessage().sortOptions(false).abbreviateSynopsis(true);
    return command.addOption(
        OptionSpec.builder("-h", "--help").usageHelp(true).description("Show this help.").build());
  }
}
