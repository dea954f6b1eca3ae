package org.fuzzyplex.compare;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.fuzzyplex.Fuzzyplex;
import org.fuzzyplex.Settings;
import org.fuzzyplex.compare.RunChoices.Kind;
import org.fuzzyplex.method.Method;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.model.GivenPlan;
import org.fuzzyplex.model.InputException;
import org.fuzzyplex.plugin.Description;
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
 * Otherwise what is not chosen takes its default. A {@linkplain Specs#expand list of values} is one
 * choice for each. A run that is refused, throws or times out stops no other. Interrupting the
 * calling thread ends the open runs with status {@code LIMIT}, keeps those that have ended, and
 * leaves out the simulation and the regrets.
 */
public final class Comparer {
  private static final int MOST_DRAWS = 1_000_000;

  private final Setup setup;

  /** Hears of a comparison's progress, from any thread but one call at a time. */
  @FunctionalInterface
  public interface Listener {
    /** Says that so many of all the runs have ended. */
    void runsEnded(int ended, int total);
  }

  private Comparer(Setup setup) {
    this.setup = setup;
  }

  /** Returns a comparer with nothing chosen, which uses every core. */
  public static Comparer using(Fuzzyplex fuzzyplex) {
    return new Comparer(new Setup(Objects.requireNonNull(fuzzyplex)));
  }

  /** Adds methods to try, each as {@code id:option=value}. */
  public Comparer withMethods(String... methods) {
    return plus(Kind.METHOD, expand(methods, setup.fuzzyplex.methods()).map(PluginChoice::method));
  }

  /** Adds compromises to try, each as {@code id:option=value}. */
  public Comparer withCompromises(String... compromises) {
    return plus(
        Kind.COMPROMISE,
        expand(compromises, setup.fuzzyplex.compromises()).map(PluginChoice::compromise));
  }

  /** Weighs a goal in every run, as {@link Settings#withWeight} does. */
  public Comparer withWeight(String goal, double weight) {
    return with(setup.settings.withWeight(goal, weight), "weight", goal, weight);
  }

  /** States an objective's range in every run, as {@link Settings#withGoal} does. */
  public Comparer withGoal(String objective, double worst, double best) {
    return with(setup.settings.withGoal(objective, worst, best), "goal", objective, worst, best);
  }

  /** Adds a method that needs no registration. Runs name it by its {@code toString}. */
  public Comparer withMethod(Method instance) {
    return plus(Kind.METHOD, Stream.of(PluginChoice.method(instance)));
  }

  /** Adds rankings to try, each as {@code id:option=value}. */
  public Comparer withRankings(String... rankings) {
    return plus(
        Kind.RANKING,
        expand(rankings, setup.fuzzyplex.plugins().rankings()).map(PluginChoice::ranking));
  }

  /** Adds a ranking that needs no registration. Runs name it by its {@code toString}. */
  public Comparer withRanking(Ranking instance) {
    return plus(Kind.RANKING, Stream.of(PluginChoice.ranking(instance)));
  }

  /** Tries every ranking that applies, with its default options, after any that are chosen. */
  public Comparer withEveryRanking() {
    return with(copy -> copy.choices = copy.choices.plusEveryRanking());
  }

  /** Adds backends to try, each as {@code id:option=value}. */
  public Comparer withSolvers(String... solvers) {
    return plus(
        Kind.SOLVER,
        expand(solvers, setup.fuzzyplex.plugins().solvers()).map(PluginChoice::solver));
  }

  /**
   * Adds a run that holds the variables of a given plan. It comes after the others, with the
   * choices of the first.
   */
  public Comparer withPlan(GivenPlan plan) {
    PluginChoice choice = new PluginChoice(plan.name(), settings -> settings.withPlan(plan), plan);
    if (setup.choices.chosen().get(Kind.PLAN).stream()
        .anyMatch(other -> other.name().equals(plan.name()))) {
      throw new InputException("two given plans are called " + plan.name());
    }
    return plus(Kind.PLAN, Stream.of(choice));
  }

  /** Adds a backend that needs no registration. Runs name it by its {@code toString}. */
  public Comparer withSolver(Solver instance) {
    return plus(Kind.SOLVER, Stream.of(PluginChoice.solver(instance)));
  }

  /** Ranks the rows by this in every run, so that only the objective's ranking varies. */
  public Comparer withConstraintRanking(String ranking) {
    return with(setup.settings.withConstraintRanking(ranking), "rows", ranking);
  }

  /**
   * Limits the wall-clock time of each run, and of each model's simulation, from its own start. A
   * simulation that reaches the limit is left out, with a {@linkplain Comparison#warnings warning}.
   */
  public Comparer withTimeLimit(Duration limit) {
    return with(setup.settings.withTimeLimit(limit), "time limit", limit);
  }

  /** Sets the {@linkplain Settings#withGap gap} of every run. */
  public Comparer withGap(double gap) {
    return with(setup.settings.withGap(gap), "gap", gap);
  }

  /** Sets how many runs go at once. Nothing but the times depends on it. */
  public Comparer withJobs(int count) {
    if (count < 1) {
      throw new InputException("the count of jobs must be at least 1, but is " + count);
    }
    return with(copy -> copy.jobs = count);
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
    return with(copy -> copy.sampling = new Sampling(draws, copy.sampling.seed()));
  }

  /** Sets the simulation's seed, which is 1 by default. */
  public Comparer withSeed(long seed) {
    return with(copy -> copy.sampling = new Sampling(copy.sampling.draws(), seed));
  }

  /** Sets who hears of the progress. */
  public Comparer withProgress(Listener newListener) {
    Objects.requireNonNull(newListener);
    return with(copy -> copy.listener = newListener);
  }

  /**
   * Has a {@linkplain #study study} keep each run in a folder as it ends, and reuse one that was
   * kept for the same model, choices, version and plugin jars.
   *
   * @param context anything else on which the runs depend; a run is reused only under the same
   */
  public Comparer withStore(Path folder, String context) {
    Objects.requireNonNull(context);
    return with(
        copy -> {
          copy.store = Optional.of(folder);
          copy.storeContext = context;
        });
  }

  /** Has a study with a store do only one of so many shares, counting from 1. */
  public Comparer withShard(int share, int shares) {
    if (share < 1 || share > shares) {
      throw new InputException("a shard K/N needs K from 1 to N, but is " + share + "/" + shares);
    }
    return with(
        copy -> {
          copy.shard = share;
          copy.shards = shares;
        });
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
    return compareEach(
        models.entrySet().stream()
            .map(model -> ModelSource.of(model.getKey(), model::getValue))
            .toList());
  }

  /**
   * Compares the ways to solve each model. Where neighbours are cases of one model, each run starts
   * warm from the same run of the case before.
   *
   * @throws InputException before any run, if a model, a chosen id or an option is wrong
   */
  public List<Comparison> compareEach(List<ModelSource> models) {
    return new ComparisonRunner(setup).run(models);
  }

  /**
   * Solves any number of models, one after another, and keeps only a few figures of each run. A
   * model that cannot be read is left out, with a {@linkplain Study#warnings warning}.
   *
   * @throws InputException if a chosen id or option is wrong, or no model can be read
   */
  public Study study(List<ModelSource> models) {
    return new StudyRunner(setup).run(models);
  }

  private static Stream<String> expand(String[] specs, List<Description> known) {
    return Stream.of(specs).flatMap(spec -> Specs.expand(spec, known).stream());
  }

  private Comparer plus(Kind kind, Stream<PluginChoice> more) {
    return with(copy -> copy.choices = copy.choices.plus(kind, more));
  }

  /** Takes new settings for every run, and the change in words. */
  private Comparer with(Settings shared, Object... change) {
    return with(
        copy -> {
          copy.settings = shared;
          copy.stated =
              Stream.concat(copy.stated.stream(), Stream.of(Arrays.toString(change))).toList();
        });
  }

  private Comparer with(Consumer<Setup> change) {
    Setup copy = setup.copy();
    change.accept(copy);
    return new Comparer(copy);
  }
}
