package org.fuzzyplex.internal.evaluate.draws;

import java.util.Arrays;
import org.fuzzyplex.internal.draws.DrawnSum;
import org.fuzzyplex.internal.draws.Draws;
import org.fuzzyplex.internal.draws.RiskRelation;
import org.fuzzyplex.internal.numeric.Tolerances;
import org.fuzzyplex.model.Constraint;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.model.Quantity;
import org.fuzzyplex.model.Relation;
import org.fuzzyplex.model.Variable;
import org.jspecify.annotations.Nullable;

/**
 * A row under a fixed plan: lower ≤ settled + the terms of the open variables ≤ upper.
 *
 * @param rounding by how much a backend's rounding may break a row that holds
 */
record DrawnRow(
    String name,
    DrawnSum settled,
    @Nullable DrawnSum lower,
    @Nullable DrawnSum upper,
    double rounding) {

  /** Returns the model's row at that index. */
  static DrawnRow of(FixedPlan plan, int index) {
    FuzzyModel model = plan.model();
    Constraint row = model.constraints().get(index);
    Relation relation = RiskRelation.of(model, index);
    return new DrawnRow(
        row.name(),
        plan.settledPart(row.terms(), index),
        relation == Relation.AT_MOST ? null : DrawnSum.tolerantSide(model, index, -1),
        relation == Relation.AT_LEAST ? null : DrawnSum.tolerantSide(model, index, 1),
        RowChecks.rounding(model, row.terms(), plan.values()));
  }

  /** Returns the bounds of a variable that follows a rule, as a row under its name. */
  static DrawnRow boundsOf(Variable variable, Quantity rule) {
    DrawnSum value = DrawnSum.of(rule);
    double size = Math.abs(value.extreme(-1)) + Math.abs(value.extreme(1));
    return new DrawnRow(
        variable.name(),
        value,
        bound(variable.lower()),
        bound(variable.upper()),
        Tolerances.DRAWN_ROW * (1 + size));
  }

  private static @Nullable DrawnSum bound(double value) {
    return Double.isFinite(value) ? DrawnSum.of(Quantity.of(value)) : null;
  }

  /** Returns whether some data within the supports may break it, if it has no open variable. */
  boolean canBreak() {
    return (upper != null && settled.extreme(1) > upper.extreme(-1) + rounding)
        || (lower != null && settled.extreme(-1) < lower.extreme(1) - rounding);
  }

  /** Returns how many numbers each draw takes. */
  int size() {
    return settled.size() + (lower == null ? 0 : lower.size()) + (upper == null ? 0 : upper.size());
  }

  /** Returns the least and the greatest sum that the open terms may have, each in every draw. */
  double[][] room(Draws draws) {
    double[] taken = settled.in(draws);
    return new double[][] {room(lower, -1, taken, draws), room(upper, 1, taken, draws)};
  }

  private static double[] room(@Nullable DrawnSum side, int sign, double[] taken, Draws draws) {
    double[] room = side == null ? new double[taken.length] : side.in(draws);
    if (side == null) {
      Arrays.fill(room, sign * Double.POSITIVE_INFINITY);
    }
    for (int draw = 0; draw < room.length; draw++) {
      room[draw] -= taken[draw];
    }
    return room;
  }

  /** Returns the least sum of the open terms at the mean data for the sign −1, or the greatest. */
  double meanRoom(int sign) {
    DrawnSum side = sign < 0 ? lower : upper;
    return side == null ? sign * Double.POSITIVE_INFINITY : side.mean() - settled.mean();
  }
}
