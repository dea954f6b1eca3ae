package org.fuzzyplex.benchmarks.command;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import org.fuzzyplex.benchmarks.measure.Backend;
import org.fuzzyplex.benchmarks.measure.Race;
import org.fuzzyplex.benchmarks.measure.Score;
import org.fuzzyplex.benchmarks.measure.Standings;
import org.fuzzyplex.benchmarks.measure.Sweep;
import org.fuzzyplex.benchmarks.output.Table;
import org.fuzzyplex.benchmarks.problem.Problem;
import org.fuzzyplex.benchmarks.problem.RightSides;
import org.fuzzyplex.solver.LinearProgram;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Measures what warm starts save when the right sides change step by step. */
@Command(name = "sweep", description = "Times warm re-solves against cold solves, level by level.")
public final class SweepCommand extends Benchmark {
  @Mixin private ProblemOptions problemOptions = new ProblemOptions();
  @Mixin private BackendOptions backendOptions = new BackendOptions();

  @Option(names = "--solver", paramLabel = "ID", description = "The backend that re-solves.")
  private String solver = "simplex";

  @Option(names = "--cold", split = ",", paramLabel = "ID", description = "Those that start anew.")
  private List<String> coldSolvers = List.of("highs");

  @Option(names = "--levels", paramLabel = "N", description = "The solves in each sweep.")
  private int levels = 21;

  @Option(names = "--percent", paramLabel = "P", description = "The change at the last level.")
  private double percent = 20;

  @Option(names = "--change", paramLabel = "HOW", description = "One of ${COMPLETION-CANDIDATES}.")
  private RightSides change = RightSides.LOOSEN;

  @Option(names = "--warm-up", paramLabel = "SECONDS", description = "Untimed, for each backend.")
  private double warmUp = 10;

  @Override
  boolean run(PrintWriter out) throws IOException, InterruptedException {
    requireAtLeast(2, levels, "--levels");
    Backend warm = backendOptions.load(List.of(solver)).get(0);
    List<Backend> cold = backendOptions.load(coldSolvers);
    List<Backend> all = new ArrayList<>(List.of(warm));
    all.addAll(cold);
    List<Problem> problems = changeable(problemOptions.load(), out);
    warmUp(problems, warm, cold);

    out.printf("Milliseconds for %d levels of a %s%% change%n", levels, Table.rounded(percent));
    List<String> header = new ArrayList<>(List.of("problem", "optimal", "later iterations"));
    header.add("warm " + warm.name());
    cold.forEach(backend -> header.addAll(List.of("cold " + backend.name(), "speed-up")));
    Table table = Table.printed(out, header);
    List<Sweep> sweeps = new ArrayList<>();
    for (Problem problem : problems) {
      Sweep sweep = Sweep.run(problem.name(), chain(problem), warm, cold);
      sweeps.add(sweep);
      table.add(total(problem.name(), List.of(sweep), cold.size()));
    }
    out.println();
    table.add(total("sum of all", sweeps, cold.size()));
    table.add(total("sum of the hard", hard(sweeps), cold.size()));
    out.printf(
        "Hard problems take %s more than %.0f ms at the first level.%n",
        cold.get(0).name(), Standings.HARD_MILLIS);
    BackendOptions.warnOfAbandoned(all, out);
    table.save(result("sweep.csv"));
    return reportMisses(sweeps, all, out);
  }

  /** Re-solving an unchanged program would be an easy win. */
  private static List<Problem> changeable(List<Problem> problems, PrintWriter out) {
    List<Problem> kept = new ArrayList<>();
    for (Problem problem : problems) {
      if (RightSides.canChange(problem.program())) {
        kept.add(problem);
      } else {
        out.println("Left out, since every right side is zero: " + problem.name());
      }
    }
    return kept;
  }

  private List<LinearProgram> chain(Problem problem) {
    return change.levels(problem.program(), levels, percent / 100);
  }

  private void warmUp(List<Problem> problems, Backend warm, List<Backend> cold)
      throws InterruptedException {
    List<LinearProgram> programs = problems.stream().map(Problem::program).toList();
    for (Backend backend : cold) {
      backend.warmUp(programs, BackendOptions.seconds(warmUp));
    }
    warm.warmUp(programs, BackendOptions.seconds(warmUp / 2));
    long end = System.nanoTime() + BackendOptions.seconds(warmUp / 2).toNanos();
    for (int next = 0; next < problems.size() && System.nanoTime() - end < 0; next++) {
      Sweep.warmRuns(chain(problems.get(next)), warm);
    }
  }

  private static List<Sweep> hard(List<Sweep> sweeps) {
    return sweeps.stream()
        .filter(sweep -> sweep.levels().get(0).millis(1) > Standings.HARD_MILLIS)
        .toList();
  }

  private static List<Object> total(String name, List<Sweep> sweeps, int coldCount) {
    double warm = sweeps.stream().mapToDouble(Sweep::warmMillis).sum();
    List<Object> row = new ArrayList<>(List.of(name));
    row.add(sweeps.stream().mapToLong(Sweep::optimalCount).sum());
    row.add(sweeps.stream().mapToLong(Sweep::laterIterations).sum());
    row.add(warm);
    for (int backend = 0; backend < coldCount; backend++) {
      double cold = 0;
      for (Sweep sweep : sweeps) {
        cold += sweep.coldMillis(backend);
      }
      row.addAll(List.of(cold, cold / warm));
    }
    return row;
  }

  /** Returns whether every warm answer was right. */
  private static boolean reportMisses(List<Sweep> sweeps, List<Backend> backends, PrintWriter out) {
    boolean warmRight = true;
    for (Race race : sweeps.stream().flatMap(sweep -> sweep.levels().stream()).toList()) {
      warmRight &= race.scores().get(0).isRight();
      for (int backend = 0; backend < backends.size(); backend++) {
        Score score = race.scores().get(backend);
        if (!score.isRight()) {
          String who = (backend == 0 ? "warm " : "cold ") + backends.get(backend).name();
          out.printf("%s, %s: %s%n", race.problem().name(), who, score.explanation());
        }
      }
    }
    return warmRight;
  }
}
