package org.fuzzyplex.internal.lp;

import java.util.List;
import org.fuzzyplex.model.Constraint;
import org.fuzzyplex.model.Expression;
import org.fuzzyplex.model.ModelBuilder;
import org.fuzzyplex.model.Relation;
import org.fuzzyplex.model.Sum;
import org.fuzzyplex.model.Variable;

/** Steps for building one model from another. */
final class ModelCopies {
  private ModelCopies() {}

  static void copy(Variable variable, String name, ModelBuilder into) {
    into.variable(name).bounds(name, variable.lower(), variable.upper());
    if (variable.kind() == Variable.Kind.INTEGER) {
      into.integer(name);
    } else if (variable.kind() == Variable.Kind.FUZZY) {
      into.fuzzy(name);
    }
  }

  /** Adds a row with these terms and the limits that another has once its terms are on the left. */
  static void addWithLimitsOf(Constraint row, String name, Sum terms, ModelBuilder into) {
    if (row.relation() == Relation.RANGE) {
      into.between(name, row.lower().orElseThrow(), terms, row.upper().orElseThrow());
    } else {
      Sum limit = Sum.empty().plus(row.upper().or(row::lower).orElseThrow());
      into.constraint(name, terms, row.relation(), limit);
    }
  }

  /** Returns the terms without the constant. */
  static Sum terms(Expression expression, List<String> names) {
    Sum sum = Sum.empty();
    for (int term = 0; term < expression.size(); term++) {
      sum.plus(expression.coefficient(term), names.get(expression.variable(term)));
    }
    return sum;
  }

  static List<String> names(List<Variable> variables) {
    return variables.stream().map(Variable::name).toList();
  }
}
