package org.fuzzyplex.number;

import java.util.Arrays;

/** Straight segments between any levels, with flat steps and vertical sides allowed. */
record LevelledPolygon(Side left, Side right) implements Shape {

  /** Takes ascending points, and levels that rise to the height and then fall. */
  static FuzzyNumber through(double[] points, double[] levels) {
    double height = Arrays.stream(levels).max().orElse(0);
    if (points.length != levels.length
        || !(height > 0 && height <= 1)
        || Arrays.stream(levels).anyMatch(level -> level < 0)) {
      throw new IllegalArgumentException("each point needs a level from 0 to 1, and not all 0");
    }
    double[] ascending = new Polygon(points.clone()).points();
    double[] fractions = Arrays.stream(levels).map(level -> level / height + 0.0).toArray();
    int peak = 0;
    while (fractions[peak] < 1) {
      peak++;
    }
    for (int i = 1; i < levels.length; i++) {
      if (i <= peak ? levels[i] < levels[i - 1] : levels[i] > levels[i - 1]) {
        throw new IllegalArgumentException(
            "the levels must rise to one peak and then fall, but turn again at "
                + Literals.decimal(points[i]));
      }
    }
    int falling = levels.length - peak;
    Shape shape =
        of(
            Side.through(Arrays.copyOf(fractions, peak + 1), Arrays.copyOf(ascending, peak + 1)),
            Side.through(
                Arrays.copyOf(reversed(fractions), falling),
                Arrays.copyOf(reversed(ascending), falling)));
    return FuzzyNumber.of(shape, height);
  }

  /** Returns the shape with those sides, which is a plain polygon when neither bends. */
  private static Shape of(Side left, Side right) {
    LevelledPolygon shape = new LevelledPolygon(left, right);
    return left.levels().length == 2 && right.levels().length == 2
        ? new Polygon(shape.outline())
        : shape;
  }

  /** Returns the sum with a polygon of either kind. */
  Shape plus(Shape polygon) {
    if (polygon instanceof LevelledPolygon other) {
      return of(left.plus(other.left), right.plus(other.right));
    }
    double[] levels = polygon.kinks();
    double[] points = polygon.outline();
    return plus(
        new LevelledPolygon(
            new Side(levels, Arrays.copyOf(points, levels.length)),
            new Side(levels, Arrays.copyOf(reversed(points), levels.length))));
  }

  @Override
  public double lower(double level) {
    return left.at(level);
  }

  @Override
  public double upper(double level) {
    return right.at(level);
  }

  @Override
  public Shape times(double factor) {
    return factor > 0
        ? of(left.times(factor), right.times(factor))
        : of(right.times(factor), left.times(factor));
  }

  @Override
  public double[] kinks() {
    return Shape.union(left.levels(), right.levels());
  }

  @Override
  public boolean isStraight() {
    return true;
  }

  @Override
  public double[] outline() {
    return upAndDown(left.points(), right.points());
  }

  @Override
  public double[] levels() {
    return upAndDown(left.levels(), right.levels());
  }

  private static double[] upAndDown(double[] up, double[] down) {
    double[] joined = Arrays.copyOf(up, up.length + down.length);
    System.arraycopy(reversed(down), 0, joined, up.length, down.length);
    return joined;
  }

  private static double[] reversed(double[] values) {
    double[] reversed = new double[values.length];
    Arrays.setAll(reversed, i -> values[values.length - 1 - i]);
    return reversed;
  }
}
