package org.fuzzyplex.ranking.builtin;

import java.util.function.DoubleUnaryOperator;

/**
 * Integrates f(h) d(hᵗ) from 0 to 1, as f(u^(1/t)) du. That has unbounded derivatives at the ends,
 * which the tanh-sinh rule of Takahasi and Mori takes in its stride.
 */
final class PowerQuadrature {
  private static final double STEP = 1.0 / 16;

  /** The weights beyond this many steps from the middle are below 10⁻¹⁶. */
  private static final int STEPS = 52;

  private PowerQuadrature() {}

  /** Takes a function that is smooth between the ascending kinks, and a positive exponent. */
  static double integrate(DoubleUnaryOperator function, double[] kinks, double exponent) {
    double sum = 0;
    for (int step = -STEPS; step <= STEPS; step++) {
      double stretched = Math.PI * Math.sinh(step * STEP);
      double node = 1 / (1 + Math.exp(-stretched));
      double weight = STEP * Math.PI * Math.cosh(step * STEP) / (2 + 2 * Math.cosh(stretched));
      double from = 0;
      for (int piece = 1; piece < kinks.length; piece++) {
        double to = Math.pow(kinks[piece], exponent);
        double level = Math.pow(Means.between(from, to, node), 1 / exponent);
        sum += weight * (to - from) * function.applyAsDouble(level <= 1 ? level : 1);
        from = to;
      }
    }
    return sum;
  }
}
