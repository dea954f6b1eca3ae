package org.fuzzyplex.compare;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fuzzyplex.Fuzzyplex;
import org.fuzzyplex.Settings;
import org.fuzzyplex.internal.evaluate.draws.Simulator;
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
  private int ended;

  private record Task(String name, FuzzyModel model, RunChoice choice) {}

  /** Prepares a comparison that runs once, on so many threads. */
  ComparisonRunner(
      Fuzzyplex fuzzyplex, Settings settings, RunChoices choices, Sampling sampling, int jobs) {
    this.fuzzyplex = fuzzyplex;
    this.settings = settings;
    this.choices = choices;
    this.sampling = sampling;
    this.jobs = jobs;
  }

  /** Returns a comparison for each model, in the map's order. */
  List<Comparison> run(Map<String, FuzzyModel> models, Comparer.Listener listener) {
    choices.combinations(List.of()).forEach(this::check);
    RankingTrials trials = new RankingTrials(fuzzyplex.plugins());
    List<Task> tasks = new ArrayList<>();
    models.forEach(
        (name, model) -> {
          boolean every =
              choices.every() || (choices.equals(RunChoices.NONE) && hasFuzzyNumbers(model));
          choices
              .combinations(every ? trials.rankings() : List.of())
              .forEach(choice -> tasks.add(new Task(name, model, choice)));
        });
    listener.runsEnded(0, tasks.size());
    List<Optional<Attempt>> runs =
        new Workers(jobs, Optional.empty())
            .map(
                tasks,
                task -> {
                  Attempt run = Attempt.make(fuzzyplex, task.model(), task.choice(), settings);
                  count(listener, tasks.size());
                  return run;
                });
    List<Comparison> comparisons = new ArrayList<>();
    models.forEach(
        (name, model) -> {
          List<Attempt> own =
              IntStream.range(0, tasks.size())
                  .filter(task -> tasks.get(task).name().equals(name))
                  .mapToObj(
                      task ->
                          runs.get(task).orElseGet(() -> Attempt.stopped(tasks.get(task).choice())))
                  .toList();
          comparisons.add(conclude(name, model, trials.sift(own)));
        });
    return List.copyOf(comparisons);
  }

  /** Refuses a mistyped choice now, rather than in every run of a long comparison. */
  private void check(RunChoice choice) {
    try {
      fuzzyplex.check(choice.over(settings));
    } catch (PluginException broken) {
      // A broken plugin is no mistake of the user's. Its runs fail, and say why.
    }
  }

  private synchronized void count(Comparer.Listener listener, int total) {
    listener.runsEnded(++ended, total);
  }

  /** Without any, there is nothing for rankings to differ about. */
  private static boolean hasFuzzyNumbers(FuzzyModel model) {
    return model.has(Variable.Kind.FUZZY)
        || model.objectives().stream().anyMatch(goal -> !goal.expression().isCrisp())
        || model.constraints().stream()
            .anyMatch(
                row ->
                    !row.isCrisp()
                        || row.tolerance().filter(give -> !give.amount().isCrisp()).isPresent());
  }

  private Comparison conclude(String name, FuzzyModel model, RankingTrials.Sifted sifted) {
    List<DistinctPlan> found = DistinctPlan.distinct(sifted.runs());
    boolean wanted = sampling.draws() != 0 && Simulator.appliesTo(model);
    List<Simulation> simulations = wanted ? simulate(model, found) : List.of();
    boolean simulated = simulations.size() == found.size();
    List<List<Regret>> byRanking = regrets(model, sifted.runs(), found);
    List<WeighedPlan> plans = new ArrayList<>();
    for (int index = 0; index < found.size(); index++) {
      int place = index;
      List<Regret> regrets = byRanking.stream().map(column -> column.get(place)).toList();
      plans.add(
          WeighedPlan.of(
              place,
              found.get(place),
              regrets,
              simulated ? Optional.of(simulations.get(place)) : Optional.empty()));
    }
    return new ModelComparison(
        name,
        model,
        List.copyOf(sifted.runs()),
        plans.stream().map(plan -> plan.among(plans)).toList(),
        sifted.skipped(),
        Disagreements.among(sifted.runs()),
        wanted && !simulated ? List.of(whyNotSimulated()) : List.of());
  }

  private static String whyNotSimulated() {
    return Thread.currentThread().isInterrupted()
        ? "the comparison was stopped, so its plans were not simulated"
        : "the simulation reached the time limit and was left out; give it more time or fewer"
            + " draws";
  }

  /** Simulates every plan or none, since plans with and without one have no common measure. */
  private List<Simulation> simulate(FuzzyModel model, List<DistinctPlan> plans) {
    Workers workers = new Workers(jobs, settings.timeLimit());
    List<Simulator> simulators =
        allOrNone(workers.map(plans, plan -> new Simulator(model, plan.result().variables())));
    int draws =
        sampling.draws() == Sampling.AFFORDABLE
            ? Simulator.affordableDraws(simulators)
            : sampling.draws();
    return allOrNone(
        allOrNone(
            workers.map(
                simulators, each -> each.run(draws, sampling.seed()).map(SimulatedPlan::of))));
  }

  private static <T> List<T> allOrNone(List<Optional<T>> answers) {
    return answers.stream().allMatch(Optional::isPresent)
        ? answers.stream().map(Optional::orElseThrow).toList()
        : List.of();
  }

  /** Returns, for each ranking that found a plan and can value them all, every plan's regret. */
  private List<List<Regret>> regrets(
      FuzzyModel model, List<Attempt> runs, List<DistinctPlan> plans) {
    if (model.objectives().isEmpty()) {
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
              .map(PluginChoice::instance)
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
