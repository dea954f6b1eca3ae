package org.fuzzyplex.cli;

import org.fuzzyplex.Settings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The choice of method, rankings and solver, which {@code solve} and {@code export} share. */
final class SolveOptions {
  @Option(
      names = "--method",
      paramLabel = "M",
      description =
          "The method, as id:option=value:... By default the one that suits the model. See"
              + " 'fuzzyplex list methods'.")
  private @Nullable String method;

  @Option(
      names = "--compromise",
      paramLabel = "C",
      description =
          "How several objectives are reconciled; priority by default. See 'fuzzyplex list"
              + " compromises'.")
  private @Nullable String compromise;

  @Option(names = "--ranking", paramLabel = "R", description = "The ranking; yager by default.")
  private @Nullable String ranking;

  @Option(
      names = "--solver",
      paramLabel = "S",
      description =
          "The backend. By default simplex, which hands a hard integer program on to scip.")
  private @Nullable String solver;

  @Mixin private final SearchOptions search = new SearchOptions();

  /** Returns whether a choice was made that shapes the crisp program. */
  boolean choosesRewrite() {
    return method != null
        || compromise != null
        || ranking != null
        || search.constraintRanking != null;
  }

  Settings settings() {
    Settings settings = Settings.defaults().withGap(search.gap());
    settings = method == null ? settings : settings.withMethod(method);
    settings = compromise == null ? settings : settings.withCompromise(compromise);
    settings = ranking == null ? settings : settings.withRanking(ranking);
    settings = solver == null ? settings : settings.withSolver(solver);
    if (search.constraintRanking != null) {
      settings = settings.withConstraintRanking(search.constraintRanking);
    }
    for (SearchOptions.Entry weight : search.weights()) {
      settings = settings.withWeight(weight.name(), weight.numbers()[0]);
    }
    for (SearchOptions.Entry goal : search.goals()) {
      settings = settings.withGoal(goal.name(), goal.numbers()[0], goal.numbers()[1]);
    }
    return search.timeLimit == null ? settings : settings.withTimeLimit(search.timeLimit);
  }
}
