package org.fuzzyplex.benchmarks.command;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.fuzzyplex.Fuzzyplex;
import org.fuzzyplex.Settings;
import org.fuzzyplex.benchmarks.exact.Enumeration;
import org.fuzzyplex.benchmarks.exact.Kind;
import org.fuzzyplex.benchmarks.exact.Verdict;
import org.fuzzyplex.benchmarks.exact.Verdict.Grade;
import org.fuzzyplex.benchmarks.output.Table;
import org.fuzzyplex.format.ModelFiles;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.solver.planted.DecimalProgram;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Holds integer answers to exact arithmetic, from the text of a model to its result. */
@Command(
    name = "enumeration",
    description =
        "Solves small integer programs in exact decimals, and compares each result"
            + " with enumeration over an exact simplex. Exits with 1 if any is wrong, or if more"
            + " than 0.1%% fail.")
public final class EnumerationCommand extends Benchmark {
  private static final double MOST_FAILED = 0.001;
  private static final int NEWS_EVERY = 5000;

  @Option(names = "--solver", split = ",", paramLabel = "ID", description = "The backends.")
  private List<String> solvers = List.of("simplex", "scip", "highs");

  @Option(names = "--count", paramLabel = "N", description = "How many programs to solve.")
  private int count = 20_000;

  @Option(names = "--first", paramLabel = "N", description = "The first one's number: its seed.")
  private int first;

  @Option(names = "--limit", paramLabel = "SECONDS", description = "The limit on each solve.")
  private double limit = 60;

  @Option(names = "--planted", description = "Only the kinds that are built around a known plan.")
  private boolean planted;

  @Override
  boolean run(PrintWriter out) throws IOException {
    requireAtLeast(1, count, "--count");
    requireAtLeast(0, first, "--first");
    Fuzzyplex fuzzyplex = Fuzzyplex.create();
    Map<String, List<Grade>> grades = new LinkedHashMap<>();
    List<Kind> kinds = planted ? Kind.PLANTED : Kind.ALL;
    int infeasible = 0;
    for (int number = first; number < first + count; number++) {
      Kind kind = kinds.get(number % kinds.size());
      DecimalProgram program = kind.program(number);
      OptionalDouble optimum = Enumeration.optimum(program);
      infeasible += optimum.isEmpty() ? 1 : 0;
      FuzzyModel model = ModelFiles.parse(program.text());
      for (String solver : solvers) {
        Settings settings =
            Settings.defaults().withSolver(solver).withTimeLimit(BackendOptions.seconds(limit));
        Verdict verdict = Verdict.of(program, optimum, fuzzyplex.solve(model, settings));
        grades.computeIfAbsent(solver, unused -> new ArrayList<>()).add(verdict.grade());
        if (verdict.grade() != Grade.RIGHT) {
          Files.writeString(result("enumeration-" + number + ".lp"), program.text());
          out.printf(
              "  %s on %d (%s), %s: %s%n", solver, number, kind, verdict.grade(), verdict.cause());
        }
      }
      if ((number + 1 - first) % NEWS_EVERY == 0) {
        out.printf("%d programs done%n", number + 1 - first);
      }
      out.flush();
    }
    out.printf("%d programs, of which %d are infeasible%n", count, infeasible);
    return summarise(out, grades);
  }

  private boolean summarise(PrintWriter out, Map<String, List<Grade>> grades) throws IOException {
    Table table = Table.printed(out, List.of("solver", "right", "corrected", "failed", "wrong"));
    boolean met = true;
    for (Map.Entry<String, List<Grade>> solver : grades.entrySet()) {
      List<Grade> own = solver.getValue();
      List<Integer> counts =
          Arrays.stream(Grade.values()).map(grade -> Collections.frequency(own, grade)).toList();
      table.add(Table.<Object>row(solver.getKey(), counts));
      met &=
          !own.contains(Grade.WRONG)
              && Collections.frequency(own, Grade.FAILED) <= MOST_FAILED * own.size();
    }
    table.save(result("enumeration.csv"));
    return met;
  }
}
