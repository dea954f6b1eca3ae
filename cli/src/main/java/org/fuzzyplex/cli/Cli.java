package org.fuzzyplex.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.stream.Stream;
import org.fuzzyplex.cli.command.Console;
import org.fuzzyplex.cli.command.Exit;
import org.fuzzyplex.cli.command.OutputPath;
import org.fuzzyplex.cli.command.RunFiles;
import org.fuzzyplex.model.InputException;
import org.fuzzyplex.model.Version;
import org.fuzzyplex.plugin.PluginException;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** Chooses the command, runs it, and turns whatever goes wrong into a message and an exit code. */
public final class Cli {
  private static final long MEBIBYTE = 1 << 20;
  private static final long GIBIBYTE = 1 << 30;

  private Cli() {}

  /** Runs a command line, and returns its exit code. Throws nothing. */
  public static int run(List<String> args, Console console) {
    try {
      return dispatch(args, console);
    } catch (ParameterException e) {
      UsageErrors.print(e, console);
      return Exit.BAD_INPUT;
    } catch (InputException e) {
      console.error(String.valueOf(e.getMessage()));
      return Exit.BAD_INPUT;
    } catch (PluginException e) {
      console.error(String.valueOf(e.getMessage()));
      return Exit.FAILED;
    } catch (IOException e) {
      console.error("standard output: cannot write: " + e.getMessage());
      return Exit.BAD_INPUT;
    } catch (RuntimeException | Error e) {
      console.error(explain(e));
      return Exit.FAILED;
    }
  }

  private static int dispatch(List<String> args, Console console) throws IOException {
    if (!args.isEmpty() && args.get(0).equals("help")) {
      return dispatch(Stream.concat(args.stream().skip(1), Stream.of("--help")).toList(), console);
    }
    Parser parser = new Parser(args);
    ParseResult parsed = parser.picocli().parseArgs(args.toArray(new String[0]));
    ParseResult chosen = parsed.hasSubcommand() ? parsed.subcommand() : parsed;
    CommandLine command = chosen.commandSpec().commandLine();
    if (parsed.isVersionHelpRequested()) {
      console.print(out -> out.append("fuzzyplex ").append(Version.current()).append('\n'));
    } else if (parsed.isUsageHelpRequested() || chosen.isUsageHelpRequested()) {
      console.print(out -> out.write(command.getUsageMessage()));
    } else if (parsed.hasSubcommand()) {
      declareFiles(args, chosen, console.files());
      return parser.command(command.getCommandName()).run(console);
    } else {
      parser.picocli().getUsageMessage().lines().forEach(console::error);
      return Exit.BAD_INPUT;
    }
    return Exit.OK;
  }

  /** Every value of the type {@code Path} is read, and every {@link OutputPath} is written. */
  private static void declareFiles(List<String> args, ParseResult command, RunFiles files) {
    for (String word : args) {
      if (word.startsWith("@") && word.length() > 1) {
        files.reading(Path.of(word.substring(1)));
      }
    }
    for (ArgSpec argument : new LinkedHashSet<>(command.matchedArgs())) {
      for (Object value : argument.typedValues()) {
        if (value instanceof Path input) {
          files.reading(input);
        } else if (value instanceof OutputPath output && !output.isStandardOutput()) {
          files.writing(output.path());
        }
      }
    }
  }

  /** Explains a failure that no command expects. A worker thread's arrives as a cause. */
  static String explain(Throwable failure) {
    if (failure instanceof OutOfMemoryError || failure.getCause() instanceof OutOfMemoryError) {
      long heap = Runtime.getRuntime().maxMemory();
      return "out of memory with a heap of "
          + heap / MEBIBYTE
          + " MiB; raise it, for example with JAVA_OPTS=-Xmx"
          + (2 * heap / GIBIBYTE + 1)
          + "g";
    }
    StackTraceElement[] trace = failure.getStackTrace();
    return "internal error: " + failure + (trace.length == 0 ? "" : ", in " + trace[0]);
  }
}
