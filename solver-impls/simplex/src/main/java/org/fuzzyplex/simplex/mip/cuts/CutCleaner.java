package org.fuzzyplex.simplex.mip.cuts;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.fuzzyplex.simplex.engine.Tolerances.CANCELLATION;
import static org.fuzzyplex.simplex.engine.Tolerances.COEFFICIENT_RANGE;
import static org.fuzzyplex.simplex.engine.Tolerances.CUT_DEPTH;
import static org.fuzzyplex.simplex.engine.Tolerances.NEGLIGIBLE;

import org.fuzzyplex.simplex.mip.model.Activity;
import org.fuzzyplex.simplex.mip.model.LinearSum;
import org.fuzzyplex.simplex.mip.model.SparseRow;
import org.jspecify.annotations.Nullable;

/**
 * Makes a cut fit for the simplex, or refuses it. Tiny coefficients are traded for their bounds, so
 * the cut only gets weaker. A cut of integers is scaled to whole numbers where it can be; any other
 * has its side moved out by more than its arithmetic can have lost.
 */
final class CutCleaner {
  private static final double GREATEST_WHOLE_COEFFICIENT = 1000;

  /** A cut may have so many terms, and a tenth of the columns more. */
  private static final int LONGEST = 800;

  private static final SparseRow AT_MOST_ZERO =
      new SparseRow(new int[0], new double[0], NEGATIVE_INFINITY, 0, 0);

  private final Variables variables;
  private final int longest;

  CutCleaner(Variables variables) {
    this.variables = variables;
    longest = LONGEST + variables.columns / 10;
  }

  /** Returns the row sum ≤ 0, or null if it is too dense, too shallow or unsafe. */
  @Nullable SparseRow clean(LinearSum sum) {
    double largest = 0;
    for (int k = 0; k < sum.count(); k++) {
      largest = Math.max(largest, Math.abs(sum.coefficient(sum.variable(k))));
    }
    int length = 0;
    double error = 0;
    for (int k = 0; k < sum.count(); k++) {
      int j = sum.variable(k);
      double a = sum.coefficient(j);
      boolean fixed = variables.lower[j] == variables.upper[j];
      if (a != 0 && (fixed || Math.abs(a) * COEFFICIENT_RANGE < largest)) {
        sum.addConstant(a * (a > 0 ? variables.lower[j] : variables.upper[j]));
        sum.add(j, -a);
      } else if (a != 0) {
        length++;
        error +=
            (10 * CANCELLATION * Math.abs(a) + sum.coefficientError(j))
                * (1 + Math.abs(variables.value[j]));
      }
    }
    if (length == 0 || length > longest || !Activity.isFinite(sum.constant())) {
      return null;
    }
    SparseRow raw = sum.withSidesOf(AT_MOST_ZERO);
    double side = raw.upper() + raw.error() + error;
    SparseRow cut = new SparseRow(raw.column(), raw.value(), NEGATIVE_INFINITY, side, 0);
    cut = wholeIfPossible(cut.times(Math.scalb(1.0, -Math.getExponent(largest))));
    return cut.activity(variables.value) - cut.upper() > CUT_DEPTH * cut.norm() ? cut : null;
  }

  private SparseRow wholeIfPossible(SparseRow cut) {
    double least = POSITIVE_INFINITY;
    for (int k = 0; k < cut.length(); k++) {
      if (!variables.integer[cut.column()[k]]) {
        return cut;
      }
      least = Math.min(least, Math.abs(cut.value()[k]));
    }
    for (int multiple = 1; multiple <= 12; multiple++) {
      SparseRow whole =
          multiple / least > GREATEST_WHOLE_COEFFICIENT ? null : snap(cut, multiple / least);
      if (whole != null) {
        return whole;
      }
    }
    return cut;
  }

  /** Rounds the scaled coefficients, paying for each change with the column's bound. */
  private @Nullable SparseRow snap(SparseRow cut, double factor) {
    for (double a : cut.value()) {
      if (Math.abs(factor * a - Math.rint(factor * a)) > NEGLIGIBLE) {
        return null;
      }
    }
    double[] whole = new double[cut.length()];
    double side = factor * cut.upper();
    for (int k = 0; k < whole.length; k++) {
      whole[k] = Math.rint(factor * cut.value()[k]);
      double change = whole[k] - factor * cut.value()[k];
      int j = cut.column()[k];
      side += change == 0 ? 0 : change * (change > 0 ? variables.upper[j] : variables.lower[j]);
    }
    return Activity.isFinite(side)
        ? new SparseRow(cut.column(), whole, NEGATIVE_INFINITY, Math.floor(side + CUT_DEPTH), 0)
        : null;
  }
}
