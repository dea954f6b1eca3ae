package org.fuzzyplex.benchmarks.command;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import org.fuzzyplex.Fuzzyplex;
import org.fuzzyplex.benchmarks.measure.Timed;
import org.fuzzyplex.benchmarks.output.Table;
import org.fuzzyplex.benchmarks.problem.Problems;
import org.fuzzyplex.format.ModelFiles;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.result.Result;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Sets the search for a conflict against the proof that there is no plan. */
@Command(
    name = "conflicts",
    description =
        "Finds a conflict in each infeasible model. Exits with 1 unless each is irreducible, and"
            + " takes at most 20 times its proof, or 2 s.")
public final class ConflictsCommand extends Benchmark {
  private static final double TIMES_THE_PROOF = 20;
  private static final double LEAST_MILLIS = 2000;

  @Parameters(paramLabel = "FOLDER", description = "Infeasible models.")
  private Path folder = Path.of("");

  @Override
  boolean run(PrintWriter out) throws IOException {
    Fuzzyplex fuzzyplex = Fuzzyplex.create();
    Table table =
        Table.printed(out, List.of("problem", "rows", "bounds", "proof ms", "rest ms", "met"));
    boolean allMet = true;
    for (Path file : Problems.files(folder)) {
      FuzzyModel model = ModelFiles.read(file);
      Timed<Result> run = Timed.bestOf(1, () -> fuzzyplex.solve(model));
      Result result = run.result();
      double proof = result.solveTime().toNanos() / 1e6;
      double rest = run.millis() - proof;
      boolean met =
          result.isConflictIrreducible() && rest <= Math.max(LEAST_MILLIS, TIMES_THE_PROOF * proof);
      table.add(
          List.of(
              Problems.nameOf(file),
              result.conflict().size(),
              result.conflictBounds().size(),
              proof,
              rest,
              met ? "yes" : "no"));
      allMet &= met;
    }
    table.save(result("conflicts.csv"));
    return allMet;
  }
}
