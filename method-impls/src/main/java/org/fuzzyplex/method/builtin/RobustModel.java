package org.fuzzyplex.method.builtin;

import java.util.ArrayList;
import java.util.List;
import org.fuzzyplex.method.MethodContext;
import org.fuzzyplex.model.Constraint;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.model.InputException;
import org.fuzzyplex.model.Linear;
import org.fuzzyplex.model.ModelBuilder;
import org.fuzzyplex.model.Objective;
import org.fuzzyplex.model.Parameter;
import org.fuzzyplex.model.Quantity;
import org.fuzzyplex.model.Relation;
import org.fuzzyplex.model.Timing;
import org.fuzzyplex.model.Variable;
import org.fuzzyplex.number.FuzzyNumber;
import org.fuzzyplex.solver.Sense;

/**
 * The crisp model of {@link Robust}. With z̄ the ranked cost and z⁺ the upper end of the fuzzy
 * cost's support, it is
 *
 * <pre>minimise z̄ + γ(z⁺ − z̄) + δ Σ sᵢ</pre>
 *
 * <p>Each inequality holds with necessity p. Its shortfall sᵢ ≥ 0 is what it would still lack if
 * its right side moved on from the cut at 1 − p to the end of its support. A maximum and "≥" are
 * the mirror images. The shortfalls and z⁺ are added as fuzzy rows, and {@code chance} then reads
 * all.
 */
final class RobustModel {
  /** Under its own name, the first objective's value is a figure of the result. */
  private static final String COST = "robustCost";

  private final FuzzyModel model;
  private final ModelBuilder builder;
  private final List<Linear> surcharges = new ArrayList<>();

  private RobustModel(FuzzyModel model) {
    this.model = model;
    builder = model.toBuilder();
    model.variables().forEach(variable -> builder.timing(variable.name(), Timing.NOW));
  }

  static FuzzyModel of(MethodContext context, double optimality, double penalty, double necessity) {
    FuzzyModel model = context.model();
    if (model.objectives().isEmpty()) {
      throw new InputException("robust needs an objective, but the model has none");
    }
    Objective first = model.objectives().get(0);
    RobustModel robust = new RobustModel(model);
    double price = first.sense().sign() * penalty;
    for (Constraint row : model.constraints()) {
      if (penalty > 0 && row.relation() != Relation.EQUAL) {
        row.lowerQuantity()
            .ifPresent(bound -> robust.addShortfall(row, -1, bound, 1 - necessity, price));
        row.upperQuantity()
            .ifPresent(bound -> robust.addShortfall(row, 1, bound, 1 - necessity, price));
      }
    }
    double share = first.expression().isCrisp() ? 0 : optimality;
    if (share > 0) {
      robust.addWorstValue(first, share);
    }
    FuzzyModel crisp = context.crispModel(robust.builder.build(), "chance:level=" + necessity);
    ModelBuilder result = crisp.toBuilder();
    crisp.objectives().forEach(objective -> result.remove(objective.name()));
    Linear ranked = crisp.linear(crisp.objectives().get(0).expression());
    result.objective(
        COST, first.sense(), ranked.times(1 - share).plus(Linear.sum(robust.surcharges)));
    for (Objective further : crisp.objectives().subList(1, crisp.objectives().size())) {
      result.objective(further.name(), further.sense(), crisp.linear(further.expression()));
    }
    return result.build();
  }

  /** Takes a side whose sign is 1 for "≤" and −1 for "≥". */
  private void addShortfall(Constraint row, int sign, Quantity bound, double cut, double price) {
    Quantity limit = bound.times(sign);
    double retreat = limit.cut(cut).lower() - limit.value().a();
    if (retreat > 0) {
      String end = row.relation() != Relation.RANGE ? "" : sign > 0 ? ".upper" : ".lower";
      Variable shortfall = newVariable(row.name() + end + ".shortfall", 0);
      Linear left = model.linear(row.terms()).times(sign).minus(shortfall);
      builder.require(shortfall.name(), left.atMost(limit.minus(Quantity.of(retreat))));
      surcharges.add(shortfall.times(price));
    }
  }

  /** With each number widened to its support, the row is the same at every level. */
  private void addWorstValue(Objective objective, double share) {
    Variable worst = newVariable(objective.name() + ".worst", Double.NEGATIVE_INFINITY);
    FuzzyModel widest = model.withEntries(RobustModel::support);
    Linear value = widest.linear(widest.objectives().get(0).expression()).minus(worst);
    builder.require(
        worst.name(), objective.sense() == Sense.MINIMIZE ? value.atMost(0) : value.atLeast(0));
    surcharges.add(worst.times(share));
  }

  private static Quantity support(Quantity entry) {
    List<Quantity> parts = new ArrayList<>(List.of(Quantity.of(support(entry.literal()))));
    for (int index = 0; index < entry.parameterCount(); index++) {
      parts.add(
          entry
              .parameter(index)
              .with(base -> Parameter.of(base.name() + ".support", support(base.value())))
              .times(entry.factor(index)));
    }
    return Quantity.sum(parts);
  }

  private static FuzzyNumber support(FuzzyNumber number) {
    return FuzzyNumber.interval(number.a(), number.d());
  }

  private Variable newVariable(String name, double lower) {
    return model.indexOf(name).isPresent()
        ? newVariable(name + "_", lower)
        : builder.newVariable(name, Variable.Kind.CONTINUOUS, lower, Double.POSITIVE_INFINITY);
  }
}
