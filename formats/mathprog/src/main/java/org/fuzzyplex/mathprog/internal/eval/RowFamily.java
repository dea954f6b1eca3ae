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

  private double constant(@Nullable LinearCode side, int[] frame) {
    AmountSum sum = new AmountSum();
    Terms constants =
        new Terms() {
          @Override
          public void add(
              Amount coefficient, VariableColumns variable, int[] key, int offset, Site at) {}

          @Override
          public void add(Amount constant) {
            sum.add(constant);
          }
        };
    Objects.requireNonNull(side).addTo(constants, Amount.ONE, frame);
    Amount total = site.total(frame, sum);
    if (!total.isCrisp()) {
      throw site.notCrisp(frame, "the constant of this row", total);
    }
    return total.value();
  }
}
