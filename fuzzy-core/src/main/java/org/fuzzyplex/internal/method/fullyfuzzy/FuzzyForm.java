package org.fuzzyplex.internal.method.fullyfuzzy;

import org.fuzzyplex.internal.numeric.Rounding;
import org.fuzzyplex.number.FuzzyNumber;

/**
 * A side of a row, or an objective: a trapezoid whose four points are linear in the columns.
 *
 * @param constant the term without a variable, which the four forms include
 * @param height the least height of its numbers
 * @param crisp whether it has neither a fuzzy number nor a fuzzy variable
 */
record FuzzyForm(
    LinearForm a,
    LinearForm b,
    LinearForm c,
    LinearForm d,
    FuzzyNumber constant,
    double height,
    boolean crisp) {
  /** Returns the trapezoid at a plan. Points that rounding has put out of order coincide. */
  FuzzyNumber valueAt(double[] plan) {
    double coreLower = point(b, plan);
    double coreUpper = Math.max(coreLower, point(c, plan));
    double lower = Math.min(coreLower, point(a, plan));
    double upper = Math.max(coreUpper, point(d, plan));
    return FuzzyNumber.trapezoid(lower, coreLower, coreUpper, upper).withHeight(height);
  }

  double sizeAt(double[] plan) {
    return Math.max(a.sizeAt(plan), d.sizeAt(plan));
  }

  private static double point(LinearForm form, double[] plan) {
    return Rounding.tidySum(form.valueAt(plan), form.sizeAt(plan));
  }
}
