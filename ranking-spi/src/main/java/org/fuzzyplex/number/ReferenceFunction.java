package org.fuzzyplex.number;

/**
 * The shape of one side of an LR number: membership as a function of the distance x from the core,
 * measured in spreads. Each falls from 1 at x = 0 to 0 at x = 1.
 */
public enum ReferenceFunction {
  /** 1 − x, the side of a trapezoid. */
  LINEAR,
  /** 1 − x². */
  PARABOLA,
  /** √(1 − x²). */
  ELLIPSE,
  /** cos(πx/2). */
  COSINE,
  /** 1 − √x, which falls steeply from the core. */
  CUSP;

  /** Returns the distance x at which membership has fallen to the level. */
  double distanceAt(double level) {
    return switch (this) {
      case LINEAR -> 1 - level;
      case PARABOLA -> Math.sqrt(1 - level);
      case ELLIPSE -> Math.sqrt(1 - level * level);
      case COSINE -> Math.acos(level) / (Math.PI / 2);
      case CUSP -> (1 - level) * (1 - level);
    };
  }
}
