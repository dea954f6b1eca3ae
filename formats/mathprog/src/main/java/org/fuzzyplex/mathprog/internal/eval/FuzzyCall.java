package org.fuzzyplex.mathprog.internal.eval;

import java.util.ArrayList;
import java.util.List;
import org.fuzzyplex.internal.text.TypedLiterals;
import org.fuzzyplex.mathprog.internal.tree.Expr;
import org.fuzzyplex.mathprog.internal.value.Amount;
import org.fuzzyplex.number.FuzzyNumber;
import org.jspecify.annotations.Nullable;

/** The function {@code fuzzy}: a triangle or a trapezoid from its points, or any literal. */
final class FuzzyCall implements NumberCode {
  private final Site site;
  private final Symbols.@Nullable TextCode literal;
  private final List<NumberCode> points = new ArrayList<>();

  FuzzyCall(Compiler compiler, Expr.Call call) {
    site = compiler.site(call.place());
    if (call.arguments().size() == 1) {
      literal = Symbols.text(compiler, call.arguments().get(0));
    } else {
      literal = null;
      for (Expr point : call.arguments()) {
        points.add(compiler.number(point));
      }
    }
  }

  @Override
  public double crisp(int[] frame) {
    Amount value = amount(frame);
    return value.isCrisp() ? value.value() : site.ranked(frame, "this", value);
  }

  @Override
  public Amount amount(int[] frame) {
    try {
      return Amount.of(
          literal != null ? TypedLiterals.parse(literal.of(frame)) : fromPoints(frame));
    } catch (IllegalArgumentException invalid) {
      throw site.error(frame, invalid);
    }
  }

  private FuzzyNumber fromPoints(int[] frame) {
    double a = points.get(0).crisp(frame);
    double b = points.get(1).crisp(frame);
    double c = points.get(2).crisp(frame);
    return points.size() == 3
        ? FuzzyNumber.triangle(a, b, c)
        : FuzzyNumber.trapezoid(a, b, c, points.get(3).crisp(frame));
  }
}
