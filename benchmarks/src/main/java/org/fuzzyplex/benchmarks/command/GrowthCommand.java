package org.fuzzyplex.benchmarks.command;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.fuzzyplex.benchmarks.measure.Backend;
import org.fuzzyplex.benchmarks.measure.Race;
import org.fuzzyplex.benchmarks.measure.Standings;
import org.fuzzyplex.benchmarks.output.RaceReport;
import org.fuzzyplex.benchmarks.output.Table;
import org.fuzzyplex.benchmarks.problem.Family;
import org.fuzzyplex.solver.LinearProgram;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Solves each generated family at growing sizes, and fits a power law to the times. */
@Command(name = "growth", description = "Shows how the time of a solve grows with its size.")
public final class GrowthCommand extends Benchmark {
  @Mixin private BackendOptions backendOptions = new BackendOptions();

  @Option(names = "--solver", split = ",", paramLabel = "ID", description = "Backends, or all.")
  private List<String> solvers = List.of("simplex", "highs");

  @Option(names = "--family", split = ",", paramLabel = "NAME", description = "What to generate.")
  private List<Family> families = List.of(Family.values());

  @Option(names = "--rows", split = ",", paramLabel = "N", description = "The sizes.")
  private List<Integer> sizes = List.of(125, 250, 500, 1000, 2000);

  @Option(names = "--repeats", paramLabel = "N", description = "The best of this many counts.")
  private int repeats = 3;

  @Option(names = "--warm-up", paramLabel = "SECONDS", description = "Untimed, for each backend.")
  private double warmUp = 5;

  @Override
  boolean run(PrintWriter out) throws IOException, InterruptedException {
    requireAtLeast(1, repeats, "--repeats");
    List<Backend> backends = backendOptions.load(solvers);
    List<LinearProgram> small = families.stream().map(kind -> kind.problem(200).program()).toList();
    for (Backend backend : backends) {
      backend.warmUp(small, BackendOptions.seconds(warmUp));
    }
    out.printf("Milliseconds, best of %d%n", repeats);
    List<String> names = backends.stream().map(Backend::name).toList();
    RaceReport report = new RaceReport(names, out);
    Map<Family, Standings> byFamily = new LinkedHashMap<>();
    for (Family family : families) {
      List<Race> races = new ArrayList<>();
      for (int size : sizes) {
        Race race = Race.run(family.problem(size), backends, repeats);
        report.add(race);
        races.add(race);
      }
      byFamily.put(family, new Standings(races));
    }
    report.explainMisses();
    out.println("The power of the entries that the time grows with; 1 is linear");
    Table powers = Table.printed(out, Table.row("family", names));
    byFamily.forEach(
        (family, standings) ->
            powers.add(
                Table.<Object>row(
                    family,
                    IntStream.range(0, names.size()).mapToObj(standings::growthPower).toList())));
    BackendOptions.warnOfAbandoned(backends, out);
    report.save(result("growth.csv"));
    return true;
  }
}
