package org.fuzzyplex.internal.method.scenarios;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.fuzzyplex.internal.context.SolveContext;
import org.fuzzyplex.internal.draws.Draws;
import org.fuzzyplex.internal.evaluate.ObjectiveValue;
import org.fuzzyplex.internal.evaluate.Solution;
import org.fuzzyplex.internal.evaluate.VariableValue;
import org.fuzzyplex.internal.evaluate.draws.DrawnResults;
import org.fuzzyplex.internal.evaluate.draws.FixedPlan;
import org.fuzzyplex.internal.evaluate.draws.NoVerdictException;
import org.fuzzyplex.internal.evaluate.draws.Simulator;
import org.fuzzyplex.internal.level.SafeLevel;
import org.fuzzyplex.internal.numeric.Rounding;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.model.Objective;
import org.fuzzyplex.number.FuzzyNumber;

/** Judges the plans of {@code scenarios} in fresh draws, beside the ranked plan and foresight. */
final class PlanFigures {
  private final SolveContext context;
  private final FuzzyModel model;
  private final OptionalDouble tail;

  PlanFigures(SolveContext context, OptionalDouble tail) {
    this.context = context;
    this.tail = tail;
    model = context.model();
  }

  /** Adds the figures of a plan, or a warning that says why some are missing. */
  void addTo(Solution found, Optional<Solution> ranked) {
    try {
      Simulator simulator = simulatorOf(found);
      Draws fresh = freshDraws(simulator);
      DrawnResults own = judge("judging the plan", simulator, fresh);
      boolean hasObjective = !model.objectives().isEmpty();
      add(found, "expected", hasObjective ? own.objective().mean() : Double.NaN);
      add(found, SafeLevel.FEASIBLE, own.feasible());
      if (hasObjective && tail.isPresent()) {
        add(found, "tail", own.objective().tailMean(tail.getAsDouble(), sign()));
      }
      if (ranked.isPresent()) {
        DrawnResults other = judge("judging the ranked plan", simulatorOf(ranked.get()), fresh);
        add(found, "rankedPlan", hasObjective ? other.objective().mean() : Double.NaN);
        add(found, "rankedPlanFeasible", other.feasible());
      }
      if (hasObjective) {
        add(found, "foresight", foresight(own));
      }
    } catch (NoVerdictException failure) {
      context
          .warnings()
          .inexact(
              "some figures of "
                  + context.method()
                  + " are missing, since "
                  + failure.getMessage());
    }
  }

  /** Gives a plan its share of safe fresh draws, and returns that; 0 if a solve gave no verdict. */
  double addShare(Solution plan) {
    try {
      double share = safety(plan, freshDraws(simulatorOf(plan))).feasible();
      add(plan, SafeLevel.FEASIBLE, share);
      return share;
    } catch (NoVerdictException failure) {
      return 0;
    }
  }

  /** Judges a plan's rows alone. */
  DrawnResults safety(Solution plan, Draws draws) throws NoVerdictException {
    return judge(
        "judging the plan", Simulator.ofSafety(FixedPlan.of(model, plan.variables)), draws);
  }

  /**
   * Returns the mean optimum over the draws. Each is a solve of the whole model, so a large one
   * gets only the first draws, and the plan's own mean corrects for how those differ from all.
   */
  private double foresight(DrawnResults own) throws NoVerdictException {
    Simulator knowing = Simulator.of(FixedPlan.withForesight(model));
    Draws all = own.draws();
    int count =
        all.isExact()
            ? all.count()
            : Math.min(all.count(), Simulator.affordableDraws(List.of(knowing, knowing, knowing)));
    double mean = judge("solving with foresight", knowing, all.slice(0, count)).objective().mean();
    double correction = own.objective().mean() - own.objectiveInFirst(count).mean();
    return Double.isNaN(correction) ? mean : mean + correction;
  }

  private static void add(Solution found, String name, double value) {
    if (Double.isFinite(value)) {
      found.figures.remove(name);
      found.figure(name, Rounding.tidy(value));
    }
  }

  /**
   * Gives a plan the objective and the means of its best later decisions in the draws that it was
   * made for. A tail or an allowance leaves those decisions open where they do not count. Of
   * several objectives the compromise has settled them, so they stay.
   */
  void decideAfresh(Solution found, Draws draws) {
    if (!found.hasPlan() || model.objectives().size() != 1) {
      return;
    }
    try {
      DrawnResults drawn = judge("judging the plan", simulatorOf(found), draws);
      double mean = drawn.objective().mean();
      if (Double.isFinite(mean)) {
        List<VariableValue> variables = new ArrayList<>(found.variables);
        for (int index = 0; index < variables.size(); index++) {
          DrawnResults.Spread spread = drawn.waiting().get(variables.get(index).name());
          if (spread != null && model.variables().get(index).timing().isLater()) {
            variables.set(
                index,
                VariableValue.crisp(
                    variables.get(index).name(),
                    Rounding.tidy(spread.mean()),
                    OptionalDouble.empty()));
          }
        }
        found.variables = variables;
        Objective objective = model.objectives().get(0);
        FuzzyNumber fuzzy = Rounding.tidy(objective.expression().valueAt(found.values()));
        found.objectives =
            List.of(new ObjectiveValue(objective.name(), Rounding.tidy(mean), fuzzy));
      }
    } catch (NoVerdictException failure) {
      context
          .warnings()
          .inexact(
              "the later decisions are not the best in every draw, since " + failure.getMessage());
    }
  }

  /** Returns whether one plan is at least as good as another in every objective. */
  boolean isNoWorse(Solution one, Solution other) {
    for (int index = 1; index < model.objectives().size(); index++) {
      double loss = one.objectives.get(index).value() - other.objectives.get(index).value();
      if (model.objectives().get(index).sense().sign() * loss > 0) {
        return false;
      }
    }
    try {
      Simulator first = simulatorOf(one);
      Draws fresh = freshDraws(first);
      return model.objectives().isEmpty()
          || !(cost(simulatorOf(other), fresh) < cost(first, fresh));
    } catch (NoVerdictException failure) {
      return false;
    }
  }

  private double cost(Simulator simulator, Draws draws) throws NoVerdictException {
    return sign()
        * judge("comparing two plans", simulator, draws)
            .objective()
            .tailMean(tail.orElse(1), sign());
  }

  private int sign() {
    return model.objectives().get(0).sense().sign();
  }

  private Simulator simulatorOf(Solution plan) {
    return Simulator.of(FixedPlan.of(model, plan.variables));
  }

  private Draws freshDraws(Simulator simulator) {
    return Draws.of(model, Simulator.affordableDraws(List.of(simulator)), Simulator.DEFAULT_SEED);
  }

  private DrawnResults judge(String activity, Simulator simulator, Draws draws)
      throws NoVerdictException {
    return simulator.run(draws, Simulator.Resources.of(context.solver(), activity));
  }
}
