package org.fuzzyplex.benchmarks.command;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import org.fuzzyplex.benchmarks.measure.Backend;
import org.fuzzyplex.benchmarks.measure.Race;
import org.fuzzyplex.benchmarks.measure.Score;
import org.fuzzyplex.benchmarks.problem.Disguise;
import org.fuzzyplex.benchmarks.problem.Expected;
import org.fuzzyplex.benchmarks.problem.Problem;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Requires right answers of one backend, however the problems are ordered and scaled. */
@Command(
    name = "verify",
    description =
        "Solves each problem as given, shuffled, rescaled and both. Exits with 1 unless every"
            + " answer is right and carries its proof.")
public final class VerifyCommand extends Benchmark {
  @Mixin private ProblemOptions problemOptions = new ProblemOptions();
  @Mixin private BackendOptions backendOptions = new BackendOptions();

  @Option(names = "--solver", paramLabel = "ID", description = "The backend.")
  private String solver = "simplex";

  @Option(
      names = "--seeds",
      paramLabel = "N",
      description = "How often to shuffle and rescale; 0 solves the problems only as given.")
  private int seeds = 1;

  @Option(names = "--unproved", description = "Accept right answers that carry no proof.")
  private boolean unproved;

  @Override
  boolean run(PrintWriter out) throws IOException, InterruptedException {
    List<Backend> backend = backendOptions.load(List.of(solver)).subList(0, 1);
    List<Problem> problems = new ArrayList<>(problemOptions.load());
    boolean allRight = true;
    for (Disguise disguise : disguises()) {
      String label = disguise + (disguise.seed() == 0 ? "" : ", seed " + disguise.seed());
      int right = 0;
      for (int index = 0; index < problems.size(); index++) {
        Problem problem = problems.get(index);
        Score score = Race.run(disguise.apply(problem), backend, 1).scores().get(0);
        Expected found = Expected.of(score.run().answer());
        if (score.isRight() && (unproved || score.run().hasProof())) {
          right++;
          if (problem.expected() == null) {
            problems.set(index, new Problem(problem.name(), problem.program(), found));
          }
        } else {
          String fault = score.isRight() ? found + ", but without proof" : score.explanation();
          out.printf("  %s, %s: %s%n", problem.name(), label, fault);
        }
      }
      out.printf("%d of %d right, %s%n", right, problems.size(), label);
      allRight &= right == problems.size();
    }
    return allRight;
  }

  private List<Disguise> disguises() {
    List<Disguise> disguises = new ArrayList<>();
    disguises.add(new Disguise(/* shuffle= */ false, /* rescale= */ false, 0));
    for (int seed = 1; seed <= seeds; seed++) {
      disguises.add(new Disguise(/* shuffle= */ true, /* rescale= */ false, seed));
      disguises.add(new Disguise(/* shuffle= */ false, /* rescale= */ true, seed));
      disguises.add(new Disguise(/* shuffle= */ true, /* rescale= */ true, seed));
    }
    return disguises;
  }
}
