package org.fuzzyplex.internal.method.builtin;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.fuzzyplex.internal.compromise.Priorities;
import org.fuzzyplex.internal.context.SolveContext;
import org.fuzzyplex.internal.context.rank.SharedParameters;
import org.fuzzyplex.internal.crisp.CheckedAnswer;
import org.fuzzyplex.internal.crisp.CrispObjective;
import org.fuzzyplex.internal.evaluate.Solution;
import org.fuzzyplex.internal.level.LevelList;
import org.fuzzyplex.internal.method.Method;
import org.fuzzyplex.internal.numeric.Rounding;
import org.fuzzyplex.internal.reading.CrispModel;
import org.fuzzyplex.internal.reading.SideValues;
import org.fuzzyplex.internal.reading.SidedRows;
import org.fuzzyplex.internal.text.WarningTally;
import org.fuzzyplex.method.MethodOption;
import org.fuzzyplex.model.Constraint;
import org.fuzzyplex.model.InputException;
import org.fuzzyplex.model.Objective;
import org.fuzzyplex.model.Relation;
import org.fuzzyplex.result.ValueRange;
import org.fuzzyplex.solver.Sense;
import org.fuzzyplex.solver.Status;

/**
 * Finds the least and the greatest optimum over all data inside the cuts at each level: the cuts of
 * the fuzzy optimal value. The best case takes the loosest rows and the best costs, the worst case
 * the reverse. A level's plan is that of the worst case, which holds for all of those data.
 */
final class ValueRangeMethod implements Method {
  @Override
  public String id() {
    return "value-range";
  }

  @Override
  public String description() {
    return "How good and how bad the optimum can be, over all data inside the cuts";
  }

  @Override
  public List<MethodOption> options() {
    return List.of(LevelList.OPTION);
  }

  @Override
  public Solution solve(SolveContext context) {
    Objective objective = context.objective();
    checkTwoSidedRows(context);
    context.readsObjectivesByCuts();
    if (context.model().objectives().size() > 1) {
      context.warn(
          id() + " gives the range of " + objective.name() + " and ignores later objectives");
    }
    context.treatsAsIndependent(SharedParameters.of(context.model()), "the range may be too wide");
    SidedRows rows = SidedRows.withIndependentEntries(context);
    Priorities bestSeries = new Priorities(context);
    Priorities worstSeries = new Priorities(context);
    return new LevelList(context)
        .solveEach(
            level -> {
              Case best = solveCase(context, rows, bestSeries, SideValues.bestOfCuts(level));
              Case worst = solveCase(context, rows, worstSeries, SideValues.worstOfCuts(level));
              Ends ends =
                  objective.sense() == Sense.MAXIMIZE ? ends(worst, best) : ends(best, worst);
              return report(best, worst).range(ends);
            });
  }

  private Case solveCase(
      SolveContext context, SidedRows rows, Priorities series, SideValues sides) {
    Objective objective = context.objective();
    SideValues costs = objective.sense() == Sense.MINIMIZE ? sides : sides.mirrored();
    CrispObjective read = costs.objective(context.model(), objective, id());
    CrispModel model = rows.read(sides, sides, List.of(read));
    return new Case(model, series.solveNext(model.program()));
  }

  /** A level is optimal when it has an end, unless the search for the other was cut short. */
  private static Solution report(Case best, Case worst) {
    for (Case end : List.of(best, worst)) {
      if (end.outcome.status() == Status.FAILED || end.outcome.status() == Status.LIMIT) {
        return Solution.of(end.outcome);
      }
    }
    return worst.outcome.isOptimal()
        ? worst.model.report(worst.outcome)
        : Solution.of(best.outcome);
  }

  private static Ends ends(Case low, Case high) {
    return new Ends(low.value(), high.value(), low.reason(high), high.reason(low));
  }

  /** The two sides of a row share its data, so no one choice of them is worst for both. */
  private void checkTwoSidedRows(SolveContext context) {
    WarningTally ranges = new WarningTally();
    for (Constraint row : context.model().constraints()) {
      if (row.relation() == Relation.RANGE && !row.terms().isCrisp() && ranges.count()) {
        ranges.describe(
            "each end of the ranged row "
                + row.name()
                + " takes its own coefficients, so the range may be wider than any one set of data"
                + " gives");
      }
      if (row.relation() == Relation.EQUAL && !row.isCrisp()) {
        throw new InputException(
            id()
                + " cannot take the fuzzy equality "
                + row.name()
                + ", whose worst case is no linear program; make it crisp or an inequality");
      }
    }
    ranges.summary().ifPresent(context::warn);
  }

  private record Case(CrispModel model, CheckedAnswer outcome) {
    OptionalDouble value() {
      return outcome.isOptimal()
          ? OptionalDouble.of(model.program().firstObjective().valueAt(outcome.values()))
          : OptionalDouble.empty();
    }

    /** What holds of both cases holds of all data between them. */
    Optional<String> reason(Case other) {
      String data =
          (other.outcome.status() == outcome.status() ? "all" : "some") + " data inside the cuts";
      return switch (outcome.status()) {
        case OPTIMAL -> Optional.empty();
        case INFEASIBLE -> Optional.of("infeasible for " + data);
        case UNBOUNDED -> Optional.of("unbounded for " + data);
        case LIMIT, FAILED -> outcome.reason();
      };
    }
  }

  private record Ends(
      OptionalDouble low,
      OptionalDouble high,
      Optional<String> lowReason,
      Optional<String> highReason)
      implements ValueRange {
    @Override
    public String toString() {
      return "from " + text(low) + " to " + text(high);
    }

    private static String text(OptionalDouble end) {
      return end.isPresent() ? Rounding.text(end.getAsDouble()) : "no optimum";
    }
  }
}
