package org.fuzzyplex.compare;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.fuzzyplex.Fuzzyplex;
import org.fuzzyplex.Settings;
import org.fuzzyplex.internal.evaluate.draws.Simulator;
import org.fuzzyplex.method.Method;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.model.InputException;
import org.fuzzyplex.ranking.Ranking;
import org.fuzzyplex.solver.Solver;

/**
 * Solves models in several ways and compares the plans. Immutable, and safe between threads.
 *
 * <pre>{@code
 * Comparison found = Comparer.using(Fuzzyplex.create()).withRankings("yager", "cog").compare(model);
 * }</pre>
 *
 * <p>With no method, compromise, ranking or solver chosen, it tries every ranking that applies.
 * Otherwise what is not chosen takes its default. A run that is refused, throws or times out stops
 * no other. Interrupting the calling thread ends the open runs with status {@code LIMIT}, keeps
 * those that have ended, and leaves out the simulation and the regrets.
 */
public final class Comparer {
  private static final int MOST_DRAWS = 1_000_000;

  private final Fuzzyplex fuzzyplex;
  private final Settings settings;
  private final RunChoices choices;
  private final Sampling sampling;
  private final int jobs;
  private final Listener listener;

  /** Hears of a comparison's progress, from any thread but one call at a time. */
  @FunctionalInterface
  public interface Listener {
    /** Says that so many of all the runs have ended. */
    void runsEnded(int ended, int total);
  }

  private Comparer(
      Fuzzyplex fuzzyplex,
      Settings settings,
      RunChoices choices,
      Sampling sampling,
      int jobs,
      Listener listener) {
    this.fuzzyplex = fuzzyplex;
    this.settings = settings;
    this.choices = choices;
    this.sampling = sampling;
    this.jobs = jobs;
    this.listener = listener;
  }

  /** Returns a comparer with nothing chosen, which uses every core. */
  public static Comparer using(Fuzzyplex fuzzyplex) {
    return new Comparer(
        Objects.requireNonNull(fuzzyplex),
        Settings.defaults(),
        RunChoices.NONE,
        new Sampling(Sampling.AFFORDABLE, Simulator.DEFAULT_SEED),
        Runtime.getRuntime().availableProcessors(),
        (ended, total) -> {});
  }

  /** Adds methods to try, each as {@code id:option=value}. */
  public Comparer withMethods(String... methods) {
    return with(choices.plus(RunChoices.Kind.METHOD, Stream.of(methods).map(PluginChoice::method)));
  }

  /** Adds compromises to try, each as {@code id:option=value}. */
  public Comparer withCompromises(String... compromises) {
    return with(
        choices.plus(
            RunChoices.Kind.COMPROMISE, Stream.of(compromises).map(PluginChoice::compromise)));
  }

  /** Weighs a goal in every run, as {@link Settings#withWeight} does. */
  public Comparer withWeight(String goal, double weight) {
    return with(settings.withWeight(goal, weight));
  }

  /** States an objective's range in every run, as {@link Settings#withGoal} does. */
  public Comparer withGoal(String objective, double worst, double best) {
    return with(settings.withGoal(objective, worst, best));
  }

  /** Adds a method that needs no registration. Runs name it by its {@code toString}. */
  public Comparer withMethod(Method instance) {
    return with(choices.plus(RunChoices.Kind.METHOD, Stream.of(PluginChoice.method(instance))));
  }

  /** Adds rankings to try, each as {@code id:option=value}. */
  public Comparer withRankings(String... rankings) {
    return with(
        choices.plus(RunChoices.Kind.RANKING, Stream.of(rankings).map(PluginChoice::ranking)));
  }

  /** Adds a ranking that needs no registration. Runs name it by its {@code toString}. */
  public Comparer withRanking(Ranking instance) {
    return with(choices.plus(RunChoices.Kind.RANKING, Stream.of(PluginChoice.ranking(instance))));
  }

  /** Tries every ranking that applies, with its default options, after any that are chosen. */
  public Comparer withEveryRanking() {
    return with(choices.plusEveryRanking());
  }

  /** Adds backends to try, each as {@code id:option=value}. */
  public Comparer withSolvers(String... solvers) {
    return with(choices.plus(RunChoices.Kind.SOLVER, Stream.of(solvers).map(PluginChoice::solver)));
  }

  /** Adds a backend that needs no registration. Runs name it by its {@code toString}. */
  public Comparer withSolver(Solver instance) {
    return with(choices.plus(RunChoices.Kind.SOLVER, Stream.of(PluginChoice.solver(instance))));
  }

  /** Ranks the rows by this in every run, so that only the objective's ranking varies. */
  public Comparer withConstraintRanking(String ranking) {
    return with(settings.withConstraintRanking(ranking));
  }

  /**
   * Limits the wall-clock time of each run, and of each model's simulation, from its own start. A
   * simulation that reaches the limit is left out, with a {@linkplain Comparison#warnings warning}.
   */
  public Comparer withTimeLimit(Duration limit) {
    return with(settings.withTimeLimit(limit));
  }

  /** Sets the {@linkplain Settings#withGap gap} of every run. */
  public Comparer withGap(double gap) {
    return with(settings.withGap(gap));
  }

  /** Sets how many runs go at once. Nothing but the times depends on it. */
  public Comparer withJobs(int count) {
    if (count < 1) {
      throw new InputException("the count of jobs must be at least 1, but is " + count);
    }
    return new Comparer(fuzzyplex, settings, choices, sampling, count, listener);
  }

  /**
   * Sets the simulation's count of draws; 0 leaves it out. The default is 10,000, or fewer, down to
   * 200, where the plans rest on many fuzzy numbers.
   */
  public Comparer withDraws(int draws) {
    if (draws < 0 || draws > MOST_DRAWS) {
      throw new InputException(
          "the count of draws must be from 0 to " + MOST_DRAWS + ", but is " + draws);
    }
    return with(new Sampling(draws, sampling.seed()));
  }

  /** Sets the simulation's seed, which is 1 by default. */
  public Comparer withSeed(long seed) {
    return with(new Sampling(sampling.draws(), seed));
  }

  /** Sets who hears of the progress. */
  public Comparer withProgress(Listener newListener) {
    Objects.requireNonNull(newListener);
    return new Comparer(fuzzyplex, settings, choices, sampling, jobs, newListener);
  }

  /**
   * Compares the ways to solve one model, under the name "model".
   *
   * @throws InputException before any run, if a chosen id or option is wrong
   */
  public Comparison compare(FuzzyModel model) {
    return compare(Map.of("model", model)).get(0);
  }

  /**
   * Compares the ways to solve each named model, in the map's order.
   *
   * @throws InputException before any run, if a chosen id or option is wrong
   */
  public List<Comparison> compare(Map<String, FuzzyModel> models) {
    return new ComparisonRunner(fuzzyplex, settings, choices, sampling, jobs).run(models, listener);
  }

  private Comparer with(RunChoices newChoices) {
    return new Comparer(fuzzyplex, settings, newChoices, sampling, jobs, listener);
  }

  private Comparer with(Settings shared) {
    return new Comparer(fuzzyplex, shared, choices, sampling, jobs, listener);
  }

  private Comparer with(Sampling newSampling) {
    return new Comparer(fuzzyplex, settings, choices, newSampling, jobs, listener);
  }
}
