package org.fuzzyplex.benchmarks.command;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.fuzzyplex.benchmarks.measure.Backend;
import org.fuzzyplex.plugin.Plugins;
import picocli.CommandLine.Option;

/** Where backends are found, and how long each solve may take. */
final class BackendOptions {
  @Option(names = "--limit", paramLabel = "SECONDS", description = "The limit on each solve.")
  private double limit = 20;

  @Option(names = "--plugins", paramLabel = "DIR", description = "A folder of further backends.")
  private List<Path> folders = new ArrayList<>();

  /** Returns the backends with these ids and options. The id {@code all} stands for every one. */
  List<Backend> load(List<String> specs) {
    Benchmark.requireAtLeast(0.001, limit, "--limit");
    Plugins plugins = Plugins.load(folders);
    List<String> chosen =
        specs.equals(List.of("all"))
            ? plugins.solvers().stream().map(solver -> solver.id()).toList()
            : specs;
    return chosen.stream()
        .map(spec -> new Backend(spec, plugins.solver(spec), seconds(limit)))
        .toList();
  }

  static Duration seconds(double seconds) {
    return Duration.ofMillis(Math.round(1e3 * seconds));
  }

  /** Warns of solves that ignored the limit, since they take the processor from later ones. */
  static void warnOfAbandoned(List<Backend> backends, PrintWriter out) {
    for (Backend backend : backends) {
      if (backend.abandoned() > 0) {
        out.printf(
            "warning: %d solves of %s would not stop, and may have slowed the rest%n",
            backend.abandoned(), backend.name());
      }
    }
  }
}
