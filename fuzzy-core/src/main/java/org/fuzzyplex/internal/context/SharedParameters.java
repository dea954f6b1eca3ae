package org.fuzzyplex.internal.context;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.fuzzyplex.model.Constraint;
import org.fuzzyplex.model.Expression;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.model.Objective;
import org.fuzzyplex.model.Parameter;
import org.fuzzyplex.model.Quantity;

/** Finds the fuzzy parameters that stand in more than one entry of a model. */
public final class SharedParameters {
  private SharedParameters() {}

  /** Returns them in time linear in the model's size, or at once if it has no parameter. */
  public static Set<Parameter> of(FuzzyModel model) {
    if (model.parameters().isEmpty()) {
      return Set.of();
    }
    Set<Parameter> seen = new HashSet<>();
    Set<Parameter> shared = new LinkedHashSet<>();
    for (Quantity entry : entriesWithParameters(model)) {
      for (int index = 0; index < entry.parameterCount(); index++) {
        Parameter parameter = entry.parameter(index);
        if (!parameter.value().isCrisp() && !seen.add(parameter)) {
          shared.add(parameter);
        }
      }
    }
    return shared;
  }

  private static List<Quantity> entriesWithParameters(FuzzyModel model) {
    List<Quantity> entries = new ArrayList<>();
    for (Objective objective : model.objectives()) {
      collect(objective.expression(), entries);
    }
    for (Constraint row : model.constraints()) {
      collect(row.left(), entries);
      collect(row.right(), entries);
      row.floorQuantity().ifPresent(entries::add);
    }
    return entries;
  }

  private static void collect(Expression expression, List<Quantity> entries) {
    if (expression.hasParameters()) {
      for (int term = 0; term < expression.size(); term++) {
        entries.add(expression.quantity(term));
      }
      entries.add(expression.constantQuantity());
    }
  }
}
