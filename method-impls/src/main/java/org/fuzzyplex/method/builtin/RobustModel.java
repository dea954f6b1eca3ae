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
import org.fuzzyplex.model.Quantity;
import org.fuzzyplex.model.Relation;
import org.fuzzyplex.model.Variable;
import org.fuzzyplex.number.FuzzyNumber;

/**
 * The crisp model of {@link Robust}. With z̄ the ranked cost and z⁺ the upper end of the fuzzy
 * cost's support, it is
 *
 * <pre>minimise z̄ + γ(z⁺ − z̄) + δ Σ sᵢ</pre>
 *
 * <p>Each inequality holds with necessity p: the cut of left − right at 1 − p lies below zero. Its
 * shortfall sᵢ ≥ 0 is what it would still lack if its right side moved on from that cut to the end
 * of its support. A maximum and "≥" are the mirror images. Equalities and further objectives are
 * ranked.
 */
final class RobustModel {
  /** Under its own name, the first objective's value is a figure of the result. */
  private static final String COST = "robustCost";

  private final MethodContext context;
  private final FuzzyModel model;
  private final double penalty;
  private final double cut;
  private final ModelBuilder builder = FuzzyModel.builder();
  private final UpperEnds upperEnds;
  private final List<Variable> shortfalls = new ArrayList<>();
  private boolean rankedAnEquality;

  RobustModel(MethodContext context, double optimality, double penalty, double necessity) {
    this.context = context;
    this.penalty = penalty;
    model = context.model();
    cut = 1 - necessity;
    if (model.objectives().isEmpty()) {
      throw new InputException("robust needs an objective, but the model has none");
    }
    model.variables().forEach(builder::declare);
    upperEnds = new UpperEnds(model, builder);
    model.constraints().forEach(this::addRow);
    addObjectives(optimality);
  }

  FuzzyModel build() {
    return builder.build();
  }

  private void addRow(Constraint row) {
    if (row.relation() == Relation.EQUAL) {
      if (!row.isCrisp() && !rankedAnEquality) {
        rankedAnEquality = true;
        context.warn(
            "robust ranks fuzzy equalities such as "
                + row.name()
                + ", so neither its level nor its penalty applies to them");
      }
      builder.require(row.name(), context.ranked(row));
      return;
    }
    boolean range = row.relation() == Relation.RANGE;
    row.lowerQuantity().ifPresent(bound -> addSide(row, range ? ".lower" : "", -1, bound));
    row.upperQuantity().ifPresent(bound -> addSide(row, range ? ".upper" : "", 1, bound));
  }

  /** Adds a side whose sign is 1 for "≤" and −1 for "≥". */
  private void addSide(Constraint row, String suffix, int sign, Quantity bound) {
    String name = row.name() + suffix;
    Linear excess = upperEnds.of(name, sign, row.terms(), bound.times(-1), cut);
    builder.require(name, sign > 0 ? excess.atMost(0) : excess.times(-1).atLeast(0));
    FuzzyNumber limit = bound.value().times(sign);
    double retreat = limit.lowerAt(cut) - limit.a();
    if (penalty > 0 && retreat > 0) {
      Variable shortfall = upperEnds.newVariable(name + ".shortfall");
      builder.require(shortfall.name(), excess.plus(retreat).minus(shortfall).atMost(0));
      shortfalls.add(shortfall);
    }
  }

  private void addObjectives(double optimality) {
    Objective first = model.objectives().get(0);
    int sign = first.sense().sign();
    Linear value = context.ranked(first);
    if (optimality > 0) {
      Quantity constant = first.expression().constantQuantity();
      Linear worst = upperEnds.of(first.name(), sign, first.expression(), constant, 0).times(sign);
      value = value.plus(worst.minus(value).times(optimality));
    }
    builder.objective(
        COST, first.sense(), value.plus(Linear.sum(shortfalls).times(sign * penalty)));
    for (Objective further : model.objectives().subList(1, model.objectives().size())) {
      builder.objective(further.name(), further.sense(), context.ranked(further));
    }
  }
}
