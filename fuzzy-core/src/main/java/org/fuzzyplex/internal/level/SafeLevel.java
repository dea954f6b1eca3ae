package org.fuzzyplex.internal.level;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import org.fuzzyplex.internal.context.SolveContext;
import org.fuzzyplex.internal.draws.Draws;
import org.fuzzyplex.internal.draws.UnabsorbedRows;
import org.fuzzyplex.internal.evaluate.Solution;
import org.fuzzyplex.internal.evaluate.draws.DrawnResults;
import org.fuzzyplex.internal.evaluate.draws.FixedPlan;
import org.fuzzyplex.internal.evaluate.draws.NoVerdictException;
import org.fuzzyplex.internal.evaluate.draws.Simulator;
import org.fuzzyplex.internal.numeric.Rounding;
import org.fuzzyplex.internal.numeric.Tolerances;
import org.fuzzyplex.solver.Status;
import org.jspecify.annotations.Nullable;

/**
 * Searches for the least level whose plan meets every row in at least a given share of draws.
 *
 * <p>All levels meet the same draws, and the search aims above the share by their sampling error.
 * The plan that it picks is then judged in fresh draws, which give the share that is reported. If
 * that falls short, the aim is raised.
 *
 * <p>The hazard −ln(share) falls about as a power of 1 − level, so the next level is interpolated
 * on their logarithms. Bisection takes over where that makes too little headway.
 */
public final class SafeLevel {
  /** The name of the figure that holds the share. */
  public static final String FEASIBLE = "feasible";

  private static final long SEARCH_SEED = Simulator.DEFAULT_SEED + 1;

  /** A plan that reaches the aim misses the share by bad luck in under one search of a hundred. */
  private static final double STANDARD_ERRORS = 2.5;

  /** The search takes enough draws that about so many break. */
  private static final int FEWEST_BREAKS = 20;

  /** The power of 1 − level for one triangular number, which serves until two levels are known. */
  private static final double USUAL_POWER = 2;

  /** Once the search is this near to level 0 or 1, it tries that level itself. */
  private static final double NEAR_END = 0.13;

  /**
   * Whole variables make the share jump. A search that may give up does so after so many repeats.
   */
  private static final int REPEATS = 3;

  /** A level and its outcome. The hazard is 0 without a plan. */
  private record Trial(double level, Solution result, double share, double hazard) {
    boolean hasPlan() {
      return result.status == Status.OPTIMAL;
    }

    boolean isUnfinished() {
      return result.status == Status.LIMIT || result.status == Status.FAILED;
    }
  }

  private final SolveContext context;
  private final double wanted;
  private final DoubleFunction<Solution> solve;
  private final List<Trial> trials = new ArrayList<>();
  private @Nullable Draws draws;
  private double aim;
  private double error;
  private boolean levelMatters = true;

  /**
   * Takes the share of draws, from 0 to 1, in which the plan must hold, and how to solve at a
   * level.
   *
   * @throws org.fuzzyplex.model.InputException if the model has an equality that no draw meets
   */
  public SafeLevel(SolveContext context, double wanted, DoubleFunction<Solution> solve) {
    UnabsorbedRows.refuse(context.model(), "option feasible");
    this.context = context;
    this.wanted = wanted;
    this.solve = solve;
    aim = wanted;
  }

  /** Searches from the middle level. Without a safe plan, the figure holds the best share found. */
  public Solution search() {
    return searchFrom(0.5);
  }

  /** Searches for the plan alone, which ends sooner where many levels give the same one. */
  public Solution planFrom(double first) {
    levelMatters = false;
    Solution found = searchFrom(first);
    found.level = OptionalDouble.empty();
    return found;
  }

  private Solution searchFrom(double first) {
    attempt(first);
    while (true) {
      narrow();
      Trial last = trials.get(trials.size() - 1);
      Optional<Trial> safe =
          leastReaching(aim).or(() -> last.isUnfinished() ? Optional.empty() : safest());
      if (safe.isEmpty()) {
        return (last.isUnfinished() ? last : leastTried()).result.statusOnly();
      }
      Trial chosen = safe.get();
      try {
        double fresh = chosen.share < wanted ? chosen.share : freshShare(chosen.result);
        if (reaches(fresh, wanted)) {
          Solution found =
              chosen.result.atLevel(Rounding.tidy(chosen.level), context.solver().solveTime());
          found.figure(FEASIBLE, fresh);
          return last.isUnfinished() ? found.endedBy(last.result) : found;
        }
        if (last.isUnfinished()) {
          return last.result.statusOnly();
        }
        if (chosen.share < aim || aim > 1) {
          return tooRisky(fresh);
        }
        aim = chosen.share + wanted - fresh + error;
      } catch (NoVerdictException failure) {
        return without(failure);
      }
    }
  }

  /** Tries levels until one is safe by no more than the sampling error, or none is left between. */
  private void narrow() {
    double[] widths = {2, 2};
    while (!trials.get(trials.size() - 1).isUnfinished()) {
      Optional<Trial> above =
          trials.stream()
              .filter(trial -> !isTooLow(trial))
              .min(Comparator.comparingDouble(Trial::level));
      double high = above.map(Trial::level).orElse(1.0);
      Optional<Trial> below =
          trials.stream()
              .filter(trial -> isTooLow(trial) && trial.level <= high)
              .max(Comparator.comparingDouble(Trial::level));
      double low = below.map(Trial::level).orElse(0.0);
      boolean near =
          above.filter(trial -> trial.hasPlan() && trial.share < aim + error / 2).isPresent();
      if (near
          || high == low
          || (above.isPresent()
              && below.isPresent()
              && (high - low <= Tolerances.SAFE_LEVEL || findsNothingNew()))) {
        return;
      }
      double guess = high - low > widths[0] / 2 ? Double.NaN : interpolated();
      if (low + Tolerances.SAFE_LEVEL / 2 < guess && guess < high - Tolerances.SAFE_LEVEL / 2) {
        attempt(guess);
      } else if (above.isEmpty() && (high - low < NEAR_END || aim > 1)) {
        attempt(1);
      } else {
        attempt(below.isEmpty() && high - low < NEAR_END ? 0 : (low + high) / 2);
      }
      widths = new double[] {widths[1], above.isPresent() && below.isPresent() ? high - low : 2};
    }
  }

  private boolean findsNothingNew() {
    Set<Double> earlier =
        trials.stream()
            .limit(Math.max(0, trials.size() - REPEATS))
            .map(Trial::share)
            .collect(Collectors.toSet());
    return !levelMatters
        && error > 0
        && trials.stream().allMatch(trial -> earlier.contains(trial.share));
  }

  private boolean isTooLow(Trial trial) {
    return trial.result.status == Status.UNBOUNDED
        || (trial.hasPlan() && !reaches(trial.share, aim));
  }

  private static boolean reaches(double share, double target) {
    return share >= target;
  }

  /** Returns the level at which the two trials nearest to the aim suggest it is met, or NaN. */
  private double interpolated() {
    double target = Math.log(-Math.log(aim + error / 4));
    List<Trial> nearest =
        trials.stream()
            .filter(trial -> trial.hazard > 0 && trial.level < 1)
            .sorted(Comparator.comparingDouble(trial -> Math.abs(Math.log(trial.hazard) - target)))
            .toList();
    if (nearest.isEmpty() || error == 0) {
      return Double.NaN;
    }
    Trial from = nearest.get(0);
    Trial other = nearest.get(Math.min(1, nearest.size() - 1));
    double power =
        nearest.size() == 1
            ? USUAL_POWER
            : Math.log(from.hazard / other.hazard) / Math.log((1 - from.level) / (1 - other.level));
    return 1 - (1 - from.level) * Math.exp((target - Math.log(from.hazard)) / power);
  }

  private void attempt(double level) {
    context.solver().progress("level " + Rounding.text(level));
    Solution result =
        context.solver().timeIsUp() && !trials.isEmpty()
            ? Solution.of(context.solver().stopped())
            : solve.apply(level);
    Trial trial = new Trial(level, result, 0, 0);
    if (trial.hasPlan()) {
      try {
        Simulator simulator = Simulator.ofSafety(FixedPlan.of(context.model(), result.variables));
        DrawnResults drawn =
            simulator.run(
                searchDraws(simulator),
                Simulator.Resources.of(context.solver(), "level " + Rounding.text(level)));
        // Where nearly every draw breaks, the rows' own shares still tell how far off the level is.
        double hazard =
            drawn.feasible() * drawn.draws().count() > FEWEST_BREAKS
                ? -Math.log(drawn.feasible())
                : Math.max(
                    1, drawn.brokenRows().values().stream().mapToDouble(share -> share).sum());
        trial = new Trial(level, result, drawn.feasible(), hazard);
      } catch (NoVerdictException failure) {
        trial = new Trial(level, without(failure), 0, 0);
      }
    }
    trials.add(trial);
  }

  /** The first plan settles the draws of all, and with them the aim. */
  private Draws searchDraws(Simulator simulator) {
    if (draws == null) {
      draws =
          Draws.of(
              context.model(), simulator.drawsForSearch(FEWEST_BREAKS / (1 - wanted)), SEARCH_SEED);
      if (!draws.isExact()) {
        error = Math.max(Math.sqrt(wanted * (1 - wanted) / draws.count()), 1.0 / draws.count());
        aim = wanted + STANDARD_ERRORS * error;
      }
    }
    return draws;
  }

  /** Takes the draws of a report, so that it shows the same share. */
  private double freshShare(Solution result) throws NoVerdictException {
    FixedPlan plan = FixedPlan.of(context.model(), result.variables);
    int count = Simulator.affordableDraws(List.of(Simulator.of(plan)));
    Draws fresh = Draws.of(context.model(), count, Simulator.DEFAULT_SEED);
    return Simulator.ofSafety(plan)
        .run(fresh, Simulator.Resources.of(context.solver(), "fresh draws"))
        .feasible();
  }

  private Optional<Trial> leastReaching(double share) {
    return trials.stream()
        .filter(trial -> trial.hasPlan() && reaches(trial.share, share))
        .min(Comparator.comparingDouble(Trial::level));
  }

  /** Where the aim is out of reach, the safest plan may still have the share that was asked for. */
  private Optional<Trial> safest() {
    return trials.stream()
        .filter(Trial::hasPlan)
        .max(Comparator.comparingDouble(Trial::share).thenComparingDouble(Trial::level));
  }

  private Trial leastTried() {
    return trials.stream().min(Comparator.comparingDouble(Trial::level)).orElseThrow();
  }

  private Solution without(NoVerdictException failure) {
    return failure.status() == Status.LIMIT
        ? Solution.of(context.solver().stopped())
        : Solution.of(Status.FAILED).reason(String.valueOf(failure.getMessage()));
  }

  private Solution tooRisky(double best) {
    return Solution.of(Status.INFEASIBLE)
        .figure(FEASIBLE, best)
        .reason(
            "no plan was found that holds in %s%% of the draws; the safest holds in %s%%"
                .formatted(
                    Rounding.text(100 * wanted), Rounding.text(Math.floor(1e4 * best) / 100)));
  }
}
