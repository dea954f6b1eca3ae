package org.fuzzyplex.model;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A comparison of {@link Linear} expressions, which {@link ModelBuilder#require} makes a row.
 * Immutable.
 */
public final class Condition {
  final Linear left;
  final Relation relation;
  final Linear right;

  /** The lower end of a range. */
  final @Nullable Quantity floor;

  Condition(Linear left, Relation relation, Linear right) {
    this.left = left;
    this.relation = relation;
    this.right = Objects.requireNonNull(right);
    floor = null;
  }

  Condition(Quantity lower, Linear middle, Quantity upper) {
    left = middle;
    relation = Relation.RANGE;
    right = Linear.of(upper);
    floor = Objects.requireNonNull(lower);
  }

  @Override
  public String toString() {
    return (floor == null ? "" : floor + " <= ")
        + LinearParts.text(left)
        + relation.symbol()
        + LinearParts.text(right);
  }
}
