package org.fuzzyplex.internal.method.builtin;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.fuzzyplex.internal.compromise.Priorities;
import org.fuzzyplex.internal.context.ModelEntry;
import org.fuzzyplex.internal.context.SolveContext;
import org.fuzzyplex.internal.crisp.CrispProgram;
import org.fuzzyplex.internal.evaluate.CrispPlan;
import org.fuzzyplex.internal.evaluate.Slopes;
import org.fuzzyplex.internal.evaluate.Solution;
import org.fuzzyplex.internal.numeric.Rounding;
import org.fuzzyplex.internal.reading.ParameterEffects;
import org.fuzzyplex.internal.reading.SideValues;
import org.fuzzyplex.internal.reading.SidedRows;
import org.fuzzyplex.internal.rewrite.ParameterCases;
import org.fuzzyplex.model.Constraint;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.model.InputException;
import org.fuzzyplex.model.Objective;
import org.fuzzyplex.model.Parameter;
import org.fuzzyplex.model.Relation;
import org.fuzzyplex.model.Variable;
import org.fuzzyplex.result.ValueRange;
import org.fuzzyplex.solver.Sense;
import org.fuzzyplex.solver.Status;

/**
 * Finds the least and the greatest optimum over all data inside the cuts at a level. The best case
 * takes the loosest rows and the best costs, and the worst case the reverse. A level's plan is that
 * of the worst case.
 *
 * <p>A parameter that helps in one entry and harms in another has no such end, and reading its
 * entries apart only encloses the range. So it is held at one end of its cut at a time: in all
 * combinations for a few such parameters, and for many by moving each the way that its slope
 * points. A minimum is convex in the right sides and concave in the costs, so the corners give the
 * worst right sides and the best costs exactly. The best right sides are chosen as variables are.
 */
final class OptimumRange {
  /** Up to this many parameters, every corner is tried. */
  private static final int FEW = 6;

  private static final int MOST_MOVES = 20;

  private record Ends(
      OptionalDouble low,
      OptionalDouble high,
      Optional<String> lowReason,
      Optional<String> highReason,
      Optional<ValueRange> enclosure)
      implements ValueRange {
    @Override
    public String toString() {
      return "from " + text(low) + " to " + text(high);
    }

    private static String text(OptionalDouble end) {
      return end.isPresent() ? Rounding.text(end.getAsDouble()) : "no optimum";
    }
  }

  private final SolveContext context;
  private final FuzzyModel model;
  private final List<Parameter> opposed;
  private final Set<Parameter> inConstantsOnly = new LinkedHashSet<>();
  private final List<Parameter> heldForBest = new ArrayList<>();
  private final boolean bestIsAtACorner;
  private final SolveContext apart;
  private final SidedRows rowsApart;
  private final Priorities bestSeries;
  private final Priorities worstSeries;

  OptimumRange(SolveContext context) {
    this.context = context;
    Objective objective = context.objective();
    context.ranks().noteObjectivesReadByCuts();
    if (context.model().objectives().size() > 1) {
      context
          .warnings()
          .unused(
              "%s gives the range of %s and ignores later objectives"
                  .formatted(context.method(), objective.name()));
    }
    model = withSharedCoefficientsNamed(context.model());
    opposed = List.copyOf(effects().opposed());
    ListMultimap<Parameter, ModelEntry> uses = ArrayListMultimap.create();
    for (ModelEntry entry : opposed.isEmpty() ? List.<ModelEntry>of() : ModelEntry.allOf(model)) {
      ModelEntry.basesOf(entry.quantity()).forEach(base -> uses.put(base, entry));
    }
    for (Parameter each : opposed) {
      if (uses.get(each).stream()
          .allMatch(use -> use.variable() == ModelEntry.CONSTANT && isLinear(use))) {
        inConstantsOnly.add(each);
      } else if (uses.get(each).size() > 1) {
        heldForBest.add(each);
      }
    }
    bestIsAtACorner =
        heldForBest.size() <= FEW
            && heldForBest.stream()
                .flatMap(each -> uses.get(each).stream())
                .allMatch(use -> !use.isInRow() && isLinear(use));
    apart = context.on(opposed.isEmpty() ? model : ParameterCases.apart(model));
    rowsApart = new SidedRows(apart);
    bestSeries = new Priorities(context.solver());
    worstSeries = new Priorities(context.solver());
  }

  Solution at(double level) {
    DataCase bestBound = solve(apart, rowsApart, level, false);
    DataCase worstBound = solve(apart, rowsApart, level, true);
    DataCase best = bestBound;
    DataCase worst = worstBound;
    if (!opposed.isEmpty()) {
      best =
          search(
              ParameterCases.chosen(model, inConstantsOnly, level),
              heldForBest,
              level,
              false,
              bestBound);
      worst = search(model, opposed, level, true, worstBound);
      bestBound = bestIsAtACorner ? best : bestBound;
      boolean convex =
          inConstantsOnly.size() == opposed.size() && !model.has(Variable.Kind.INTEGER);
      worstBound = convex && opposed.size() <= FEW ? worst : worstBound;
    }
    Optional<DataCase> unfinished =
        Stream.of(best, worst).filter(DataCase::isUnfinished).findFirst();
    // A level is optimal when it has an end, unless the search for the other was cut short.
    Solution found =
        worst.answer().isOptimal() && unfinished.isEmpty()
            ? CrispPlan.evaluation(context).of(worst.program(), worst.answer())
            : Solution.of(unfinished.orElse(best).answer());
    boolean exact = best.agreesWith(bestBound) && worst.agreesWith(worstBound);
    Ends bounds = ends(bestBound, worstBound, bestBound, worstBound, Optional.empty());
    found.range =
        ends(best, worst, bestBound, worstBound, exact ? Optional.empty() : Optional.of(bounds));
    if (!exact) {
      found.warnings.inexact(
          "some values of the shared parameters give each end of the range, and none passes the"
              + " wider range that it is surely within; the truth lies between the two");
    }
    if (best.answer().status() == Status.INFEASIBLE && !best.agreesWith(bestBound)) {
      found.reason("no corner of the shared parameters has a plan, though values between them may");
    }
    return found;
  }

  private Ends ends(
      DataCase best,
      DataCase worst,
      DataCase bestBound,
      DataCase worstBound,
      Optional<ValueRange> enclosure) {
    boolean maximum = context.objective().sense() == Sense.MAXIMIZE;
    DataCase low = maximum ? worst : best;
    DataCase high = maximum ? best : worst;
    return new Ends(
        low.value(),
        high.value(),
        low.reason(bestBound, worstBound),
        high.reason(bestBound, worstBound),
        enclosure);
  }

  /**
   * Returns the worst or the best corner of some parameters that is found. None can pass the bound.
   */
  private DataCase search(
      FuzzyModel open, List<Parameter> held, double level, boolean worst, DataCase bound) {
    int sign = worst ? 1 : -1;
    Map<Parameter, Double> corner = corner(held, level, each -> false);
    Set<Map<Parameter, Double>> tried = new HashSet<>();
    DataCase extreme = bound;
    for (int step = 1; step <= (held.size() <= FEW ? 1 << held.size() : MOST_MOVES); step++) {
      if (tried.add(corner)) {
        SolveContext fixed = context.on(ParameterCases.held(open, corner));
        DataCase next = solve(fixed, new SidedRows(fixed), level, worst);
        if (next.isUnfinished() || next.agreesWith(bound)) {
          return next;
        }
        extreme = step == 1 || sign * next.cost() > sign * extreme.cost() ? next : extreme;
        corner =
            held.size() <= FEW
                ? corner
                : corner(held, level, bySlopes(open, next, corner, level, sign));
      }
      int bits = step;
      corner =
          held.size() <= FEW
              ? corner(held, level, each -> (bits >> held.indexOf(each) & 1) == 1)
              : corner;
    }
    return extreme;
  }

  /**
   * Returns which parameters the slopes send to their upper ends. Without slopes, each changes
   * ends.
   */
  private Predicate<Parameter> bySlopes(
      FuzzyModel open, DataCase solved, Map<Parameter, Double> corner, double level, int sign) {
    ToDoubleFunction<Parameter> point = base -> corner.getOrDefault(base, base.value().mode());
    Optional<Map<Parameter, Double>> slopes =
        new Slopes(open)
            .at(
                context.solver(),
                solved.program(),
                solved.answer(),
                (entry, base) -> Slopes.slope(entry.quantity(), base, point));
    return each -> {
      double slope = slopes.orElse(Map.of()).getOrDefault(each, 0.0);
      boolean upper = point.applyAsDouble(each) > each.value().lowerAt(level);
      return slope == 0
          ? upper == slopes.isPresent()
          : sign * context.objective().sense().sign() * slope > 0;
    };
  }

  private static Map<Parameter, Double> corner(
      List<Parameter> held, double level, Predicate<Parameter> upper) {
    return Maps.toMap(
        held, each -> upper.test(each) ? each.value().upperAt(level) : each.value().lowerAt(level));
  }

  private DataCase solve(SolveContext read, SidedRows rows, double level, boolean worst) {
    SideValues sides = worst ? SideValues.worstOfCuts(level) : SideValues.bestOfCuts(level);
    Objective objective = read.objective();
    SideValues costs = objective.sense() == Sense.MINIMIZE ? sides : sides.mirrored();
    CrispProgram program =
        rows.read(
            sides,
            sides,
            List.of(costs.objective(read.model(), objective, Set.of(), read.method())));
    // The rows of another model give the programs another shape, and a conflict other names.
    return new DataCase(
        program,
        rows.equals(rowsApart)
            ? (worst ? worstSeries : bestSeries).solveNext(program)
            : read.solver().solve(program, null));
  }

  private ParameterEffects effects() {
    Objective objective = model.objectives().get(0);
    ParameterEffects effects =
        new ParameterEffects(model).add(objective.expression(), objective.sense().sign());
    for (Constraint row : model.constraints()) {
      if (row.relation() == Relation.EQUAL && !row.isCrisp()) {
        throw new InputException(
            ("%s cannot take the fuzzy equality %s, whose worst case is no linear program; make it"
                    + " crisp or an inequality")
                .formatted(context.method(), row.name()));
      }
      row.upperQuantity().ifPresent(bound -> effects.add(row.terms(), bound, 1));
      row.lowerQuantity().ifPresent(bound -> effects.add(row.terms(), bound, -1));
    }
    return effects;
  }

  private static boolean isLinear(ModelEntry entry) {
    return !ModelEntry.hasProduct(entry.quantity());
  }

  /** Both ends of a range read its coefficients, so no one value of them is the worst for both. */
  private static FuzzyModel withSharedCoefficientsNamed(FuzzyModel model) {
    List<Constraint> rows = model.constraints();
    return rows.stream().noneMatch(row -> row.relation() == Relation.RANGE && !row.left().isCrisp())
        ? model
        : ModelEntry.withNamedLiterals(
            model,
            entry ->
                entry.side() == ModelEntry.Side.LEFT
                    && rows.get(entry.index()).relation() == Relation.RANGE);
  }
}
