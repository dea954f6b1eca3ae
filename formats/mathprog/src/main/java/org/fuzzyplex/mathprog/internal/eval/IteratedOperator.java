package org.fuzzyplex.mathprog.internal.eval;

import org.fuzzyplex.mathprog.internal.tree.Expr;
import org.fuzzyplex.mathprog.internal.value.Amount;
import org.fuzzyplex.mathprog.internal.value.AmountSum;

/** The numeric operators {@code sum}, {@code prod}, {@code min} and {@code max} over a domain. */
final class IteratedOperator implements NumberCode {
  private final Expr.Aggregate aggregate;
  private final Site site;
  private final IndexDomain domain;
  private final NumberCode operand;
  private final LastValue<Amount> last;

  IteratedOperator(Compiler compiler, Expr.Iterated expr) {
    aggregate = expr.aggregate();
    site = compiler.site(expr.place());
    compiler.startTracking();
    domain = compiler.enter(expr.indexing());
    compiler.repeat(expr.operand(), domain);
    operand = compiler.number(expr.operand());
    compiler.leave(domain);
    Dependencies dependencies = compiler.stopTracking();
    last = new LastValue<>(dependencies);
    domain.repetition = compiler.repetitionOf(expr, dependencies);
  }

  @Override
  public double crisp(int[] frame) {
    Amount known = last.get(frame);
    if (known != null && known.isCrisp()) {
      return known.value();
    }
    Cursor cursor = domain.open(frame);
    boolean isEmpty = !cursor.next();
    if (isEmpty && (aggregate == Expr.Aggregate.MIN || aggregate == Expr.Aggregate.MAX)) {
      throw site.error(frame, "an empty set has no least or greatest value");
    }
    double result = isEmpty ? (aggregate == Expr.Aggregate.SUM ? 0 : 1) : operand.crisp(frame);
    while (cursor.next()) {
      double value = operand.crisp(frame);
      result =
          switch (aggregate) {
            case SUM -> result + value;
            case PROD -> result * value;
            case MIN -> Math.min(result, value);
            default -> Math.max(result, value);
          };
    }
    return last.remember(frame, Amount.of(site.finite(frame, result))).value();
  }

  @Override
  public Amount amount(int[] frame) {
    Amount known = last.get(frame);
    if (known != null) {
      return known;
    }
    return switch (aggregate) {
      case SUM -> last.remember(frame, sum(frame));
      case PROD -> last.remember(frame, product(frame));
      default -> Amount.of(crisp(frame));
    };
  }

  private Amount sum(int[] frame) {
    AmountSum sum = new AmountSum();
    for (Cursor cursor = domain.open(frame); cursor.next(); ) {
      sum.add(operand.amount(frame));
      domain.budget.requireRoom(sum.parts() * Budget.QUANTITY_BYTES, site.place());
    }
    return site.total(frame, sum);
  }

  private Amount product(int[] frame) {
    Amount product = Amount.ONE;
    for (Cursor cursor = domain.open(frame); cursor.next(); ) {
      product = site.times(frame, product, operand.amount(frame));
    }
    return product;
  }
}
