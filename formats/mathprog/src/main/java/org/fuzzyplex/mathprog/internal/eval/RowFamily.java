package org.fuzzyplex.mathprog.internal.eval;

import java.util.Objects;
import org.fuzzyplex.mathprog.internal.tree.Entity;
import org.fuzzyplex.mathprog.internal.tree.Statement;
import org.fuzzyplex.mathprog.internal.value.Amount;
import org.fuzzyplex.mathprog.internal.value.AmountSum;
import org.fuzzyplex.model.Relation;
import org.jspecify.annotations.Nullable;

/** A compiled constraint, objective or figure, which has a row for each member of its domain. */
public final class RowFamily {
  private final Definition definition;
  private final Statement.@Nullable ConstraintDeclaration constraint;
  private final LinearCode left;
  private final @Nullable LinearCode right;
  private final @Nullable NumberCode floor;
  private final @Nullable NumberCode tolerance;
  private final Site site;

  /** Compiles the declaration of a constraint or an objective. */
  public RowFamily(Evaluation evaluation, Entity entity) {
    definition = new Definition(evaluation, entity);
    Compiler compiler = definition.compiler;
    site = compiler.site(entity.place());
    Statement.Declaration declaration = evaluation.declaration(entity);
    if (declaration instanceof Statement.ConstraintDeclaration row) {
      constraint = row;
      compiler.repeat(row.left(), definition.domain);
      compiler.repeat(row.right(), definition.domain);
      left = compiler.linear(row.left());
      right = compiler.linear(row.right());
      floor = row.floor() == null ? null : compiler.number(row.floor());
      tolerance = row.tolerance() == null ? null : compiler.number(row.tolerance().amount());
    } else {
      constraint = null;
      if (declaration instanceof Statement.FigureDeclaration figure) {
        left = compiler.linear(figure.numerator());
        right = figure.denominator() == null ? null : compiler.linear(figure.denominator());
      } else {
        left = compiler.linear(((Statement.ObjectiveDeclaration) declaration).value());
        right = null;
      }
      floor = null;
      tolerance = null;
    }
  }

  /** Returns a frame, which holds the subscripts of the row at hand. */
  public int[] newFrame() {
    return definition.compiler.newFrame();
  }

  /** Starts to run the frame over the rows. */
  public Cursor open(int[] frame) {
    return definition.domain.open(frame);
  }

  /** Returns the site of the declaration, which names the row at hand. */
  public Site site() {
    return site;
  }

  /** Hands over the left side, the middle of a range, or the objective. */
  public void addLeft(Terms terms, int[] frame) {
    left.addTo(terms, Amount.ONE, frame);
  }

  /** Hands over the right side, the upper end of a range, or the denominator of a figure. */
  public void addRight(Terms terms, int[] frame) {
    if (right != null) {
      right.addTo(terms, Amount.ONE, frame);
    }
  }

  /** Returns the lower end of a range, or null. */
  public @Nullable Amount floor(int[] frame) {
    return floor == null ? null : floor.amount(frame);
  }

  /** Returns the amount or the percentage of the tolerance, or null. */
  public @Nullable Amount tolerance(int[] frame) {
    return tolerance == null ? null : tolerance.amount(frame);
  }

  /** Returns the suffix {@code .ub} or {@code .lb}: a bound once the constants have moved right. */
  double bound(int[] referrer, int offset, boolean upper, Site referrerSite) {
    int[] frame = definition.frameOf(referrer, offset, referrerSite);
    if (constraint == null
        || constraint.relation() == (upper ? Relation.AT_LEAST : Relation.AT_MOST)) {
      return upper ? Double.MAX_VALUE : -Double.MAX_VALUE;
    }
    return definition.compute(
        frame,
        referrerSite,
        row -> {
          double limit = floor != null && !upper ? floor.crisp(row) : constant(right, row);
          return site.finite(row, limit - constant(left, row));
        });
  }

  /** Returns whether a row has variables only on its right, so that the model turns it round. */
  boolean isTurnedRound(int[] referrer, int offset, Site referrerSite) {
    int[] frame = definition.frameOf(referrer, offset, referrerSite);
    return !new Tally(left, frame).hasVariables && new Tally(right, frame).hasVariables;
  }

  /** The constant of one side, and whether it has anything else. */
  private static final class Tally implements Terms {
    final AmountSum constants = new AmountSum();
    boolean hasVariables;

    Tally(@Nullable LinearCode side, int[] frame) {
      Objects.requireNonNull(side).addTo(this, Amount.ONE, frame);
    }

    @Override
    public void add(Amount coefficient, VariableColumns variable, int[] key, int offset, Site at) {
      hasVariables = true;
    }

    @Override
    public void add(Amount constant) {
      constants.add(constant);
    }
  }

  private double constant(@Nullable LinearCode side, int[] frame) {
    Amount total = site.total(frame, new Tally(side, frame).constants);
    return total.isCrisp() ? total.value() : site.ranked(frame, "the constant of this row", total);
  }
}
