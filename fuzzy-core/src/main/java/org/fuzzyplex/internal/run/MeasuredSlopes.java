package org.fuzzyplex.internal.run;

import com.google.common.collect.Iterables;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.fuzzyplex.internal.context.Choices;
import org.fuzzyplex.internal.context.ModelEntry;
import org.fuzzyplex.internal.context.SolveContext;
import org.fuzzyplex.internal.evaluate.Slopes;
import org.fuzzyplex.internal.evaluate.Solution;
import org.fuzzyplex.internal.numeric.Rounding;
import org.fuzzyplex.internal.numeric.Tolerances;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.model.InputException;
import org.fuzzyplex.model.Parameter;
import org.fuzzyplex.model.Variable;
import org.fuzzyplex.number.FuzzyNumber;
import org.fuzzyplex.solver.Status;

/**
 * Gives sensitivity to the plans whose duals do not: those of a compromise, of a search over
 * levels, of linear rules and of plugins. The model is solved again with each uncertain quantity
 * shifted a little to either side, so a slope is the real change in the first objective, whatever
 * the method.
 */
final class MeasuredSlopes {
  /**
   * The most quantities, and the most entries in all the shifted models, that are worth waiting
   * for.
   */
  private static final int MOST_QUANTITIES = 500;

  private static final long MOST_ENTRIES = 20_000_000;

  private final SolveContext context;
  private final Function<SolveContext, Solution> method;
  private final List<Solution> plans;

  private MeasuredSlopes(
      SolveContext context, Function<SolveContext, Solution> method, Solution found) {
    this.context = context;
    this.method = method;
    plans = plansOf(found);
  }

  /** Adds the sensitivity that is wanted and still missing, or a warning that says why it is. */
  static void addTo(Solution found, SolveContext context, Function<SolveContext, Solution> method) {
    if (context.choices().sensitivity
        && Iterables.any(found.parts(), part -> part.hasPlan() && part.sensitivity.isEmpty())) {
      new MeasuredSlopes(context, method, found)
          .measure(found)
          .ifPresent(cause -> context.warnings().inexact("a plan has no sensitivity, " + cause));
    }
  }

  /** Returns why a plan is left without slopes, if one is. */
  private Optional<String> measure(Solution found) {
    FuzzyModel model = context.model();
    if (model.has(Variable.Kind.FUZZY) || model.objectives().isEmpty()) {
      return Optional.of(
          "which needs " + (model.objectives().isEmpty() ? "an objective" : "crisp variables"));
    }
    Slopes slopes = new Slopes(model);
    int count = slopes.quantities().size();
    if (count == 0) {
      return Optional.of(
          "since the model has no fuzzy number; a spread or a table of estimates adds some");
    }
    if (found.level.isPresent()
        || plans.stream()
            .anyMatch(plan -> plan.hasPlan() ? !isProved(plan) : !plan.front.isEmpty())) {
      return Optional.of("which needs one proved optimum, at a level that no simulation chose");
    }
    if (count > MOST_QUANTITIES
        || 2L * count * plans.size() * ModelEntry.allOf(model).size() > MOST_ENTRIES) {
      return Optional.of(
          "since here it takes two more solves for each of %s quantities; ranking and chance give it at once"
              .formatted(count));
    }
    List<Map<Parameter, Double>> byPlan =
        plans.stream().<Map<Parameter, Double>>map(plan -> new HashMap<>()).toList();
    // Naming the literals can change a method's random draws, so the shifts start from this solve.
    List<Solution> start = solve(slopes.model());
    for (Parameter quantity : slopes.quantities()) {
      context.solver().progress("the slope of " + quantity.name());
      double shift = Tolerances.MEASURING_SHIFT * quantity.value().width();
      // A shifted copy of an observed parameter is drawn apart from the others.
      List<Solution> centre =
          quantity.observations().isEmpty() ? start : shifted(slopes.model(), quantity, 0);
      List<Solution> above = shifted(slopes.model(), quantity, shift);
      List<Solution> below = shifted(slopes.model(), quantity, -shift);
      for (int index = 0; index < plans.size(); index++) {
        double slope =
            combine(slope(index, centre, above, shift), slope(index, centre, below, -shift));
        if (plans.get(index).hasPlan() && Double.isNaN(slope)) {
          return Optional.of(
              "since no optimum was found for a slightly different " + quantity.name());
        }
        byPlan.get(index).put(quantity, slope);
      }
    }
    for (int index = 0; index < plans.size(); index++) {
      if (plans.get(index).hasPlan()) {
        plans.get(index).sensitivity = slopes.bySwing(byPlan.get(index));
      }
    }
    return Optional.empty();
  }

  private List<Solution> shifted(FuzzyModel model, Parameter quantity, double shift) {
    Parameter moved =
        Parameter.of(quantity.name(), quantity.value().plus(FuzzyNumber.crisp(shift)));
    return solve(
        model.withEntries(entry -> entry.with(base -> base.equals(quantity) ? moved : base)));
  }

  private List<Solution> solve(FuzzyModel model) {
    Choices plain = context.choices().copy();
    plain.sensitivity = false;
    plain.preferences = plain.preferences.withFront(false);
    try {
      return plansOf(method.apply(context.afresh(model, plain)));
    } catch (InputException refusal) {
      // A shift can take a number across zero, which a ranking may refuse. The other side serves.
      return List.of();
    }
  }

  /** Returns a plan's slope towards one side, or NaN if that side has no optimum at its level. */
  private double slope(int index, List<Solution> from, List<Solution> to, double shift) {
    for (List<Solution> each : List.of(from, to)) {
      if (each.size() != plans.size()
          || !isProved(each.get(index))
          || !each.get(index).level.equals(plans.get(index).level)) {
        return Double.NaN;
      }
    }
    double value = from.get(index).objectives.get(0).value();
    double change = to.get(index).objectives.get(0).value() - value;
    return Math.abs(change) <= Tolerances.CURVE_CANCELLATION * Math.abs(value) ? 0 : change / shift;
  }

  /**
   * At a kink, or where a whole variable jumps, the two sides differ, and the gentler one is given.
   */
  private static double combine(double up, double down) {
    if (Double.isNaN(up) && Double.isNaN(down)) {
      return Double.NaN;
    }
    boolean smooth = Math.abs(up - down) <= Tolerances.KINK * Math.abs(up);
    double gentler = Double.isNaN(down) || Math.abs(up) < Math.abs(down) ? up : down;
    return Rounding.significant(smooth ? (up + down) / 2 : gentler);
  }

  private static boolean isProved(Solution plan) {
    return plan.status == Status.OPTIMAL
        && plan.hasPlan()
        && (plan.bound == null || plan.bound.gap() == 0);
  }

  private static List<Solution> plansOf(Solution found) {
    return found.levels.isEmpty() ? List.of(found) : found.levels;
  }
}
