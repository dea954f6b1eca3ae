package org.fuzzyplex.number;

/** The cuts of a fuzzy number, apart from its height. */
sealed interface Shape permits Polygon, Curve, ShapeSum {
  /** Segments per side in the outline of a shape that is no polygon. */
  int OUTLINE_SEGMENTS = 16;

  double lower(double level);

  double upper(double level);

  /** Returns the shape scaled by a factor other than zero. */
  Shape times(double factor);

  /** Returns the ascending levels, 0 and 1 among them, between which both sides are smooth. */
  double[] kinks();

  /** Returns the ends of the cuts at evenly spaced levels, in ascending order. */
  default double[] outline() {
    return sample(OUTLINE_SEGMENTS);
  }

  default double[] sample(int segments) {
    double[] points = new double[2 * segments + 2];
    for (int step = 0; step <= segments; step++) {
      points[step] = lower((double) step / segments);
      points[points.length - 1 - step] = upper((double) step / segments);
    }
    return points;
  }
}
