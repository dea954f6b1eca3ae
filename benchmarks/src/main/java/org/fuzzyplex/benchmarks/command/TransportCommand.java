package org.fuzzyplex.benchmarks.command;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import org.fuzzyplex.benchmarks.measure.Processes;
import org.fuzzyplex.benchmarks.output.Table;
import org.fuzzyplex.benchmarks.problem.Expected;
import org.fuzzyplex.benchmarks.problem.FuzzyModels;
import org.fuzzyplex.format.ModelFiles;
import org.fuzzyplex.solver.Status;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Times the command line on a large model, in a bounded heap, with each backend. */
@Command(name = "transport", description = "Times a large fuzzy model from .flp to JSON.")
public final class TransportCommand extends Benchmark {
  private record Outcome(double millis, double readMillis, double solveMillis, double objective) {}

  @Mixin private Launcher launcher = new Launcher();

  @Option(names = "--side", paramLabel = "N", description = "The count of sources, and of sinks.")
  private int side = 700;

  @Option(names = "--heap", paramLabel = "SIZE", description = "The value for -Xmx.")
  private String heap = "1g";

  @Option(
      names = "--solver",
      split = ",",
      paramLabel = "ID",
      description = "Backends. Ratios refer to the last.")
  private List<String> solvers = List.of("simplex", "highs");

  @Option(names = "--repeats", paramLabel = "N", description = "The best of this many counts.")
  private int repeats = 3;

  @Override
  boolean run(PrintWriter out) throws IOException, InterruptedException {
    requireAtLeast(1, repeats, "--repeats");
    requireAtLeast(1, side, "--side");
    Path model = result("transport.flp");
    ModelFiles.write(FuzzyModels.transport(side), model);
    launcher.prepare(result("transport.json"));
    out.printf(
        "%d variables in %d kB, with -Xmx%s; milliseconds, best of %d%n",
        side * side, Files.size(model) / 1000, heap, repeats);
    Map<String, Outcome> best = new LinkedHashMap<>();
    BinaryOperator<Outcome> quicker =
        BinaryOperator.minBy(Comparator.comparingDouble(Outcome::millis));
    for (int round = 0; round < repeats; round++) {
      for (String solver : solvers) {
        best.merge(solver, solve(model, solver), quicker);
      }
    }
    Outcome last = List.copyOf(best.values()).get(best.size() - 1);
    Table table =
        Table.printed(out, List.of("solver", "command", "reading", "solving", "ratio", "optimum"));
    best.forEach(
        (solver, run) ->
            table.add(
                List.of(
                    solver,
                    run.millis,
                    run.readMillis,
                    run.solveMillis,
                    run.millis / last.millis,
                    run.objective)));
    table.save(result("transport.csv"));
    Expected optimum = new Expected(Status.OPTIMAL, last.objective);
    boolean agreed = best.values().stream().allMatch(run -> optimum.isNear(run.objective));
    out.println(agreed ? "The optima agree." : "The optima DIFFER.");
    return agreed;
  }

  private Outcome solve(Path model, String solver) throws IOException, InterruptedException {
    Path json = result("transport.json");
    List<String> command =
        launcher.command("solve", model.toString(), "--solver", solver, "--format", "json");
    double millis = Processes.time(command, "-Xmx" + heap, json);
    JsonNode result = new ObjectMapper().readTree(json.toFile());
    if (result.path("variables").size() != side * side) {
      throw new IOException(json + " does not list every variable");
    }
    return new Outcome(
        millis,
        result.at("/timings/readMillis").asDouble(Double.NaN),
        result.at("/timings/solveMillis").asDouble(Double.NaN),
        result.at("/objective/value").asDouble(Double.NaN));
  }
}
