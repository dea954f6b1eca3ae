package org.fuzzyplex.cli;

import org.fuzzyplex.Fuzzyplex;
import org.fuzzyplex.cli.command.Values;
import org.fuzzyplex.compare.Comparer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What {@code compare} varies, and how it simulates. */
final class CompareOptions {
  private static final int MOST_JOBS = 1024;
  private static final int MOST_DRAWS = 1_000_000;

  @Option(
      names = "--method",
      paramLabel = "M",
      description = "A method to try, as id:option=value.")
  private String[] methods = {};

  @Option(
      names = "--compromise",
      paramLabel = "C",
      description = "A compromise between the objectives to try.")
  private String[] compromises = {};

  @Option(names = "--ranking", paramLabel = "R", description = "A ranking to try.")
  private String[] rankings = {};

  @Option(
      names = "--every-ranking",
      description = "Try every ranking that applies. With nothing else to try, this is implied.")
  private boolean everyRanking;

  @Option(names = "--solver", paramLabel = "S", description = "A backend to try.")
  private String[] solvers = {};

  @Mixin private final SearchOptions search = new SearchOptions();

  @Option(
      names = "--jobs",
      paramLabel = "N",
      description = "How many runs go at once. By default one per core.")
  private @Nullable Integer jobs;

  @Option(
      names = "--draws",
      paramLabel = "N",
      description = "Draws to simulate; 0 for none. By default 10000, or fewer if large.")
  private @Nullable Integer draws;

  @Option(names = "--seed", paramLabel = "N", description = "The simulation's seed. By default 1.")
  private @Nullable Long seed;

  Comparer comparer(Fuzzyplex fuzzyplex) {
    Comparer comparer =
        Comparer.using(fuzzyplex)
            .withMethods(methods)
            .withCompromises(compromises)
            .withRankings(rankings)
            .withSolvers(solvers)
            .withGap(search.gap());
    if (search.constraintRanking != null) {
      comparer = comparer.withConstraintRanking(search.constraintRanking);
    }
    if (search.timeLimit != null) {
      comparer = comparer.withTimeLimit(search.timeLimit);
    }
    for (SearchOptions.Entry weight : search.weights()) {
      comparer = comparer.withWeight(weight.name(), weight.numbers()[0]);
    }
    for (SearchOptions.Entry goal : search.goals()) {
      comparer = comparer.withGoal(goal.name(), goal.numbers()[0], goal.numbers()[1]);
    }
    if (jobs != null) {
      comparer = comparer.withJobs(Values.within("--jobs", jobs, 1, MOST_JOBS));
    }
    if (draws != null) {
      comparer = comparer.withDraws(Values.within("--draws", draws, 0, MOST_DRAWS));
    }
    comparer = everyRanking ? comparer.withEveryRanking() : comparer;
    return seed == null ? comparer : comparer.withSeed(seed);
  }
}
