package org.fuzzyplex.cli;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.fuzzyplex.Fuzzyplex;
import org.fuzzyplex.cli.command.Syntax;
import org.fuzzyplex.compare.Comparer;
import org.fuzzyplex.compare.Contender;
import org.fuzzyplex.compare.Specs;
import org.fuzzyplex.plugin.Description;
import org.fuzzyplex.tables.PlanFiles;

/** What {@code compare} varies, and how it simulates. */
final class CompareOptions {
  private static final int MOST_JOBS = 1024;
  private static final int MOST_DRAWS = 1_000_000;

  private final Supplier<List<String>> methods;
  private final Supplier<List<String>> compromises;
  private final Supplier<List<String>> rankings;
  private final Supplier<Boolean> everyRanking;
  private final Supplier<List<String>> solvers;
  private final Supplier<List<Path>> plans;
  private final SearchOptions search;
  private final Supplier<Optional<Integer>> jobs;
  private final Supplier<Optional<Integer>> draws;
  private final Supplier<Optional<Long>> seed;

  CompareOptions(Syntax syntax) {
    methods =
        syntax.repeatable("--method", "M", String.class, "A method to try, as id:option=value.");
    compromises =
        syntax.repeatable(
            "--compromise", "C", String.class, "A compromise between the objectives to try.");
    rankings = syntax.repeatable("--ranking", "R", String.class, "A ranking to try.");
    everyRanking =
        syntax.flag(
            "--every-ranking",
            "Try every ranking that applies. With nothing else to try, this is implied.");
    solvers = syntax.repeatable("--solver", "S", String.class, "A backend to try.");
    plans =
        syntax.repeatable(
            "--plan", "FILE", Path.class, "A plan of your own to set beside the others.");
    search = new SearchOptions(syntax);
    jobs =
        syntax.count("--jobs", 1, MOST_JOBS, "How many runs go at once. By default one per core.");
    draws =
        syntax.count(
            "--draws",
            0,
            MOST_DRAWS,
            "Draws to simulate; 0 for none. By default 10000, or fewer if large.");
    seed = syntax.option("--seed", "N", Long.class, "The simulation's seed. By default 1.");
  }

  long seed() {
    return seed.get().orElse(1L);
  }

  /** Returns these options as the contenders had them, with every default filled in. */
  Map<String, Object> withDefaults(Fuzzyplex fuzzyplex, List<Contender> contenders) {
    Map<String, Object> options = new LinkedHashMap<>();
    options.put("method", used(contenders, Contender::method, fuzzyplex.methods()));
    options.put("compromise", used(contenders, Contender::compromise, fuzzyplex.compromises()));
    options.put("ranking", used(contenders, Contender::ranking, fuzzyplex.plugins().rankings()));
    options.put("solver", used(contenders, Contender::solver, fuzzyplex.plugins().solvers()));
    options.put("gap", search.gap());
    options.put("jobs", jobs.get().orElse(Runtime.getRuntime().availableProcessors()));
    options.put(
        "draws", draws.get().<Object>map(count -> count).orElse("10000, or fewer if large"));
    options.put("seed", seed());
    return options;
  }

  private static List<String> used(
      List<Contender> contenders,
      Function<Contender, Optional<String>> part,
      List<Description> known) {
    return contenders.stream()
        .flatMap(contender -> part.apply(contender).stream())
        .map(spec -> Specs.withDefaults(spec, known))
        .distinct()
        .toList();
  }

  Comparer comparer(Fuzzyplex fuzzyplex) {
    Comparer comparer =
        Comparer.using(fuzzyplex)
            .withMethods(methods.get().toArray(String[]::new))
            .withCompromises(compromises.get().toArray(String[]::new))
            .withRankings(rankings.get().toArray(String[]::new))
            .withSolvers(solvers.get().toArray(String[]::new))
            .withGap(search.gap());
    comparer = search.constraintRanking.get().map(comparer::withConstraintRanking).orElse(comparer);
    comparer = search.timeLimit.get().map(comparer::withTimeLimit).orElse(comparer);
    for (Path plan : plans.get()) {
      comparer = comparer.withPlan(PlanFiles.read(plan));
    }
    for (SearchOptions.Entry weight : search.weights()) {
      comparer = comparer.withWeight(weight.name(), weight.numbers()[0]);
    }
    for (SearchOptions.Entry goal : search.goals()) {
      comparer = comparer.withGoal(goal.name(), goal.numbers()[0], goal.numbers()[1]);
    }
    comparer = jobs.get().map(comparer::withJobs).orElse(comparer);
    comparer = draws.get().map(comparer::withDraws).orElse(comparer);
    comparer = comparer.withSeed(seed());
    return everyRanking.get() ? comparer.withEveryRanking() : comparer;
  }
}
