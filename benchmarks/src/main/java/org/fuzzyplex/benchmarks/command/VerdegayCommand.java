package org.fuzzyplex.benchmarks.command;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fuzzyplex.Fuzzyplex;
import org.fuzzyplex.Settings;
import org.fuzzyplex.benchmarks.measure.Backend;
import org.fuzzyplex.benchmarks.measure.Run;
import org.fuzzyplex.benchmarks.measure.Timed;
import org.fuzzyplex.benchmarks.output.Table;
import org.fuzzyplex.benchmarks.problem.Expected;
import org.fuzzyplex.benchmarks.problem.FuzzyModels;
import org.fuzzyplex.benchmarks.problem.RankedProgram;
import org.fuzzyplex.benchmarks.problem.RightSides;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.model.Tolerance;
import org.fuzzyplex.model.Uncertainty;
import org.fuzzyplex.result.Result;
import org.fuzzyplex.solver.LinearProgram;
import org.fuzzyplex.solver.Status;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/**
 * Sets a whole run of {@code verdegay}, with its ranking, checks and fuzzy results, against bare
 * solves from scratch of the same crisp programs.
 */
@Command(name = "verdegay", description = "Times verdegay over levels against cold solves.")
public final class VerdegayCommand extends Benchmark {
  @Mixin private BackendOptions backendOptions = new BackendOptions();

  @Option(names = "--rows", paramLabel = "N", description = "The count of rows.")
  private int rows = 500;

  @Option(names = "--columns", paramLabel = "N", description = "The count of variables.")
  private int columns = 1000;

  @Option(names = "--density", paramLabel = "SHARE", description = "The share of non-zeros.")
  private double density = 0.05;

  @Option(names = "--levels", paramLabel = "N", description = "Evenly spaced from 0 to 1.")
  private int levels = 21;

  @Option(names = "--percent", paramLabel = "P", description = "Every row's tolerance.")
  private double percent = 20;

  @Option(names = "--solver", paramLabel = "ID", description = "The backend for verdegay.")
  private String solver = "simplex";

  @Option(names = "--cold", paramLabel = "ID", description = "The backend that starts anew.")
  private String coldSolver = "highs";

  @Option(names = "--repeats", paramLabel = "N", description = "The best of this many counts.")
  private int repeats = 3;

  @Option(names = "--warm-up", paramLabel = "RUNS", description = "Untimed runs of verdegay.")
  private int warmUp = 5;

  @Override
  boolean run(PrintWriter out) throws IOException, InterruptedException {
    requireAtLeast(1, Math.min(rows, columns), "--rows and --columns");
    requireAtLeast(2, levels, "--levels");
    requireAtLeast(1, repeats, "--repeats");
    Backend cold = backendOptions.load(List.of(coldSolver)).get(0);
    FuzzyModel model =
        Uncertainty.tolerance(
            FuzzyModels.production(rows, columns, density, 1), Tolerance.percent(percent));
    Timed<Result> verdegay = verdegay(model);
    List<Result> found = verdegay.result().levels();

    LinearProgram ranked = RankedProgram.of(model);
    double coldMillis = 0;
    int agreed = 0;
    for (int index = 0; index < levels; index++) {
      LinearProgram program = RightSides.LOOSEN.changed(ranked, (1 - level(index)) * percent / 100);
      Run run = cold.bestOf(repeats, program);
      coldMillis += run.millis();
      agreed += index < found.size() && agree(found.get(index), run) ? 1 : 0;
    }
    out.printf(
        "%d by %d with %d entries; %d levels; best of %d%n",
        rows, columns, ranked.matrix().entryCount(), levels, repeats);
    Table table = Table.printed(out, List.of("run", "total ms", "solver ms", "ratio"));
    double inBackend = verdegay.result().solveTime().toNanos() / 1e6;
    table.add(
        List.of(
            "verdegay on " + solver, verdegay.millis(), inBackend, verdegay.millis() / coldMillis));
    table.add(List.of("cold " + coldSolver, coldMillis, coldMillis, 1.0));
    table.save(result("verdegay.csv"));
    out.printf("The optima agree at %d of %d levels.%n", agreed, levels);
    return agreed == levels;
  }

  private Timed<Result> verdegay(FuzzyModel model) {
    String list =
        IntStream.range(0, levels)
            .mapToObj(index -> Double.toString(level(index)))
            .collect(Collectors.joining(","));
    Settings settings =
        Settings.defaults()
            .withMethod("verdegay:levels=" + list)
            .withSolver(backendOptions.load(List.of(solver)).get(0).solver());
    Fuzzyplex fuzzyplex = Fuzzyplex.create();
    for (int run = 0; run < warmUp; run++) {
      fuzzyplex.solve(model, settings);
    }
    return Timed.bestOf(repeats, () -> fuzzyplex.solve(model, settings));
  }

  private double level(int index) {
    return index / (levels - 1.0);
  }

  private static boolean agree(Result level, Run run) {
    return level.status() == Status.OPTIMAL
        && new Expected(Status.OPTIMAL, level.objective().value()).isMetBy(run.answer());
  }
}
