package org.fuzzyplex.internal.run;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.fuzzyplex.internal.context.Choices;
import org.fuzzyplex.internal.context.SolveContext;
import org.fuzzyplex.internal.evaluate.Solution;
import org.fuzzyplex.internal.numeric.Tolerances;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.model.GivenPlan;
import org.fuzzyplex.model.InputException;
import org.fuzzyplex.model.Variable;
import org.fuzzyplex.result.Repair;
import org.fuzzyplex.result.Result;
import org.fuzzyplex.result.SavedPlan;
import org.fuzzyplex.solver.Sense;
import org.fuzzyplex.solver.Status;

/** Judges the plan that a model's file holds, by solving again with that plan given. */
final class SavedPlanCheck {
  private SavedPlanCheck() {}

  /**
   * Returns the verdict, or nothing where there is no saved plan or no one plan to set it beside.
   */
  static Optional<SavedPlan> of(SolveContext context, Solution found) {
    FuzzyModel model = context.model();
    if (model.savedPlan().isEmpty()
        || context.choices().plan != null
        || model.has(Variable.Kind.FUZZY)
        || found.levels.size() > 1
        || !found.front.isEmpty()
        || context.solver().timeIsUp()) {
      return Optional.empty();
    }
    Map<String, Double> held = new LinkedHashMap<>();
    Map<String, Double> missed = new LinkedHashMap<>();
    for (Variable variable : model.variables()) {
      Double saved = model.savedPlan().get(variable.name());
      if (saved != null && !variable.timing().waits()) {
        double whole = variable.kind() == Variable.Kind.INTEGER ? Math.rint(saved) : saved;
        double nearest = Math.max(variable.lower(), Math.min(variable.upper(), whole));
        held.put(variable.name(), nearest);
        if (Math.abs(nearest - saved) > Tolerances.GIVEN_PLAN * Math.max(1, Math.abs(saved))
            || variable.lower() > variable.upper()) {
          missed.put(
              variable.name(), Math.max(Math.abs(nearest - saved), saved - variable.upper()));
        }
      }
    }
    if (!missed.isEmpty()) {
      return Optional.of(new SavedPlan(missed, OptionalDouble.empty(), OptionalDouble.empty()));
    }
    Choices given = context.choices().copy();
    given.plan = GivenPlan.of("the saved plan", held);
    given.relaxed = List.of();
    given.start = null;
    given.sensitivity = false;
    try {
      return compare(
          new SolveRun(model, given, context.solver().plugins()).result(),
          found.levels.isEmpty() ? found : found.levels.get(0),
          model);
    } catch (InputException cannotHoldAPlan) {
      // A method that refuses a given plan has still solved the model.
      return Optional.empty();
    }
  }

  private static Optional<SavedPlan> compare(Result run, Solution best, FuzzyModel model) {
    Result saved = run.levels().size() == 1 && !run.hasPlan() ? run.levels().get(0) : run;
    Map<String, Double> broken = saved.repair().map(Repair::rows).orElse(Map.of());
    if (saved.objectives().isEmpty() || (saved.status() != Status.OPTIMAL && broken.isEmpty())) {
      return Optional.empty();
    }
    double value = saved.objective().value();
    if (!broken.isEmpty() || best.objectives.isEmpty()) {
      return Optional.of(new SavedPlan(broken, OptionalDouble.of(value), OptionalDouble.empty()));
    }
    double excess = value - best.objectives.get(0).value();
    double shortfall = model.objectives().get(0).sense() == Sense.MAXIMIZE ? -excess : excess;
    boolean same = Math.abs(excess) <= Tolerances.GIVEN_PLAN * Math.max(1, Math.abs(value));
    return Optional.of(
        new SavedPlan(broken, OptionalDouble.of(value), OptionalDouble.of(same ? 0 : shortfall)));
  }
}
