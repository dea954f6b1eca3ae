package org.fuzzyplex.internal.context;

import java.util.function.ToDoubleFunction;
import org.fuzzyplex.model.Condition;
import org.fuzzyplex.model.Constraint;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.model.Linear;
import org.fuzzyplex.model.ModelBuilder;
import org.fuzzyplex.model.Objective;
import org.fuzzyplex.model.Quantity;
import org.fuzzyplex.model.Relation;

/** Copies of a model with other data, and the same variables, rows and tolerances. */
public final class ModelEdits {
  private ModelEdits() {}

  /** Returns the condition that two sides stand in a relation other than a range. */
  public static Condition compare(Linear left, Relation relation, Linear right) {
    return switch (relation) {
      case AT_MOST -> left.atMost(right);
      case AT_LEAST -> left.atLeast(right);
      case EQUAL -> left.equalTo(right);
      case RANGE -> throw new IllegalArgumentException("a range has three sides");
    };
  }

  /** Returns the model with a crisp amount added to each right side, or to both ends of a range. */
  public static FuzzyModel withSidesRaised(FuzzyModel model, ToDoubleFunction<Constraint> amount) {
    ModelBuilder builder = FuzzyModel.builder();
    model.variables().forEach(builder::declare);
    model.parameters().forEach(builder::parameter);
    for (Objective objective : model.objectives()) {
      builder.objective(objective.name(), objective.sense(), model.linear(objective.expression()));
    }
    for (Constraint row : model.constraints()) {
      Quantity raise = Quantity.of(amount.applyAsDouble(row));
      Linear left = model.linear(row.left());
      Linear right = model.linear(row.right()).plus(raise);
      builder.require(
          row.name(),
          row.relation() == Relation.RANGE
              ? left.between(
                  row.floorQuantity().orElseThrow().plus(raise),
                  row.right().constantQuantity().plus(raise))
              : compare(left, row.relation(), right));
      row.tolerance().ifPresent(tolerance -> builder.tolerance(row.name(), tolerance));
    }
    return builder.build();
  }
}
