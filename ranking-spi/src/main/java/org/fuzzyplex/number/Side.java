package org.fuzzyplex.number;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * One side of a {@link LevelledPolygon}: its corners from the support to the core.
 *
 * @param levels ascending from 0 to 1; one that stands twice is a flat step
 * @param points the value at each level
 */
record Side(double[] levels, double[] points) {
  /** A level such as 1 − 0.7 misses a step at 0.3 by rounding, and must still reach it. */
  private static final double ROUNDING = 1e-15;

  /** Takes corners whose levels ascend to 1, and drops those that say nothing. */
  static Side through(double[] levels, double[] points) {
    DoubleStream.Builder keptLevels = DoubleStream.builder().add(0);
    DoubleStream.Builder keptPoints = DoubleStream.builder();
    int first = 0;
    while (levels[first] == 0) {
      first++;
    }
    keptPoints.add(points[Math.max(0, first - 1)] + 0.0);
    for (int from = first, to = first; from < levels.length; from = ++to) {
      while (to + 1 < levels.length && levels[to + 1] == levels[from]) {
        to++;
      }
      keptLevels.add(levels[from]);
      keptPoints.add(points[from] + 0.0);
      if (levels[from] < 1 && points[to] != points[from]) {
        keptLevels.add(levels[to]);
        keptPoints.add(points[to] + 0.0);
      }
    }
    return new Side(keptLevels.build().toArray(), keptPoints.build().toArray());
  }

  /** Returns the end of the cut. A cut is closed, so it takes in a flat step at its own level. */
  double at(double level) {
    if (level == 1) {
      return points[points.length - 1];
    }
    int corner = firstFrom(level - ROUNDING);
    return levels[corner] <= level ? points[corner] : below(corner, level);
  }

  /** Returns the limit of the cuts' ends from above the level. */
  private double justAbove(double level) {
    int corner = firstFrom(level);
    boolean step = levels[corner] == level && level < 1 && levels[corner + 1] == level;
    return step ? points[corner + 1] : at(level);
  }

  private double below(int corner, double level) {
    double fraction = (level - levels[corner - 1]) / (levels[corner] - levels[corner - 1]);
    return Polygon.between(points[corner - 1], points[corner], fraction);
  }

  /** Returns the first corner at or above the level. */
  private int firstFrom(double level) {
    int found = Arrays.binarySearch(levels, level);
    if (found < 0) {
      return -found - 1;
    }
    return found > 0 && levels[found - 1] == level ? found - 1 : found;
  }

  Side plus(Side other) {
    double[] all = Shape.union(levels, other.levels);
    double[] sumLevels = new double[2 * all.length];
    double[] sums = new double[2 * all.length];
    double direction = Math.signum(rise() + other.rise());
    for (int i = 0; i < sums.length; i++) {
      double level = all[i / 2];
      sumLevels[i] = level;
      sums[i] =
          i % 2 == 0 ? at(level) + other.at(level) : justAbove(level) + other.justAbove(level);
      // Two levels within rounding of each other must not make the side turn back.
      if (i > 0 && direction * (sums[i] - sums[i - 1]) < 0) {
        sums[i] = sums[i - 1];
      }
    }
    return through(sumLevels, sums);
  }

  private double rise() {
    return points[points.length - 1] - points[0];
  }

  Side times(double factor) {
    return through(levels, Arrays.stream(points).map(point -> factor * point).toArray());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Side that
        && Arrays.equals(levels, that.levels)
        && Arrays.equals(points, that.points);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(levels) + Arrays.hashCode(points);
  }
}
