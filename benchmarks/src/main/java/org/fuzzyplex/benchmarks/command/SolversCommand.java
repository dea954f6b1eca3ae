package org.fuzzyplex.benchmarks.command;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import org.fuzzyplex.benchmarks.measure.Backend;
import org.fuzzyplex.benchmarks.measure.Race;
import org.fuzzyplex.benchmarks.measure.Standings;
import org.fuzzyplex.benchmarks.output.RaceReport;
import org.fuzzyplex.benchmarks.problem.Disguise;
import org.fuzzyplex.benchmarks.problem.Problem;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Races backends over a set of problems. A backend's misses are results, not errors. */
@Command(name = "solvers", description = "Times backends from scratch, and checks every answer.")
public final class SolversCommand extends Benchmark {
  @Mixin private ProblemOptions problemOptions = new ProblemOptions();
  @Mixin private BackendOptions backendOptions = new BackendOptions();

  @Option(names = "--solver", split = ",", paramLabel = "ID", description = "Backends, or all.")
  private List<String> solvers = List.of("simplex", "highs");

  @Option(
      names = "--baseline",
      paramLabel = "ID",
      description = "What ratios refer to; the first backend if this one does not run.")
  private String baseline = "highs";

  @Option(names = "--repeats", paramLabel = "N", description = "The best of this many counts.")
  private int repeats = 3;

  @Option(names = "--warm-up", paramLabel = "SECONDS", description = "Untimed, for each backend.")
  private double warmUp = 10;

  @Option(names = "--shuffle", description = "Put rows and columns in a random order.")
  private boolean shuffle;

  @Option(names = "--rescale", description = "Scale rows and columns by 0.01 to 100.")
  private boolean rescale;

  @Option(names = "--seed", paramLabel = "N", description = "For shuffling and rescaling.")
  private long seed = 1;

  @Override
  boolean run(PrintWriter out) throws IOException, InterruptedException {
    requireAtLeast(1, repeats, "--repeats");
    List<Backend> backends = backendOptions.load(solvers);
    Disguise disguise = new Disguise(shuffle, rescale, seed);
    List<Problem> problems = problemOptions.load().stream().map(disguise::apply).toList();
    for (Backend backend : backends) {
      backend.warmUp(
          problems.stream().map(Problem::program).toList(), BackendOptions.seconds(warmUp));
    }
    out.printf("Milliseconds, best of %d; problems %s%n", repeats, disguise);
    List<String> names = backends.stream().map(Backend::name).toList();
    RaceReport report = new RaceReport(names, out);
    List<Race> races = new ArrayList<>();
    for (Problem problem : problems) {
      Race race = Race.run(problem, backends, repeats);
      report.add(race);
      races.add(race);
    }
    Standings standings = new Standings(races);
    report.explainMisses();
    report.summarise(standings, Math.max(0, names.indexOf(baseline)));
    BackendOptions.warnOfAbandoned(backends, out);
    report.save(result("solvers.csv"));
    Files.writeString(result("solvers.svg"), report.chart(standings));
    out.printf("%nSaved %s and solvers.svg%n", result("solvers.csv"));
    return true;
  }
}
