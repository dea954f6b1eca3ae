package org.fuzzyplex.cli;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.fuzzyplex.cli.command.OutputPath;
import org.fuzzyplex.cli.command.Syntax;
import org.fuzzyplex.cli.command.Values;
import picocli.CommandLine;
import picocli.CommandLine.Help;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Sets up picocli with the commands, their help, and the types of their values. */
final class Parser {
  private static final int HELP_WIDTH = 80;

  /** The commands, in the order of the help. */
  static final List<String> COMMANDS =
      List.of("solve", "compare", "rank", "generate", "export", "list", "check", "completion");

  /** Java 17 leaves picocli out of its class archive if a lambda implements picocli's interface. */
  private record Converter<T>(Function<String, T> parse) implements ITypeConverter<T> {
    @Override
    public T convert(String text) {
      return parse.apply(text);
    }
  }

  private final Map<String, Subcommand> commands = new HashMap<>();
  private final CommandLine picocli;

  /** Declares only the command that the words begin with, or else all of them. */
  Parser(List<String> words) {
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
    boolean named = !words.isEmpty() && COMMANDS.contains(words.get(0));
    for (String name : named ? words.subList(0, 1) : COMMANDS) {
      CommandSpec command = CommandSpec.create().interpolateVariables(false);
      commands.put(name, create(name, new Syntax(command)));
      root.addSubcommand(name, withHelp(command));
    }
    picocli =
        new CommandLine(root)
            .setUsageHelpWidth(HELP_WIDTH)
            .setUsageHelpLongOptionsMaxWidth(HELP_WIDTH / 3)
            .setColorScheme(Help.defaultColorScheme(Help.Ansi.OFF))
            .registerConverter(Path.class, new Converter<>(Values::path))
            .registerConverter(
                OutputPath.class, new Converter<>(name -> new OutputPath(Values.path(name))))
            .registerConverter(Duration.class, new Converter<>(Values::seconds))
            .registerConverter(Charset.class, new Converter<>(Values::encoding))
            .setCaseInsensitiveEnumValuesAllowed(true);
  }

  CommandLine picocli() {
    return picocli;
  }

  /** Returns the command of that name, whose arguments have their values after parsing. */
  Subcommand command(String name) {
    return Objects.requireNonNull(commands.get(name));
  }

  private static Subcommand create(String name, Syntax syntax) {
    return switch (name) {
      case "solve" -> new SolveCommand(syntax);
      case "compare" -> new CompareCommand(syntax);
      case "rank" -> new RankCommand(syntax);
      case "generate" -> new GenerateCommand(syntax);
      case "export" -> new ExportCommand(syntax);
      case "list" -> new ListCommand(syntax);
      case "check" -> new CheckCommand(syntax);
      case "completion" -> new CompletionCommand(syntax);
      default -> throw new IllegalArgumentException(name);
    };
  }

  private static CommandSpec withHelp(CommandSpec command) {
    command.usageMessage().sortOptions(false).abbreviateSynopsis(true);
    return command.addOption(
        OptionSpec.builder("-h", "--help").usageHelp(true).description("Show this help.").build());
  }
}
