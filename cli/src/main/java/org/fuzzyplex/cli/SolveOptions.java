package org.fuzzyplex.cli;

import java.util.Optional;
import java.util.function.Supplier;
import org.fuzzyplex.Settings;
import org.fuzzyplex.cli.command.Syntax;

/** The choice of method, rankings and solver, which {@code solve} and {@code export} share. */
final class SolveOptions {
  private final Supplier<Optional<String>> method;
  private final Supplier<Optional<String>> compromise;
  private final Supplier<Optional<String>> ranking;
  private final Supplier<Optional<String>> solver;
  private final SearchOptions search;

  SolveOptions(Syntax syntax) {
    method =
        syntax.option(
            "--method",
            "M",
            String.class,
            "The method, as id:option=value:... By default the one that suits the model. See"
                + " 'fuzzyplex list methods'.");
    compromise =
        syntax.option(
            "--compromise",
            "C",
            String.class,
            "How several objectives are reconciled; priority by default. See 'fuzzyplex list"
                + " compromises'.");
    ranking = syntax.option("--ranking", "R", String.class, "The ranking; yager by default.");
    solver =
        syntax.option(
            "--solver",
            "S",
            String.class,
            "The backend. By default simplex, which hands a hard integer program on to scip.");
    search = new SearchOptions(syntax);
  }

  /** Returns whether a choice was made that shapes the crisp program. */
  boolean choosesRewrite() {
    return method.get().isPresent()
        || compromise.get().isPresent()
        || ranking.get().isPresent()
        || search.constraintRanking.get().isPresent();
  }

  Settings settings() {
    Settings settings = Settings.defaults().withGap(search.gap());
    settings = method.get().map(settings::withMethod).orElse(settings);
    settings = compromise.get().map(settings::withCompromise).orElse(settings);
    settings = ranking.get().map(settings::withRanking).orElse(settings);
    settings = search.constraintRanking.get().map(settings::withConstraintRanking).orElse(settings);
    settings = solver.get().map(settings::withSolver).orElse(settings);
    for (SearchOptions.Entry weight : search.weights()) {
      settings = settings.withWeight(weight.name(), weight.numbers()[0]);
    }
    for (SearchOptions.Entry goal : search.goals()) {
      settings = settings.withGoal(goal.name(), goal.numbers()[0], goal.numbers()[1]);
    }
    return search.timeLimit.get().map(settings::withTimeLimit).orElse(settings);
  }
}
