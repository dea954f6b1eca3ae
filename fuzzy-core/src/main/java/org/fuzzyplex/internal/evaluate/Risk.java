package org.fuzzyplex.internal.evaluate;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.fuzzyplex.internal.numeric.Rounding;
import org.fuzzyplex.internal.numeric.Tolerances;
import org.fuzzyplex.model.Constraint;
import org.fuzzyplex.model.Quantity;
import org.fuzzyplex.number.FuzzyNumber;

/**
 * How possible and how certain it is that an inequality holds. With D = left − right and its cuts
 * [L(h), U(h)], the possibility is the highest p with L(p) ≤ 0, and the necessity the highest p
 * with U(1 − p) ≤ 0.
 *
 * @param possibility from 0 to 1
 * @param necessity from 0 to 1, and 0 unless the possibility is 1
 */
public record Risk(double possibility, double necessity) {
  private static final int BISECTIONS = 52;

  /**
   * Returns the risk of {@code excess ≤ 0}. Products bend the sides, so their cuts are computed.
   *
   * @param noise how far above zero an end of D may lie and still count as zero. A binding row puts
   *     one at zero, where both measures can jump between 0 and 1
   */
  public static Risk of(Quantity excess, double noise) {
    FuzzyNumber value = excess.value();
    boolean bent =
        IntStream.range(0, excess.parameterCount())
            .anyMatch(index -> excess.parameter(index).isProduct());
    boolean straight = !bent && value.isTrapezoid();
    return new Risk(
        highestLevel(
            level -> bent ? excess.cut(level).lower() : value.lowerAt(level), straight, noise),
        highestLevel(
            level -> bent ? excess.cut(1 - level).upper() : value.upperAt(1 - level),
            straight,
            noise));
  }

  /** Returns the risk of {@code left ≤ right} for two independent numbers. */
  public static Risk ofAtMost(FuzzyNumber left, FuzzyNumber right, double noise) {
    return of(Quantity.of(left.minus(right)), noise);
  }

  /** Returns D for each side that a row has, at a plan. A parameter on both sides counts once. */
  static List<FuzzyNumber> excesses(Constraint row, double[] plan) {
    Quantity activity = row.terms().quantityAt(plan);
    List<FuzzyNumber> excesses = new ArrayList<>(2);
    row.upperQuantity().ifPresent(bound -> excesses.add(activity.minus(bound).value()));
    row.lowerQuantity().ifPresent(bound -> excesses.add(bound.minus(activity).value()));
    return excesses;
  }

  /** Returns the risk of two inequalities under one name: the lower of each measure. */
  public Risk and(Risk other) {
    return new Risk(Math.min(possibility, other.possibility), Math.min(necessity, other.necessity));
  }

  /** Takes L(p), or U(1 − p) for the necessity. Both rise with p. */
  private static double highestLevel(DoubleUnaryOperator end, boolean straight, double noise) {
    double first = end.applyAsDouble(0);
    double last = end.applyAsDouble(1);
    if (last <= noise) {
      return 1;
    }
    if (straight || first > noise) {
      return first >= -noise ? 0 : Rounding.tidy(first / (first - last));
    }
    double exact = bisect(end, 0);
    double lenient =
        end.applyAsDouble(Math.min(1, exact + Tolerances.RISK_STEP)) > noise
            ? exact
            : bisect(end, noise);
    return Rounding.tidy(lenient);
  }

  private static double bisect(DoubleUnaryOperator end, double ceiling) {
    double holds = 0;
    double fails = 1;
    for (int step = 0; step < BISECTIONS; step++) {
      double level = (holds + fails) / 2;
      if (end.applyAsDouble(level) <= ceiling) {
        holds = level;
      } else {
        fails = level;
      }
    }
    return holds;
  }
}
