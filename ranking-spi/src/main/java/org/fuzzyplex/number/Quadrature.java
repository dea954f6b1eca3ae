package org.fuzzyplex.number;

/** A Gauss-Legendre rule on [0, 1], applied between the kinks of a shape. */
final class Quadrature {
  private static final int NEWTON_STEPS = 8;
  private static final Quadrature FOR_STRAIGHT_SIDES = new Quadrature(3);
  private static final Quadrature FOR_CURVED_SIDES = new Quadrature(24).clusteredAtEnds();

  private final double[] nodes;
  private final double[] weights;

  /** Finds the roots of the Legendre polynomial of that degree by Newton's method. */
  private Quadrature(int degree) {
    nodes = new double[degree];
    weights = new double[degree];
    for (int root = 0; root < degree; root++) {
      double x = Math.cos(Math.PI * (root + 0.75) / (degree + 0.5));
      double slope = 0;
      for (int step = 0; step < NEWTON_STEPS; step++) {
        double value = 1;
        double previous = 0;
        for (int k = 1; k <= degree; k++) {
          double next = ((2 * k - 1) * x * value - (k - 1) * previous) / k;
          previous = value;
          value = next;
        }
        slope = degree * (x * value - previous) / (x * x - 1);
        x -= value / slope;
      }
      nodes[root] = (1 - x) / 2;
      weights[root] = 1 / ((1 - x * x) * slope * slope);
    }
  }

  /** Substitutes h = (1 − cos πt)/2, which smooths the square root of a side at the core. */
  private Quadrature clusteredAtEnds() {
    for (int i = 0; i < nodes.length; i++) {
      weights[i] *= Math.PI / 2 * Math.sin(Math.PI * nodes[i]);
      nodes[i] = (1 - Math.cos(Math.PI * nodes[i])) / 2;
    }
    return this;
  }

  static double integrate(Shape shape, CutFunction function) {
    Quadrature rule = shape.isStraight() ? FOR_STRAIGHT_SIDES : FOR_CURVED_SIDES;
    double[] kinks = shape.kinks();
    double sum = 0;
    for (int piece = 1; piece < kinks.length; piece++) {
      double length = kinks[piece] - kinks[piece - 1];
      for (int i = 0; i < rule.nodes.length; i++) {
        double level = kinks[piece - 1] + length * rule.nodes[i];
        sum +=
            length * rule.weights[i] * function.at(level, shape.lower(level), shape.upper(level));
      }
    }
    return sum;
  }
}
