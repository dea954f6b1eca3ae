package org.fuzzyplex.number;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Straight segments between evenly spaced levels.
 *
 * @param points up the left side and down the right; an even count, as a single mode stands twice
 */
record Polygon(double[] points) implements Shape {
  private static final int MAX_POINTS = 1000;

  Polygon {
    for (int i = 0; i < points.length; i++) {
      if (!Double.isFinite(points[i]) || (i > 0 && points[i - 1] > points[i])) {
        throw refusal(points);
      }
      points[i] += 0.0;
    }
  }

  static Polygon through(double... corners) {
    if (corners.length < 3) {
      throw new IllegalArgumentException("a polygon needs at least three points");
    }
    requireFewEnough(corners.length);
    int half = (corners.length + 1) / 2;
    double[] points = new double[2 * half];
    System.arraycopy(corners, 0, points, 0, half);
    System.arraycopy(corners, corners.length - half, points, half, half);
    return new Polygon(points);
  }

  static void requireFewEnough(int points) {
    if (points > MAX_POINTS) {
      throw new IllegalArgumentException("a number has at most " + MAX_POINTS + " points");
    }
  }

  static IllegalArgumentException refusal(double... points) {
    for (int i = 0; i < points.length; i++) {
      if (!Double.isFinite(points[i])) {
        return new IllegalArgumentException("a number must be finite, but is " + points[i]);
      }
      if (i > 0 && points[i - 1] > points[i]) {
        return new IllegalArgumentException(
            "points out of order: "
                + Literals.decimal(points[i])
                + " comes after "
                + Literals.decimal(points[i - 1]));
      }
    }
    throw new IllegalStateException("these points are in order: " + Arrays.toString(points));
  }

  /** Interpolates; exact at both ends, and never outside them. */
  static double between(double from, double to, double fraction) {
    if (fraction == 1) {
      return to;
    }
    double gap = to - from;
    double value =
        Double.isFinite(gap) ? from + fraction * gap : (1 - fraction) * from + fraction * to;
    return from <= to ? Math.min(value, to) : Math.max(value, to);
  }

  int segments() {
    return points.length / 2 - 1;
  }

  /** Returns whether both sides are upright, so that every cut is the same. */
  boolean isInterval() {
    return points[0] == points[segments()] && points[segments() + 1] == points[points.length - 1];
  }

  /** Returns the sum with an interval, or with a polygon whose levels are all among this one's. */
  Polygon plus(Polygon coarser) {
    double[] sum =
        coarser.segments() == segments() ? coarser.outline() : coarser.sample(segments());
    for (int i = 0; i < sum.length; i++) {
      sum[i] += points[i];
    }
    return new Polygon(sum);
  }

  @Override
  public double lower(double level) {
    int segment = Math.min((int) (level * segments()), segments() - 1);
    return between(points[segment], points[segment + 1], level * segments() - segment);
  }

  @Override
  public double upper(double level) {
    int segment = Math.min((int) (level * segments()), segments() - 1);
    int foot = points.length - 1 - segment;
    return between(points[foot], points[foot - 1], level * segments() - segment);
  }

  @Override
  public Polygon times(double factor) {
    double[] scaled = new double[points.length];
    for (int i = 0; i < points.length; i++) {
      scaled[factor > 0 ? i : points.length - 1 - i] = factor * points[i];
    }
    return new Polygon(scaled);
  }

  @Override
  public double[] kinks() {
    double[] levels = new double[segments() + 1];
    Arrays.setAll(levels, step -> (double) step / segments());
    return levels;
  }

  @Override
  public boolean isStraight() {
    return true;
  }

  @Override
  public double[] outline() {
    return points.clone();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Polygon that && Arrays.equals(points, that.points);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(points);
  }
}
