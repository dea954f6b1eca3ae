package org.fuzzyplex.mathprog.internal.program;

import java.util.Collection;
import java.util.Objects;
import org.fuzzyplex.mathprog.internal.eval.Cursor;
import org.fuzzyplex.mathprog.internal.eval.Evaluation;
import org.fuzzyplex.mathprog.internal.eval.RowFamily;
import org.fuzzyplex.mathprog.internal.eval.Site;
import org.fuzzyplex.mathprog.internal.program.TermStore.Side;
import org.fuzzyplex.mathprog.internal.tree.Statement;
import org.fuzzyplex.mathprog.internal.value.Amount;
import org.fuzzyplex.model.Relation;
import org.fuzzyplex.model.Tolerance;
import org.jspecify.annotations.Nullable;

/** Generates the rows of one constraint or objective. */
final class RowGenerator {
  /** About what a row without terms takes on the heap, apart from its name. */
  private static final int ROW_BYTES = 180;

  private final Statement.Declaration declaration;
  private final RowFamily family;
  private final Site site;
  private final ProgramSize size;
  private final TermStore terms;
  private final int[] frame;

  RowGenerator(
      Evaluation evaluation, Statement.Declaration declaration, ProgramSize size, TermStore terms) {
    this.terms = terms;
    this.declaration = declaration;
    this.size = size;
    family = new RowFamily(evaluation, declaration.entity());
    site = family.site();
    frame = family.newFrame();
  }

  void addAllTo(Collection<PendingRow> rows) {
    for (Cursor cursor = family.open(frame); cursor.next(); ) {
      String name = site.element(frame);
      size.grow(ROW_BYTES + 2L * name.length());
      PendingRow row = row(name);
      if (row != null) {
        rows.add(row);
      }
    }
  }

  /** Returns null for a row whose only bounds are {@code Infinity}, since it limits nothing. */
  private @Nullable PendingRow row(String name) {
    family.addLeft(terms, frame);
    Side left = terms.endSide(site, frame);
    if (declaration instanceof Statement.ObjectiveDeclaration objective) {
      return new PendingRow.Goal(name, site.place(), objective.sense(), left);
    }
    family.addRight(terms, frame);
    Side right = terms.endSide(site, frame);
    if (declaration instanceof Statement.FigureDeclaration figure) {
      return new PendingRow.Figure(
          name, site.place(), left, figure.denominator() == null ? null : right);
    }
    Statement.ConstraintDeclaration constraint = (Statement.ConstraintDeclaration) declaration;
    boolean empty = left.from() == right.to();
    right = empty ? right.withConstant(snap(right.constant(), left.constant())) : right;
    Tolerance tolerance = tolerance(constraint);
    Relation relation = constraint.relation();
    Amount floor = family.floor(frame);
    if (floor != null) {
      floor = empty ? snap(floor, left.constant()) : floor;
      floor = floor.value() > right.constant().value() ? snap(floor, right.constant()) : floor;
      if (floor.isInfinite() && floor.value() < 0) {
        relation = Relation.AT_MOST;
      } else if (infinity(right) > 0) {
        relation = Relation.AT_LEAST;
        right = right.withConstant(floor);
      } else {
        return new PendingRow.Range(name, site.place(), floor, left, right.constant(), tolerance);
      }
    }
    if (!left.constant().isInfinite() && !right.constant().isInfinite()) {
      return new PendingRow.Comparison(name, site.place(), left, relation, right, tolerance);
    }
    int order = Integer.signum(infinity(right) - infinity(left));
    if (relation == Relation.EQUAL || order != (relation == Relation.AT_MOST ? 1 : -1)) {
      throw site.error(frame, "no plan can meet this row, whose bound is Infinity");
    }
    return null;
  }

  private static Amount snap(Amount limit, Amount target) {
    return limit.isCrisp() && target.isCrisp()
        ? Amount.of(Tolerances.snap(limit.value(), target.value()))
        : limit;
  }

  /** Returns the sign of an infinite constant, and 0 for any other. */
  private static int infinity(Side side) {
    return side.constant().isInfinite() ? (int) Math.signum(side.constant().value()) : 0;
  }

  private @Nullable Tolerance tolerance(Statement.ConstraintDeclaration constraint) {
    Amount amount = family.tolerance(frame);
    if (amount == null) {
      return null;
    }
    if (amount.number().a() < 0) {
      throw site.error(frame, "a tolerance cannot be negative, but is " + amount);
    }
    if (!Objects.requireNonNull(constraint.tolerance()).isPercentage()) {
      return Tolerance.of(amount.number());
    }
    if (!amount.isCrisp()) {
      throw site.error(frame, "a tolerance in percent cannot be the fuzzy number " + amount);
    }
    return Tolerance.percent(amount.value());
  }
}
