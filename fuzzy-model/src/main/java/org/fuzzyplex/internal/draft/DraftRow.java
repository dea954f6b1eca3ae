package org.fuzzyplex.internal.draft;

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
public final class DraftRow {
  public final String name;
  public final Position place;
  public Sum left = Sum.empty();
  public @Nullable Sense sense;
  public @Nullable Relation relation;
  public @Nullable Tolerance tolerance;

  /** The right side if it holds variables; otherwise that is {@link #bound}. */
  public @Nullable Sum right;

  public FuzzyNumber bound = FuzzyNumber.ZERO;
  public FuzzyNumber floor = FuzzyNumber.ZERO;

  /** Stands in for {@link #bound} if that holds a parameter. */
  public @Nullable Quantity namedBound;

  /** Stands in for {@link #floor} if that holds a parameter. */
  public @Nullable Quantity namedFloor;

  public DraftRow(String name, Position place) {
    this.name = name;
    this.place = place;
  }

  public String nameIsTaken() {
    return "the name " + Excerpts.of(name) + " is already used on line " + place.line();
  }

  public void addTo(ModelBuilder builder, String finalName) {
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
