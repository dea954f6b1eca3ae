package org.fuzzyplex.internal.level;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleFunction;
import org.fuzzyplex.internal.compromise.LeastRepair;
import org.fuzzyplex.internal.context.SolveContext;
import org.fuzzyplex.internal.evaluate.Solution;
import org.fuzzyplex.internal.numeric.Rounding;
import org.fuzzyplex.internal.text.Phrases;
import org.fuzzyplex.internal.text.WarningTally;
import org.fuzzyplex.model.InputException;
import org.fuzzyplex.result.Warning;
import org.fuzzyplex.solver.Status;

/** Runs a method at each of several levels, and sums the levels up in one result. */
public final class Sweep {
  /** A run over levels takes the first of these that any level has. */
  private static final List<Status> PRECEDENCE =
      List.of(Status.OPTIMAL, Status.FAILED, Status.LIMIT, Status.UNBOUNDED, Status.INFEASIBLE);

  private Sweep() {}

  /** Solves at ascending levels. Every level appears in the result, whatever its status. */
  public static Solution over(
      SolveContext context, double[] levels, DoubleFunction<Solution> solve) {
    if (levels.length > Solution.MOST_PARTS) {
      throw new InputException(
          "%s takes at most %s levels, but was given %s"
              .formatted(context.method(), Solution.MOST_PARTS, levels.length));
    }
    List<Solution> results = new ArrayList<>();
    for (double level : levels) {
      Duration before = context.solver().solveTime();
      Solution result;
      if (!results.isEmpty() && context.solver().timeIsUp()) {
        result = Solution.of(context.solver().stopped());
      } else {
        context.solver().progress("level " + (results.size() + 1) + " of " + levels.length);
        result = LeastRepair.solve(context, () -> solve.apply(level));
      }
      results.add(result.atLevel(level, context.solver().solveTime().minus(before)));
    }
    return summary(context, results);
  }

  /** Returns the result that holds these levels, of which there is at least one. */
  public static Solution summary(SolveContext context, List<Solution> levels) {
    Solution typical = levels.get(0);
    WarningTally unfinished = new WarningTally();
    for (Solution level : levels) {
      if (PRECEDENCE.indexOf(level.status) < PRECEDENCE.indexOf(typical.status)) {
        typical = level;
      }
      if ((level.status == Status.FAILED || level.status == Status.LIMIT) && unfinished.count()) {
        unfinished.describe(
            "level "
                + Rounding.text(level.level.orElseThrow())
                + " is not solved: "
                + Objects.requireNonNullElse(level.reason, "no reason is known"));
      }
    }
    passOnWarnings(context, levels);
    if (typical.status == Status.OPTIMAL) {
      unfinished.summary().ifPresent(context.warnings()::inexact);
    }
    Solution whole =
        typical.status == Status.OPTIMAL ? Solution.of(Status.OPTIMAL) : typical.statusOnly();
    whole.levels = List.copyOf(levels);
    return whole;
  }

  /** A warning that is true of only some levels names them. */
  private static void passOnWarnings(SolveContext context, List<Solution> levels) {
    Map<Warning, List<String>> levelsByWarning = new LinkedHashMap<>();
    for (Solution level : levels) {
      for (Warning warning : level.warnings) {
        levelsByWarning
            .computeIfAbsent(warning, unused -> new ArrayList<>())
            .add(Rounding.text(level.level.orElseThrow()));
      }
    }
    levelsByWarning.forEach(
        (warning, some) -> {
          String where = (some.size() == 1 ? "at level " : "at levels ") + Phrases.list(some);
          context
              .warnings()
              .add(
                  warning.kind(),
                  (some.size() == levels.size() ? "" : where + ", ") + warning.text());
        });
  }
}
