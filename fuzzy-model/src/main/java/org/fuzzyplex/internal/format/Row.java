package org.fuzzyplex.internal.format;

import org.fuzzyplex.internal.text.Excerpts;
import org.fuzzyplex.model.ModelBuilder;
import org.fuzzyplex.model.Quantity;
import org.fuzzyplex.model.Relation;
import org.fuzzyplex.model.Sum;
import org.fuzzyplex.model.Tolerance;
import org.fuzzyplex.number.FuzzyNumber;
import org.fuzzyplex.solver.Sense;
import org.jspecify.annotations.Nullable;

/**
 * What a file has said about an objective or a row so far. An objective has a sense and a row has a
 * relation. With neither it is a free row, which is dropped.
 */
final class Row {
  final String name;
  final Place place;
  Sum left = Sum.empty();
  @Nullable Sense sense;
  @Nullable Relation relation;
  @Nullable Tolerance tolerance;

  /** The right side if it holds variables; otherwise that is {@link #bound}. */
  @Nullable Sum right;

  FuzzyNumber bound = FuzzyNumber.ZERO;
  FuzzyNumber floor = FuzzyNumber.ZERO;

  /** Stands in for {@link #bound} if that holds a parameter. */
  @Nullable Quantity namedBound;

  /** Stands in for {@link #floor} if that holds a parameter. */
  @Nullable Quantity namedFloor;

  Row(String name, Place place) {
    this.name = name;
    this.place = place;
  }

  String nameIsTaken() {
    return "the name " + Excerpts.of(name) + " is already used on line " + place.line();
  }

  void addTo(ModelBuilder builder, String finalName) {
    if (sense != null) {
      builder.objective(finalName, sense, left);
      return;
    }
    dropInfiniteSides();
    if (relation == null) {
      return;
    }
    Quantity limit = namedBound != null ? namedBound : Quantity.of(bound);
    if (relation == Relation.RANGE) {
      builder.between(finalName, namedFloor != null ? namedFloor : Quantity.of(floor), left, limit);
    } else {
      builder.constraint(
          finalName, left, relation, right != null ? right : Sum.empty().plus(limit));
    }
    if (tolerance != null) {
      builder.tolerance(finalName, tolerance);
    }
  }

  private void dropInfiniteSides() {
    if (relation == Relation.RANGE && floor.d() <= -ModelDraft.INFINITE) {
      relation = Relation.AT_MOST;
    } else if (relation == Relation.RANGE && bound.a() >= ModelDraft.INFINITE) {
      relation = Relation.AT_LEAST;
      bound = floor;
      namedBound = namedFloor;
    }
    if ((relation == Relation.AT_MOST && bound.a() >= ModelDraft.INFINITE)
        || (relation == Relation.AT_LEAST && bound.d() <= -ModelDraft.INFINITE)) {
      relation = null;
    }
  }
}
