package org.fuzzyplex.benchmarks.command;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.fuzzyplex.model.InputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** What the commands share: a heading that names the machine, and a folder for results. */
abstract class Benchmark implements Callable<Integer> {
  /** The checkout, which {@code benchmarks/run} passes in. */
  static final Path ROOT = Path.of(System.getProperty("fuzzyplex.root", "."));

  @Spec private @Nullable CommandSpec spec;

  @Option(names = "--output", paramLabel = "DIR", description = "Where results are saved.")
  private Path output = ROOT.resolve("benchmarks/target/results");

  /** Runs the benchmark, and returns false if an answer that must be right was not. */
  abstract boolean run(PrintWriter out) throws IOException, InterruptedException;

  @Override
  public final Integer call() throws IOException, InterruptedException {
    PrintWriter out = Objects.requireNonNull(spec).commandLine().getOut();
    Files.createDirectories(output);
    out.printf(
        "Java %s, %s on %s, %d processors%n%n",
        Runtime.version(),
        System.getProperty("os.name"),
        System.getProperty("os.arch"),
        Runtime.getRuntime().availableProcessors());
    try {
      return run(out) ? ExitCode.OK : ExitCode.SOFTWARE;
    } finally {
      out.flush();
    }
  }

  /** Returns the place for a file of results. */
  final Path result(String name) {
    return output.resolve(name);
  }

  static void requireAtLeast(Number least, Number value, String option) {
    if (!(value.doubleValue() >= least.doubleValue())) {
      throw new InputException(option + " must be at least " + least + ", but is " + value);
    }
  }
}
