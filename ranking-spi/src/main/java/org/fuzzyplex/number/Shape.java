package org.fuzzyplex.number;

import java.util.Arrays;

/** The cuts of a fuzzy number, apart from its height. */
sealed interface Shape permits Polygon, LevelledPolygon, Curve, ShapeSum, Nested {
  /** Segments per side in the outline of a shape that is no polygon. */
  int OUTLINE_SEGMENTS = 16;

  double lower(double level);

  double upper(double level);

  /** Returns the shape scaled by a factor other than zero. */
  Shape times(double factor);

  /** Returns the ascending levels, 0 and 1 among them, between which both sides are smooth. */
  double[] kinks();

  /** Returns whether both sides are straight between the kinks. */
  default boolean isStraight() {
    return false;
  }

  /** Returns the corners, or else the ends of the cuts at evenly spaced levels, ascending. */
  default double[] outline() {
    return sample(OUTLINE_SEGMENTS);
  }

  /** Returns the level of each point of the outline. */
  default double[] levels() {
    double[] levels = new double[outline().length];
    int segments = levels.length / 2 - 1;
    Arrays.setAll(levels, i -> (double) Math.min(i, levels.length - 1 - i) / segments);
    return levels;
  }

  default double[] sample(int segments) {
    double[] points = new double[2 * segments + 2];
    for (int step = 0; step <= segments; step++) {
      points[step] = lower((double) step / segments);
      points[points.length - 1 - step] = upper((double) step / segments);
    }
    return points;
  }

  /** Returns the levels that are in either array, ascending. */
  static double[] union(double[] first, double[] second) {
    double[] all = Arrays.copyOf(first, first.length + second.length);
    System.arraycopy(second, 0, all, first.length, second.length);
    Arrays.sort(all);
    int count = 1;
    for (int i = 1; i < all.length; i++) {
      if (all[i] != all[count - 1]) {
        all[count++] = all[i];
      }
    }
    return Arrays.copyOf(all, count);
  }
}
