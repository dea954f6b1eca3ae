package org.fuzzyplex.ranking;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.fuzzyplex.number.FuzzyNumber;
import org.jspecify.annotations.Nullable;

/** Simplifies a counterexample, greedily, for as long as it still breaks the law. */
final class Shrinker {
  private static final int MOST_STEPS = 100;

  /** Shorter literals first, then smaller points. */
  private static final Comparator<List<FuzzyNumber>> SIMPLICITY =
      Comparator.<List<FuzzyNumber>>comparingInt(operands -> operands.toString().length())
          .thenComparingDouble(Shrinker::magnitude);

  private final Law law;

  Shrinker(Law law) {
    this.law = law;
  }

  /** Returns the evidence with the simplest counterexample that this one leads to. */
  Evidence shrink(Evidence found) {
    return shrink(found, MOST_STEPS);
  }

  private Evidence shrink(Evidence found, int stepsLeft) {
    if (stepsLeft > 0) {
      for (List<FuzzyNumber> simpler : simplerThan(found.numbers())) {
        String words = attempt(simpler);
        if (words != null) {
          return shrink(
              new Evidence(found.trials(), List.copyOf(simpler), Optional.of(words)),
              stepsLeft - 1);
        }
      }
    }
    return found;
  }

  private @Nullable String attempt(List<FuzzyNumber> operands) {
    try {
      return law.counterexample(operands);
    } catch (NotApplicableException refusal) {
      return null;
    }
  }

  /** Changes all operands alike, which keeps a premise that relates them, or changes just one. */
  private static List<List<FuzzyNumber>> simplerThan(List<FuzzyNumber> operands) {
    List<List<FuzzyNumber>> candidates = new ArrayList<>();
    for (UnaryOperator<FuzzyNumber> move : changes(operands.get(0).mode())) {
      UnaryOperator<FuzzyNumber> change = x -> move.apply(x).withHeight(x.height());
      candidates.add(operands.stream().map(change).toList());
      for (int i = 0; i < operands.size(); i++) {
        List<FuzzyNumber> changed = new ArrayList<>(operands);
        changed.set(i, change.apply(operands.get(i)));
        candidates.add(changed);
      }
    }
    candidates.add(operands.stream().map(x -> x.withHeight(1)).toList());
    return candidates.stream()
        .filter(candidate -> SIMPLICITY.compare(candidate, operands) < 0)
        .distinct()
        .sorted(SIMPLICITY)
        .toList();
  }

  /** Each change keeps points at multiples of a power of two, as {@link Samples} explains. */
  private static List<UnaryOperator<FuzzyNumber>> changes(double origin) {
    List<UnaryOperator<FuzzyNumber>> changes =
        new ArrayList<>(
            List.of(
                x -> FuzzyNumber.ZERO,
                x -> FuzzyNumber.crisp(x.a()),
                x -> FuzzyNumber.crisp(x.d()),
                x -> FuzzyNumber.interval(x.a(), x.d()),
                x -> FuzzyNumber.triangle(x.a(), x.b(), x.d()),
                x -> FuzzyNumber.triangle(x.a(), x.c(), x.d()),
                x -> FuzzyNumber.trapezoid(x.a(), x.b(), x.c(), x.d()),
                x -> x.plus(-origin)));
    for (int exponent : new int[] {-12, -4, -1, 0, 1, 2, 3, 4, 7, 12, 20}) {
      changes.add(x -> withPoints(x, points -> rounded(points, exponent)));
    }
    for (int point = 0; point < Samples.MOST_POINTS; point++) {
      int index = point;
      changes.add(x -> withPoints(x, points -> nearerZero(points, index)));
    }
    return changes;
  }

  /** A curved number has more points than are worth reading, so it keeps them. */
  private static FuzzyNumber withPoints(FuzzyNumber x, UnaryOperator<double[]> change) {
    double[] points = x.points();
    return points.length > Samples.MOST_POINTS ? x : FuzzyNumber.polygon(change.apply(points));
  }

  private static double[] rounded(double[] points, int exponent) {
    return Arrays.stream(points).map(point -> Math.rint(Math.scalb(point, exponent))).toArray();
  }

  /** Moves one point, and those that coincide with it, by one. */
  private static double[] nearerZero(double[] points, int index) {
    double moved = points[index % points.length];
    return Arrays.stream(points)
        .map(point -> point == moved ? point - Math.signum(point) : point)
        .sorted()
        .toArray();
  }

  private static double magnitude(List<FuzzyNumber> operands) {
    return operands.stream().flatMapToDouble(x -> Arrays.stream(x.points())).map(Math::abs).sum();
  }
}
