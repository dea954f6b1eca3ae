package org.fuzzyplex.benchmarks.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.fuzzyplex.benchmarks.measure.Processes;
import picocli.CommandLine.Option;

/** The {@code fuzzyplex} command to be timed. */
final class Launcher {
  @Option(names = "--launcher", paramLabel = "FILE", description = "The fuzzyplex command.")
  private Path script = Benchmark.ROOT.resolve("fuzzyplex");

  /** Runs it once, since it builds and caches on first use. */
  void prepare(Path output) throws IOException, InterruptedException {
    Processes.time(command("--version"), "", output);
  }

  List<String> command(String... arguments) {
    return Stream.concat(Stream.of(script.toAbsolutePath().toString()), Stream.of(arguments))
        .toList();
  }
}
