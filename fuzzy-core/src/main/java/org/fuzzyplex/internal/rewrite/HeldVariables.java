package org.fuzzyplex.internal.rewrite;

import java.util.ArrayList;
import java.util.List;
import org.fuzzyplex.internal.context.Warnings;
import org.fuzzyplex.internal.evaluate.Solution;
import org.fuzzyplex.internal.numeric.Tolerances;
import org.fuzzyplex.internal.text.Excerpts;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.model.GivenPlan;
import org.fuzzyplex.model.ModelBuilder;
import org.fuzzyplex.model.PlanValues;
import org.fuzzyplex.model.Variable;
import org.fuzzyplex.result.Warning;

/**
 * Holds the variables of a given plan: at a crisp value by their bounds, and at a fuzzy one by an
 * equation. A variable that waits for the data has no one value, and stays free.
 */
public final class HeldVariables {
  private final GivenPlan plan;
  private final PlanValues values;

  /**
   * Takes a plan for a model.
   *
   * @throws org.fuzzyplex.model.InputException if the plan does not suit the model
   */
  public HeldVariables(FuzzyModel model, GivenPlan plan) {
    this.plan = plan;
    values = plan.valuesFor(model);
  }

  /** Returns the rewrite of that model, or of one with the same variables. */
  public Rewrite rewrite(FuzzyModel model) {
    ModelBuilder held = model.toBuilder();
    values
        .given()
        .forEach(
            (variable, value) -> {
              if (variable.timing().waits()) {
                return;
              }
              if (value.isCrisp()) {
                held.bounds(variable.name(), value.a(), value.a());
              } else {
                held.require(variable.name() + ".given", variable.equalTo(value));
              }
            });
    return Rewrite.byNames(model, held.build());
  }

  /** Warns of what the plan lists and the solution does not follow. */
  public void addWarningsTo(Warnings warnings, Solution found) {
    values.warnings().forEach(text -> warnings.add(Warning.Kind.INPUT, text));
    List<String> waiting =
        values.given().keySet().stream()
            .filter(variable -> variable.timing().waits())
            .map(Variable::name)
            .toList();
    if (!waiting.isEmpty()) {
      warnings.unused(
          "%s does not hold the variables that wait for the data: %s"
              .formatted(plan.name(), Excerpts.list(waiting)));
    }
    List<String> used = new ArrayList<>();
    for (Variable blank : found.variables.isEmpty() ? List.<Variable>of() : values.blank()) {
      int index = values.model().indexOf(blank.name()).orElseThrow();
      if (Math.abs(found.variables.get(index).value()) > Tolerances.PLAN_NOISE) {
        used.add(blank.name());
      }
    }
    if (!used.isEmpty()) {
      warnings.aboutPlan(
          "the best plan uses %s, which %s leaves blank; write 0 to rule that out"
              .formatted(Excerpts.list(used), plan.name()));
    }
  }
}
