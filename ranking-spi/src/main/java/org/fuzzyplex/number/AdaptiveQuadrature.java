package org.fuzzyplex.number;

import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.function.DoubleUnaryOperator;

/**
 * Integrates a piecewise smooth function from 0 to 1 by halving the worst panel, with a
 * Clenshaw-Curtis rule on each.
 *
 * <p>The rule has nodes at both ends of a panel, so no jump can hide beside an end. A panel's error
 * is the size of its last Chebyshev coefficients (after Gonnet, 2010). The difference of two rules
 * would be cheaper, but it vanishes by chance on a kink or a staircase.
 */
final class AdaptiveQuadrature {
  private static final int DEGREE = 8;
  private static final int FIRST_PANELS = 64;

  /** Bounds the work on a function that is noise. */
  private static final int MOST_HALVINGS = 100_000;

  /** The error allowed in one panel, as a share of the integral of the absolute value. */
  private static final double TOLERANCE = 1e-14;

  /** The end nodes lie this share inside, since a function may have no value at a kink. */
  private static final double INSET = 0x1p-40;

  private static final double[] NODES = new double[DEGREE + 1];
  private static final double[] WEIGHTS = new double[DEGREE + 1];

  /** Row k turns the values at the nodes into the kth Chebyshev coefficient. */
  private static final double[][] COEFFICIENTS = new double[DEGREE + 1][DEGREE + 1];

  static {
    for (int node = 0; node <= DEGREE; node++) {
      NODES[node] = (1 - Math.cos(Math.PI * node / DEGREE)) / 2;
      for (int k = 0; k <= DEGREE; k++) {
        double halved = (node % DEGREE == 0 ? 0.5 : 1) * (k % DEGREE == 0 ? 0.5 : 1);
        COEFFICIENTS[k][node] = halved * 2 / DEGREE * Math.cos(Math.PI * k * node / DEGREE);
        WEIGHTS[node] += k % 2 == 0 ? COEFFICIENTS[k][node] / (1 - k * k) : 0;
      }
    }
    NODES[0] = INSET;
    NODES[DEGREE] = 1 - INSET;
  }

  private record Panel(double from, double to, double integral, double error) {}

  private final DoubleUnaryOperator function;
  private final double[] values = new double[DEGREE + 1];
  private final PriorityQueue<Panel> worstFirst =
      new PriorityQueue<>(Comparator.comparingDouble(panel -> -panel.error()));

  private AdaptiveQuadrature(DoubleUnaryOperator function) {
    this.function = function;
  }

  /** Takes ascending levels, 0 and 1 among them, at which the function is known to bend. */
  static double integrate(DoubleUnaryOperator function, double[] kinks) {
    return new AdaptiveQuadrature(function).over(kinks);
  }

  private double over(double[] kinks) {
    double size = 0;
    for (int piece = 1; piece < kinks.length; piece++) {
      double from = kinks[piece - 1];
      double to = kinks[piece];
      double count = Math.ceil(FIRST_PANELS * (to - from));
      for (int i = 0; i < count; i++) {
        size +=
            add(Polygon.between(from, to, i / count), Polygon.between(from, to, (i + 1) / count));
      }
    }
    for (int i = 0; i < MOST_HALVINGS && worstFirst.element().error() > TOLERANCE * size; i++) {
      Panel worst = worstFirst.remove();
      double middle = (worst.from() + worst.to()) / 2;
      double refined = add(worst.from(), middle) + add(middle, worst.to());
      size = Math.max(0, size + refined - Math.abs(worst.integral()));
    }
    return worstFirst.stream().mapToDouble(Panel::integral).sum();
  }

  /** Adds a panel, and returns the absolute value of its integral. */
  private double add(double from, double to) {
    double length = to - from;
    double first = Math.nextUp(from);
    double last = Math.nextDown(to);
    for (int node = 0; node <= DEGREE; node++) {
      double level = Math.min(last, Math.max(first, from + length * NODES[node]));
      values[node] = function.applyAsDouble(level);
    }
    double tail = 0;
    for (int k = DEGREE - 2; k <= DEGREE; k++) {
      tail += Math.abs(weighted(COEFFICIENTS[k]));
    }
    double integral = length * weighted(WEIGHTS);
    worstFirst.add(new Panel(from, to, integral, length * tail));
    return Math.abs(integral);
  }

  private double weighted(double[] weights) {
    double sum = 0;
    for (int node = 0; node <= DEGREE; node++) {
      sum += weights[node] * values[node];
    }
    return sum;
  }
}
