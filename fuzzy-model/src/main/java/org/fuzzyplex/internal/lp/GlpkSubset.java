package org.fuzzyplex.internal.lp;

import java.util.List;
import org.fuzzyplex.model.Constraint;
import org.fuzzyplex.model.Expression;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.model.ModelBuilder;
import org.fuzzyplex.model.Objective;
import org.fuzzyplex.model.Relation;
import org.fuzzyplex.model.Sum;
import org.fuzzyplex.model.Variable;
import org.fuzzyplex.number.FuzzyNumber;
import org.fuzzyplex.solver.Sense;

/**
 * Restates a model in what GLPK reads of the LP format, which has no ranges, constants or empty
 * parts.
 *
 * <ul>
 *   <li>l ≤ a·x ≤ u becomes a·x − r = 0 with the bounds l ≤ r ≤ u.
 *   <li>A constant c, or an empty sum, becomes c times a variable that is fixed at 1.
 *   <li>A missing objective, or a lack of rows, becomes one that says nothing.
 * </ul>
 */
public final class GlpkSubset {
  private static final String ONE = "~one";
  private static final String RANGE_PREFIX = "~r_";
  private static final String NO_OBJECTIVE = "~no_objective";
  private static final String NO_ROWS = "~no_rows";

  private GlpkSubset() {}

  public static FuzzyModel expand(FuzzyModel model) {
    ModelBuilder builder = FuzzyModel.builder();
    List<String> names = ModelCopies.names(model.variables());
    for (Variable variable : model.variables()) {
      ModelCopies.copy(variable, variable.name(), builder);
    }
    addObjective(model, names, builder);
    int number = 0;
    for (Constraint row : model.constraints()) {
      number++;
      Sum terms = ModelCopies.terms(row.terms(), names);
      if (row.relation() == Relation.RANGE) {
        String slack = RANGE_PREFIX + number;
        builder.equalTo(row.name(), terms.plus(-1, slack), FuzzyNumber.ZERO);
        builder.bounds(slack, row.lower().orElseThrow().a(), row.upper().orElseThrow().a());
      } else {
        Sum filled = row.terms().size() == 0 ? plusConstant(terms, 0, builder) : terms;
        ModelCopies.addWithLimitsOf(row, row.name(), filled, builder);
      }
    }
    if (number == 0) {
      builder.atLeast(NO_ROWS, plusConstant(Sum.empty(), 0, builder), FuzzyNumber.ZERO);
    }
    return builder.build();
  }

  /** Variables are ordered by first mention, so where need be the objective mentions them all. */
  private static void addObjective(FuzzyModel model, List<String> names, ModelBuilder builder) {
    Sum terms = Sum.empty();
    boolean padded = !LpWriter.mentionsVariablesInOrder(model);
    if (padded) {
      names.forEach(name -> terms.plus(0, name));
    }
    if (model.objectives().isEmpty()) {
      builder.objective(NO_OBJECTIVE, Sense.MINIMIZE, plusConstant(terms, 0, builder));
      return;
    }
    Objective objective = model.objectives().get(0);
    Expression costs = objective.expression();
    for (int term = 0; term < costs.size(); term++) {
      terms.plus(costs.coefficient(term), names.get(costs.variable(term)));
    }
    if (costs.constant().a() != 0 || (costs.size() == 0 && !padded)) {
      plusConstant(terms, costs.constant().a(), builder);
    }
    builder.objective(objective.name(), objective.sense(), terms);
  }

  private static Sum plusConstant(Sum terms, double constant, ModelBuilder builder) {
    builder.bounds(ONE, 1, 1);
    return terms.plus(constant, ONE);
  }
}
