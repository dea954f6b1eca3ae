package org.fuzzyplex.number;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** An inner number inside an outer one, neither of them nested. Its cuts are the outer one's. */
record Nested(FuzzyNumber outer, FuzzyNumber inner) implements Shape {
  /** The levels at which curved sides are compared, besides their kinks. */
  private static final int SAMPLES = 64;

  /** Sides that coincide may differ by this share of their size, through interpolation. */
  private static final double ROUNDING = 1e-12;

  /** Enough to pass a flat step, at which a side jumps. */
  private static final double JUST_ABOVE = 1e-14;

  static Nested inEitherOrder(FuzzyNumber first, FuzzyNumber second) {
    if (first.isNested() || second.isNested()) {
      throw new IllegalArgumentException("a half of a nested pair cannot be a pair itself");
    }
    return Stream.of(new Nested(first, second), new Nested(second, first))
        .filter(Nested::isInOrder)
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "one half of a nested pair must lie inside the other, but %s and %s cross"
                        .formatted(first, second)));
  }

  /** Returns whether the inner number's membership nowhere exceeds the outer one's. */
  private boolean isInOrder() {
    double scale = inner.height() / outer.height();
    boolean straight = outer.shape().isStraight() && inner.shape().isStraight();
    DoubleStream kinks =
        DoubleStream.concat(
            Arrays.stream(inner.kinks()), Arrays.stream(outer.kinks()).map(kink -> kink / scale));
    DoubleStream samples =
        IntStream.range(1, straight ? 1 : SAMPLES).mapToDouble(step -> (double) step / SAMPLES);
    return scale <= 1
        && DoubleStream.concat(kinks, samples)
            .flatMap(level -> DoubleStream.of(level, level + JUST_ABOVE))
            .allMatch(level -> level > 1 || holdsCut(level, level * scale));
  }

  private boolean holdsCut(double innerLevel, double outerLevel) {
    double noise = ROUNDING * Math.max(-outer.a(), outer.d());
    return outer.lowerAt(outerLevel) - noise <= inner.lowerAt(innerLevel)
        && inner.upperAt(innerLevel) <= outer.upperAt(outerLevel) + noise;
  }

  @Override
  public double lower(double level) {
    return outer.lowerAt(level);
  }

  @Override
  public double upper(double level) {
    return outer.upperAt(level);
  }

  @Override
  public Shape times(double factor) {
    return new Nested(outer.times(factor), inner.times(factor));
  }

  @Override
  public double[] kinks() {
    return outer.kinks();
  }

  @Override
  public boolean isStraight() {
    return outer.shape().isStraight();
  }

  @Override
  public double[] outline() {
    return outer.points();
  }
}
