package org.fuzzyplex.internal.level;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.fuzzyplex.internal.context.SolveContext;
import org.fuzzyplex.internal.evaluate.Solution;
import org.fuzzyplex.internal.evaluate.draws.DrawnResults;
import org.fuzzyplex.internal.evaluate.draws.Simulator;
import org.fuzzyplex.internal.numeric.Rounding;
import org.fuzzyplex.internal.numeric.Tolerances;
import org.fuzzyplex.solver.Status;

/**
 * Searches for the least level whose plan meets every row in a given share of simulated draws.
 *
 * <p>The share need not rise steadily with the level, so the tenths are tried in turn, and the
 * first that is safe or has no plan is then bisected. All levels meet the same draws. Those favour
 * the plan that was picked by them, so the share that is reported comes from fresh ones.
 */
public final class SafeLevel {
  private static final int COARSE_STEPS = 10;
  private static final long SEARCH_SEED = Simulator.DEFAULT_SEED + 1;

  private record Trial(double level, Solution result, double share) {
    boolean hasStatus(Status status) {
      return result.status == status;
    }

    boolean isUnfinished() {
      return hasStatus(Status.LIMIT) || hasStatus(Status.FAILED);
    }
  }

  private final SolveContext context;
  private final double wanted;
  private final List<Trial> trials = new ArrayList<>();

  /** Takes the share of draws, from 0 to 1, in which the plan must hold. */
  public SafeLevel(SolveContext context, double wanted) {
    this.context = context;
    this.wanted = wanted;
  }

  /** Searches, given how to solve at one level. */
  public Solution solve(DoubleFunction<Solution> solve) {
    double tooLow = 0;
    Trial latest = attempt(0, solve);
    for (int step = 1; step <= COARSE_STEPS && isTooLow(latest); step++) {
      tooLow = latest.level;
      latest = attempt((double) step / COARSE_STEPS, solve);
    }
    double high = isTooLow(latest) ? tooLow : latest.level;
    while (high - tooLow > Tolerances.SAFE_LEVEL && !latest.isUnfinished()) {
      latest = attempt((tooLow + high) / 2, solve);
      if (isTooLow(latest)) {
        tooLow = latest.level;
      } else {
        high = latest.level;
      }
    }
    return conclusion(latest);
  }

  private boolean isTooLow(Trial trial) {
    return trial.hasStatus(Status.UNBOUNDED)
        || (trial.hasStatus(Status.OPTIMAL) && trial.share < wanted);
  }

  private Trial attempt(double level, DoubleFunction<Solution> solve) {
    context.solver().progress("level " + Rounding.text(level));
    Solution result =
        context.solver().timeIsUp() && !trials.isEmpty()
            ? Solution.of(context.solver().stopped())
            : solve.apply(level);
    double share = 0;
    if (result.status == Status.OPTIMAL) {
      Optional<DrawnResults> drawn = simulate(result, SEARCH_SEED);
      share = drawn.map(DrawnResults::feasible).orElse(0.0);
      result = drawn.isPresent() ? result : Solution.of(context.solver().stopped());
    }
    Trial trial = new Trial(level, result, share);
    trials.add(trial);
    return trial;
  }

  private Solution conclusion(Trial last) {
    List<Trial> plans = trials.stream().filter(trial -> trial.hasStatus(Status.OPTIMAL)).toList();
    Optional<Trial> safe =
        plans.stream()
            .filter(trial -> trial.share >= wanted)
            .min(Comparator.comparingDouble(Trial::level));
    if (safe.isPresent()) {
      Solution result = withFreshShare(safe.get());
      return last.isUnfinished() ? result.endedBy(last.result) : result;
    }
    if (plans.isEmpty() || last.isUnfinished()) {
      return (last.isUnfinished() ? last : trials.get(0)).result.statusOnly();
    }
    Trial safest = Collections.max(plans, Comparator.comparingDouble(Trial::share));
    boolean stricterFails = trials.stream().anyMatch(trial -> trial.hasStatus(Status.INFEASIBLE));
    return Solution.of(Status.INFEASIBLE)
        .figure("feasible", safest.share)
        .reason(
            "no level gives a plan that holds in %s%% of the draws; the best is %s%%, at level %s%s"
                .formatted(
                    Rounding.text(100 * wanted),
                    Rounding.text(100 * safest.share),
                    Rounding.text(safest.level),
                    stricterFails ? ", and a higher level has no plan" : ""));
  }

  private Solution withFreshShare(Trial trial) {
    Solution result =
        trial.result.atLevel(Rounding.tidy(trial.level), context.solver().solveTime());
    simulate(result, Simulator.DEFAULT_SEED)
        .ifPresent(
            drawn -> {
              result.figure("feasible", drawn.feasible());
              if (drawn.skippedEqualities() > 0) {
                context
                    .warnings()
                    .inexact(
                        "the share of draws leaves out each equality with fuzzy data, which no draw"
                            + " meets exactly");
              }
            });
    return result;
  }

  private Optional<DrawnResults> simulate(Solution result, long seed) {
    Simulator simulator = new Simulator(context.model(), result.variables);
    return simulator.run(Simulator.affordableDraws(List.of(simulator)), seed);
  }
}
