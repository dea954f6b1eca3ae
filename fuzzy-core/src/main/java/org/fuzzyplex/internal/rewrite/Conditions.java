package org.fuzzyplex.internal.rewrite;

import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.fuzzyplex.model.Condition;
import org.fuzzyplex.model.Constraint;
import org.fuzzyplex.model.Expression;
import org.fuzzyplex.model.Linear;
import org.fuzzyplex.model.Quantity;
import org.fuzzyplex.model.Relation;

/** Writes a model's rows anew, for a builder. */
final class Conditions {
  private Conditions() {}

  /** Returns a row with that relation and each of its sides rewritten. The ends of a range stay. */
  static Condition of(Constraint row, Relation relation, Function<Expression, Linear> side) {
    return of(row, relation, end -> end, side);
  }

  /** Does the same, and rewrites the ends of a range too. */
  static Condition of(
      Constraint row,
      Relation relation,
      UnaryOperator<Quantity> end,
      Function<Expression, Linear> side) {
    Linear left = side.apply(row.left());
    return switch (relation) {
      case AT_MOST -> left.atMost(side.apply(row.right()));
      case AT_LEAST -> left.atLeast(side.apply(row.right()));
      case EQUAL -> left.equalTo(side.apply(row.right()));
      case RANGE ->
          left.between(
              end.apply(row.floorQuantity().orElseThrow()),
              end.apply(row.right().constantQuantity()));
    };
  }
}
