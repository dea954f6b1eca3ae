package org.fuzzyplex.benchmarks.jmh;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.fuzzyplex.number.FuzzyNumber;
import org.fuzzyplex.number.ReferenceFunction;

/** Positive random operands: enough that no branch is learnt, and few enough to stay in cache. */
final class Numbers {
  static final int COUNT = 1024;

  private Numbers() {}

  static FuzzyNumber[] of(String shape) {
    SplittableRandom random = new SplittableRandom(1);
    FuzzyNumber[] numbers = new FuzzyNumber[COUNT];
    Arrays.setAll(numbers, index -> number(shape, random.doubles(6, 1, 100).sorted().toArray()));
    return numbers;
  }

  private static FuzzyNumber number(String shape, double[] points) {
    return switch (shape) {
      case "trapezoid" -> FuzzyNumber.trapezoid(points[0], points[2], points[3], points[5]);
      case "polygon" -> FuzzyNumber.polygon(points);
      case "curved" ->
          FuzzyNumber.lr(
              points[2],
              points[3],
              points[2] - points[0],
              points[5] - points[3],
              ReferenceFunction.PARABOLA,
              ReferenceFunction.COSINE);
      default -> throw new IllegalArgumentException("no shape is named " + shape);
    };
  }
}
