package org.fuzzyplex.benchmarks.command;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import org.fuzzyplex.model.InputException;
import org.fuzzyplex.plugin.Description;
import org.fuzzyplex.plugin.Plugins;
import org.openjdk.jmh.results.format.ResultFormatType;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.CommandLineOptionException;
import org.openjdk.jmh.runner.options.CommandLineOptions;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Runs the microbenchmarks, by default over every registered ranking. */
@Command(name = "jmh", description = "Times rankings and fuzzy arithmetic with JMH.")
public final class JmhCommand extends Benchmark {
  @Parameters(paramLabel = "ARGUMENT", description = "JMH's own arguments, after --.")
  private List<String> arguments = new ArrayList<>();

  @Override
  boolean run(PrintWriter out) throws IOException {
    try {
      CommandLineOptions given = new CommandLineOptions(arguments.toArray(String[]::new));
      ChainedOptionsBuilder options =
          new OptionsBuilder()
              .parent(given)
              .shouldFailOnError(true)
              .resultFormat(ResultFormatType.CSV)
              .result(result("jmh.csv").toString());
      if (!given.getParameter("ranking").hasValue()) {
        options.param(
            "ranking",
            Plugins.load().rankings().stream().map(Description::id).toArray(String[]::new));
      }
      return !new Runner(options.build()).run().isEmpty();
    } catch (CommandLineOptionException e) {
      throw new InputException("JMH: " + e.getMessage());
    } catch (RunnerException e) {
      throw new IOException("JMH stopped", e);
    }
  }
}
