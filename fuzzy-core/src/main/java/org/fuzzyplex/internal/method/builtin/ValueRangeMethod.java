package org.fuzzyplex.internal.method.builtin;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.fuzzyplex.internal.compromise.Priorities;
import org.fuzzyplex.internal.context.SharedParameters;
import org.fuzzyplex.internal.context.SolveContext;
import org.fuzzyplex.internal.crisp.CheckedAnswer;
import org.fuzzyplex.internal.crisp.CrispObjective;
import org.fuzzyplex.internal.crisp.CrispProgram;
import org.fuzzyplex.internal.evaluate.CrispPlan;
import org.fuzzyplex.internal.evaluate.Solution;
import org.fuzzyplex.internal.level.Sweep;
import org.fuzzyplex.internal.method.BuiltIn;
import org.fuzzyplex.internal.method.MethodCall;
import org.fuzzyplex.internal.numeric.Rounding;
import org.fuzzyplex.internal.reading.SideValues;
import org.fuzzyplex.internal.reading.SidedRows;
import org.fuzzyplex.internal.text.WarningTally;
import org.fuzzyplex.method.Levels;
import org.fuzzyplex.method.Method;
import org.fuzzyplex.method.MethodContext;
import org.fuzzyplex.method.MethodOption;
import org.fuzzyplex.method.MethodResult;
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
public final class ValueRangeMethod extends BuiltIn {
  /** For ServiceLoader. */
  public ValueRangeMethod() {
    super("value-range", "How good and how bad the optimum can be, over all data inside the cuts");
  }

  @Override
  public List<MethodOption> options() {
    return List.of(Levels.tenths().listOption());
  }

  @Override
  public Method create(MethodOption.Settings settings) {
    double[] levels = Levels.tenths().orAsGiven(settings).values();
    return new Method() {
      @Override
      public MethodResult solve(MethodContext call) {
        return ranges(MethodCall.contextOf(call), levels);
      }

      @Override
      public boolean usesParameters() {
        return true;
      }
    };
  }

  private Solution ranges(SolveContext context, double[] levels) {
    Objective objective = context.objective();
    checkTwoSidedRows(context);
    context.ranks().noteObjectivesReadByCuts();
    if (context.model().objectives().size() > 1) {
      context
          .warnings()
          .unused(
              id() + " gives the range of " + objective.name() + " and ignores later objectives");
    }
    if (!SharedParameters.of(context.model()).isEmpty()) {
      context
          .warnings()
          .inexact(
              id()
                  + " treats the entries of a parameter as independent, so the range may be too"
                  + " wide");
    }
    SidedRows rows = SidedRows.withIndependentEntries(context);
    Priorities bestSeries = new Priorities(context.solver());
    Priorities worstSeries = new Priorities(context.solver());
    return Sweep.over(
        context,
        levels,
        level -> {
          Case best = solveCase(context, rows, bestSeries, SideValues.bestOfCuts(level));
          Case worst = solveCase(context, rows, worstSeries, SideValues.worstOfCuts(level));
          Solution found = report(context, best, worst);
          found.range = objective.sense() == Sense.MAXIMIZE ? ends(worst, best) : ends(best, worst);
          return found;
        });
  }

  private Case solveCase(
      SolveContext context, SidedRows rows, Priorities series, SideValues sides) {
    Objective objective = context.objective();
    SideValues costs = objective.sense() == Sense.MINIMIZE ? sides : sides.mirrored();
    CrispObjective read = costs.objective(context.model(), objective, Set.of(), id());
    CrispProgram model = rows.read(sides, sides, List.of(read));
    return new Case(model, series.solveNext(model));
  }

  /** A level is optimal when it has an end, unless the search for the other was cut short. */
  private static Solution report(SolveContext context, Case best, Case worst) {
    for (Case end : List.of(best, worst)) {
      if (end.outcome.status() == Status.FAILED || end.outcome.status() == Status.LIMIT) {
        return Solution.of(end.outcome);
      }
    }
    return worst.outcome.isOptimal()
        ? CrispPlan.evaluation(context).of(worst.model, worst.outcome)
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
    ranges.summary().ifPresent(context.warnings()::inexact);
  }

  private record Case(CrispProgram model, CheckedAnswer outcome) {
    OptionalDouble value() {
      return outcome.isOptimal()
          ? OptionalDouble.of(model.firstObjective().valueAt(outcome.values()))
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
