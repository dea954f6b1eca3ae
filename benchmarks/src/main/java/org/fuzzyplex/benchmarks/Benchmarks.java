package org.fuzzyplex.benchmarks;

import java.io.IOException;
import org.fuzzyplex.benchmarks.command.ColdCommand;
import org.fuzzyplex.benchmarks.command.ConflictsCommand;
import org.fuzzyplex.benchmarks.command.DrawsCommand;
import org.fuzzyplex.benchmarks.command.EnumerationCommand;
import org.fuzzyplex.benchmarks.command.FrontMemoryCommand;
import org.fuzzyplex.benchmarks.command.GrowthCommand;
import org.fuzzyplex.benchmarks.command.IntegerMethodsCommand;
import org.fuzzyplex.benchmarks.command.JmhCommand;
import org.fuzzyplex.benchmarks.command.MathProgCommand;
import org.fuzzyplex.benchmarks.command.ParetoCommand;
import org.fuzzyplex.benchmarks.command.ReadingCommand;
import org.fuzzyplex.benchmarks.command.SolverSheetCommand;
import org.fuzzyplex.benchmarks.command.SolversCommand;
import org.fuzzyplex.benchmarks.command.StartupCommand;
import org.fuzzyplex.benchmarks.command.StudyCommand;
import org.fuzzyplex.benchmarks.command.StudyMemoryCommand;
import org.fuzzyplex.benchmarks.command.SweepCommand;
import org.fuzzyplex.benchmarks.command.TransportCommand;
import org.fuzzyplex.benchmarks.command.VerdegayCommand;
import org.fuzzyplex.benchmarks.command.VerifyCommand;
import org.fuzzyplex.model.InputException;
import org.fuzzyplex.plugin.PluginException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.ScopeType;

/** The entry point of {@code benchmarks/run}. */
@Command(
    name = "benchmarks/run",
    description =
        "Measures Fuzzyplex against its peers. docs/internals/benchmarks.md gives the methods.",
    mixinStandardHelpOptions = true,
    showDefaultValues = true,
    sortOptions = false,
    scope = ScopeType.INHERIT,
    subcommands = {
      SolversCommand.class,
      VerifyCommand.class,
      EnumerationCommand.class,
      IntegerMethodsCommand.class,
      SweepCommand.class,
      GrowthCommand.class,
      VerdegayCommand.class,
      ParetoCommand.class,
      FrontMemoryCommand.class,
      ConflictsCommand.class,
      DrawsCommand.class,
      TransportCommand.class,
      ReadingCommand.class,
      MathProgCommand.class,
      SolverSheetCommand.class,
      StartupCommand.class,
      ColdCommand.class,
      JmhCommand.class,
      StudyCommand.class,
      StudyMemoryCommand.class,
    })
public final class Benchmarks {
  private Benchmarks() {}

  /** Exits with 0 when the benchmark ran, 1 when an answer was wrong, and 2 on bad usage. */
  public static void main(String[] arguments) {
    System.exit(commandLine().execute(arguments));
  }

  static CommandLine commandLine() {
    return new CommandLine(new Benchmarks())
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setExecutionExceptionHandler(
            (failure, command, parsed) -> {
              if (!(failure instanceof InputException
                  || failure instanceof PluginException
                  || failure instanceof IOException)) {
                throw failure;
              }
              command
                  .getErr()
                  .println(failure instanceof IOException ? failure : failure.getMessage());
              return failure instanceof InputException ? ExitCode.USAGE : ExitCode.SOFTWARE;
            });
  }
}
