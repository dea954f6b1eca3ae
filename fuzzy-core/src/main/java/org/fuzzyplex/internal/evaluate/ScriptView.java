package org.fuzzyplex.internal.evaluate;

import com.google.common.base.Suppliers;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import org.fuzzyplex.internal.context.Ranker;
import org.fuzzyplex.internal.crisp.RowNames;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.model.ModelScript;
import org.fuzzyplex.number.FuzzyNumber;

/** A plan as the model's own statements see it. */
public final class ScriptView implements ModelScript.PlanValues {
  private final FuzzyModel model;
  private final Solution plan;
  private final Ranker ranker;
  private final Supplier<Map<String, Integer>> rows;

  /** Takes a solution that has a plan. */
  public ScriptView(FuzzyModel model, Solution plan, Ranker ranker) {
    this.model = model;
    this.plan = plan;
    this.ranker = ranker;
    rows = Suppliers.memoize(() -> RowNames.places(model));
  }

  @Override
  public double value(String name) {
    OptionalInt variable = model.indexOf(name);
    if (variable.isPresent()) {
      return plan.variables.get(variable.getAsInt()).value();
    }
    for (ObjectiveValue objective : plan.objectives) {
      if (objective.name().equals(name)) {
        return objective.value();
      }
    }
    return row(name).map(RowValue::activity).orElse(0.0);
  }

  @Override
  public double dual(String name) {
    OptionalInt variable = model.indexOf(name);
    return variable.isPresent()
        ? plan.variables.get(variable.getAsInt()).reducedCost().orElse(0)
        : row(name).map(row -> row.dual().orElse(0)).orElse(0.0);
  }

  @Override
  public double rank(FuzzyNumber number) {
    return ranker.rank(number, "a number after solve");
  }

  private Optional<RowValue> row(String name) {
    return Optional.ofNullable(rows.get().get(name)).map(plan.constraints::get);
  }
}
