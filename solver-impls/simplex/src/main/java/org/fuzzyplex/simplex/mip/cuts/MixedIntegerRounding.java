package org.fuzzyplex.simplex.mip.cuts;

import static org.fuzzyplex.simplex.engine.Tolerances.COEFFICIENT_RANGE;
import static org.fuzzyplex.simplex.engine.Tolerances.CUT_DEPTH;
import static org.fuzzyplex.simplex.engine.Tolerances.INTEGRALITY;

import java.util.Arrays;
import org.fuzzyplex.simplex.mip.model.IndexSort;
import org.jspecify.annotations.Nullable;

/**
 * The mixed-integer rounding cut of a knapsack divided by δ. With f the fraction of b/δ and fₖ that
 * of aₖ/δ, it is Σ (⌊aₖ/δ⌋ + (fₖ − f)⁺/(1 − f))·zₖ ≤ ⌊b/δ⌋ + s/(δ(1 − f)). It searches for the δ,
 * and for the bounds to measure from, that cut deepest. See Nemhauser and Wolsey, "A recursive
 * procedure to generate all cuts for 0-1 mixed integer programs", 1990.
 */
final class MixedIntegerRounding {
  /** A fraction nearer than this to 0 or 1 would magnify the rounding too much. */
  private static final double LEAST_FRACTION = 0.01;

  private static final int MOST_DIVISORS = 8;
  private static final int MOST_COMPLEMENTS = 12;

  private MixedIntegerRounding() {}

  /** Returns the deepest cut found, which holds for the knapsack as this leaves it. */
  static Knapsack.@Nullable Cut find(Knapsack knapsack) {
    int[] inside = new int[knapsack.count];
    int insideCount = 0;
    for (int k = 0; k < knapsack.count; k++) {
      if (knapsack.value[k] > INTEGRALITY) {
        inside[insideCount++] = k;
      }
    }
    inside = IndexSort.descending(Arrays.copyOf(inside, insideCount), k -> knapsack.value[k]);
    double divisor = 0;
    double best = 0;
    for (double candidate : divisors(knapsack, inside)) {
      double depth = depth(knapsack, inside, candidate);
      if (depth > best) {
        best = depth;
        divisor = candidate;
      }
    }
    if (divisor == 0) {
      return null;
    }
    double first = divisor;
    for (int part = 2; part <= 8; part *= 2) {
      double depth = depth(knapsack, inside, first / part);
      if (depth > best) {
        best = depth;
        divisor = first / part;
      }
    }
    for (int at = 0; at < Math.min(inside.length, MOST_COMPLEMENTS); at++) {
      int k = inside[at];
      if (Math.abs(knapsack.weight[k]) * knapsack.range[k] < COEFFICIENT_RANGE * divisor) {
        knapsack.complement(k);
        double depth = depth(knapsack, inside, divisor);
        if (depth > best) {
          best = depth;
        } else {
          knapsack.complement(k);
        }
      }
    }
    return cut(knapsack, divisor);
  }

  private static double[] divisors(Knapsack knapsack, int[] inside) {
    double[] divisors = new double[MOST_DIVISORS + 2];
    int count = 0;
    double largest = 0;
    for (int k : inside) {
      double candidate = Math.abs(knapsack.weight[k]);
      largest = Math.max(largest, candidate);
      boolean isNew = count < MOST_DIVISORS && candidate > INTEGRALITY;
      for (int other = 0; other < count && isNew; other++) {
        isNew = Math.abs(divisors[other] - candidate) > INTEGRALITY * candidate;
      }
      if (isNew) {
        divisors[count++] = candidate;
      }
    }
    if (count > 0) {
      divisors[count++] = largest + 1;
      divisors[count++] = 1;
    }
    return Arrays.copyOf(divisors, count);
  }

  /** Only the terms that are inside their bounds count towards the violation. */
  private static double depth(Knapsack knapsack, int[] inside, double divisor) {
    double scale = 1 / divisor;
    double side = knapsack.capacity * scale;
    double fraction = side - Math.floor(side);
    if (fraction < LEAST_FRACTION
        || fraction > 1 - LEAST_FRACTION
        || Math.abs(side) > COEFFICIENT_RANGE) {
      return 0;
    }
    double stretch = 1 / (1 - fraction);
    double excess = -Math.floor(side) - knapsack.overflow * scale * stretch;
    for (int k : inside) {
      excess += rounded(knapsack.weight[k] * scale, fraction, stretch) * knapsack.value[k];
    }
    if (excess <= CUT_DEPTH) {
      return 0;
    }
    double norm = knapsack.overflowNorm * scale * stretch * scale * stretch;
    for (int k = 0; k < knapsack.count; k++) {
      double coefficient = rounded(knapsack.weight[k] * scale, fraction, stretch);
      norm += coefficient * coefficient;
    }
    return excess / Math.sqrt(norm + CUT_DEPTH);
  }

  private static double rounded(double a, double fraction, double stretch) {
    double whole = Math.floor(a);
    double beyond = a - whole - fraction;
    return beyond > 0 ? whole + beyond * stretch : whole;
  }

  private static Knapsack.Cut cut(Knapsack knapsack, double divisor) {
    double side = knapsack.capacity / divisor;
    double fraction = side - Math.floor(side);
    double stretch = 1 / (1 - fraction);
    double[] coefficient = new double[knapsack.count];
    Arrays.setAll(coefficient, k -> rounded(knapsack.weight[k] / divisor, fraction, stretch));
    return new Knapsack.Cut(coefficient, Math.floor(side), stretch / divisor);
  }
}
