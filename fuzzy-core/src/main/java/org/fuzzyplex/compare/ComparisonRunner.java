package org.fuzzyplex.compare;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.fuzzyplex.Fuzzyplex;
import org.fuzzyplex.Settings;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.model.Variable;
import org.fuzzyplex.plugin.PluginException;
import org.fuzzyplex.ranking.Ranking;

/** Carries out one comparison: checks the choices, makes every run, then weighs the plans. */
final class ComparisonRunner {
  private final Fuzzyplex fuzzyplex;
  private final Settings settings;
  private final RunChoices choices;
  private final Sampling sampling;
  private final int jobs;
  private final Comparer.Listener listener;
  private int ended;

  private record Problem(ModelSource source, FuzzyModel model, List<RunChoice> choices) {}

  /** One contender's runs on the cases of one model, which are the problems from and to there. */
  private record Task(int from, int to, int choice) {}

  /** Prepares a comparison that runs once. */
  ComparisonRunner(Setup setup) {
    fuzzyplex = setup.fuzzyplex;
    settings = setup.settings;
    choices = setup.choices;
    sampling = setup.sampling;
    jobs = setup.jobs;
    listener = setup.listener;
  }

  /** Returns a comparison for each model, in order. */
  List<Comparison> run(List<ModelSource> sources) {
    checkChoices();
    RankingTrials trials = new RankingTrials(fuzzyplex.plugins());
    List<Problem> problems = new ArrayList<>();
    for (ModelSource source : sources) {
      FuzzyModel model = source.reader().get();
      boolean every =
          choices.every()
              || (choices.equals(RunChoices.NONE)
                  && source.changes().isEmpty()
                  && hasFuzzyNumbers(model));
      problems.add(
          new Problem(source, model, choices.combinations(every ? trials.rankings() : List.of())));
    }
    int total = problems.stream().mapToInt(problem -> problem.choices().size()).sum();
    listener.runsEnded(0, total);
    Map<List<Integer>, Attempt> runs = new ConcurrentHashMap<>();
    new Workers(jobs, Optional.empty())
        .map(tasks(problems), task -> solve(task, problems, runs, total));

    Map<List<Integer>, Attempt> ready = Map.copyOf(runs);
    List<Comparison> comparisons = new ArrayList<>();
    for (Problem problem : problems) {
      List<Attempt> own = new ArrayList<>();
      for (RunChoice choice : problem.choices()) {
        own.add(
            ready.getOrDefault(List.of(comparisons.size(), own.size()), Attempt.stopped(choice)));
      }
      comparisons.add(conclude(problem.source(), problem.model(), trials.sift(own)));
    }
    return List.copyOf(comparisons);
  }

  private static List<Task> tasks(List<Problem> problems) {
    List<Task> tasks = new ArrayList<>();
    for (int from = 0, to = 1; from < problems.size(); from = to++) {
      Problem first = problems.get(from);
      while (to < problems.size()
          && problems.get(to).source().name().equals(first.source().name())
          && problems.get(to).choices().size() == first.choices().size()) {
        to++;
      }
      for (int choice = 0; choice < first.choices().size(); choice++) {
        tasks.add(new Task(from, to, choice));
      }
    }
    return tasks;
  }

  /** Files each run under its problem's and its choice's place, as soon as it ends. */
  private Task solve(
      Task task, List<Problem> problems, Map<List<Integer>, Attempt> runs, int total) {
    Settings warm = settings;
    for (int place = task.from();
        place < task.to() && !Thread.currentThread().isInterrupted();
        place++) {
      Problem problem = problems.get(place);
      Attempt run =
          Attempt.make(fuzzyplex, problem.model(), problem.choices().get(task.choice()), warm);
      runs.put(List.of(place, task.choice()), run);
      count(total);
      warm = run.result().map(settings::withStart).orElse(warm);
    }
    return task;
  }

  /** Refuses a mistyped choice now, rather than in every run of a long comparison. */
  void checkChoices() {
    for (RunChoice choice : choices.combinations(List.of())) {
      try {
        fuzzyplex.check(choice.over(settings));
      } catch (PluginException broken) {
        // A broken plugin is no mistake of the user's. Its runs fail, and say why.
      }
    }
  }

  private synchronized void count(int total) {
    listener.runsEnded(++ended, total);
  }

  /** Without any, there is nothing for rankings to differ about. */
  static boolean hasFuzzyNumbers(FuzzyModel model) {
    return model.has(Variable.Kind.FUZZY)
        || model.objectives().stream().anyMatch(goal -> !goal.expression().isCrisp())
        || model.constraints().stream()
            .anyMatch(
                row ->
                    !row.isCrisp()
                        || row.tolerance().filter(give -> !give.amount().isCrisp()).isPresent());
  }

  /** Groups the plans of some runs on one model, and weighs them. */
  Comparison conclude(ModelSource source, FuzzyModel model, RankingTrials.Sifted sifted) {
    List<DistinctPlan> found = DistinctPlan.distinct(sifted.runs());
    Simulations simulations =
        Simulations.of(
            model,
            found.stream().map(DistinctPlan::result).toList(),
            sampling,
            fuzzyplex::plugins,
            settings.timeLimit(),
            unused -> {});
    List<List<Regret>> byRanking = regrets(model, sifted.runs(), found);
    List<WeighedPlan> plans = new ArrayList<>();
    for (int index = 0; index < found.size(); index++) {
      int place = index;
      List<Regret> regrets = byRanking.stream().map(column -> column.get(place)).toList();
      plans.add(WeighedPlan.of(place, found.get(place), regrets, simulations.at(place)));
    }
    return new ModelComparison(
        source.name(),
        source.changes(),
        model,
        List.copyOf(sifted.runs()),
        plans.stream().map(plan -> plan.among(plans)).toList(),
        sifted.skipped(),
        Disagreements.among(sifted.runs()),
        simulations.warnings());
  }

  /** Returns, for each ranking that found a plan and can value them all, every plan's regret. */
  private List<List<Regret>> regrets(
      FuzzyModel model, List<Attempt> runs, List<DistinctPlan> plans) {
    // A ranking cannot value decisions that are not yet taken.
    if (model.objectives().isEmpty() || model.hasWaitingVariables()) {
      return List.of();
    }
    Regrets regrets = new Regrets(model, plans);
    Map<String, Attempt> finders = new LinkedHashMap<>();
    for (Attempt run : runs) {
      run.ranking()
          .filter(ranking -> plans.stream().anyMatch(plan -> plan.isFoundBy(ranking)))
          .ifPresent(ranking -> finders.putIfAbsent(ranking, run));
    }
    return new Workers(jobs, Optional.empty())
        .map(List.copyOf(finders.values()), run -> regretsUnder(run, regrets)).stream()
            .flatMap(Optional::stream)
            .filter(column -> !column.isEmpty())
            .toList();
  }

  private List<Regret> regretsUnder(Attempt run, Regrets regrets) {
    String name = run.ranking().orElseThrow();
    try {
      Ranking ranking =
          run.choice()
              .ranking()
              .map(pick -> pick.instance() instanceof Ranking own ? own : null)
              .orElseGet(() -> fuzzyplex.plugins().ranking(name));
      Ranking ofRows =
          settings.constraintRanking().map(fuzzyplex.plugins()::ranking).orElse(ranking);
      return regrets.under(name, ranking, ofRows);
    } catch (RuntimeException noValue) {
      // The ranking refuses, or fails on, a number that its method never gave it.
      return List.of();
    }
  }
}
