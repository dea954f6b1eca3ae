package org.fuzzyplex.testkit;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ArbitrarySupplier;
import net.jqwik.api.Combinators;
import net.jqwik.api.Shrinkable;
import net.jqwik.api.Tuple;
import org.fuzzyplex.number.FuzzyNumber;
import org.fuzzyplex.number.ReferenceFunction;

/**
 * Fuzzy numbers of every shape, sign and height, for your own properties: {@code @ForAll(supplier =
 * FuzzyNumbers.class)}. Points are tenths from −100 to 100, and shrink towards a crisp zero.
 */
public final class FuzzyNumbers implements ArbitrarySupplier<FuzzyNumber> {
  private static final FuzzyNumber[] DEGENERATE =
      Stream.of(
              "0",
              "1",
              "(-1; 0.5)",
              "[-1, 1]",
              "(0, 0, 1)",
              "(-1, 0, 0)",
              "(-1, 0, 1)",
              "(0, 0, 1, 2)",
              "(0, 0, 0, 0, 1)")
          .map(FuzzyNumber::parse)
          .toArray(FuzzyNumber[]::new);

  private static final double[] STEPS = {0, 0.4, 0.4, 1, 0.7, 0.7, 0};

  /** For jqwik. */
  public FuzzyNumbers() {}

  @Override
  public Arbitrary<FuzzyNumber> get() {
    Arbitrary<FuzzyNumber> shapes =
        Arbitraries.oneOf(
            List.of(
                points(1, 2).map(ends -> FuzzyNumber.interval(ends[0], ends[ends.length - 1])),
                points(3, 3).map(FuzzyNumber::polygon),
                points(4, 4).map(FuzzyNumber::polygon),
                points(5, 9).map(FuzzyNumber::polygon),
                points(7, 7).map(points -> FuzzyNumber.polygon(points, STEPS)),
                curves(),
                Combinators.combine(curves(), points(3, 6).map(FuzzyNumber::polygon))
                    .as(FuzzyNumber::plus)));
    Arbitrary<FuzzyNumber> general =
        Combinators.combine(shapes, Arbitraries.of(1.0, 0.8, 0.5))
            .as(FuzzyNumber::withHeight)
            .withoutEdgeCases();
    return Arbitraries.frequencyOf(
        List.of(Tuple.of(1, Arbitraries.of(DEGENERATE)), Tuple.of(5, general)));
  }

  /** Returns the same numbers on every call. */
  static List<FuzzyNumber> sample(int count) {
    return new FuzzyNumbers()
        .get().generator(count).stream(new Random(1)).limit(count).map(Shrinkable::value).toList();
  }

  private static Arbitrary<FuzzyNumber> curves() {
    Arbitrary<ReferenceFunction> sides = Arbitraries.of(ReferenceFunction.class);
    return Combinators.combine(points(1, 2), tenths(0), tenths(0), sides, sides)
        .as(
            (core, alpha, beta, left, right) ->
                FuzzyNumber.lr(core[0], core[core.length - 1], alpha, beta, left, right));
  }

  private static Arbitrary<double[]> points(int fewest, int most) {
    return tenths(-1000)
        .list()
        .ofMinSize(fewest)
        .ofMaxSize(most)
        .map(values -> values.stream().mapToDouble(value -> value).sorted().toArray());
  }

  private static Arbitrary<Double> tenths(int least) {
    return Arbitraries.integers().between(least, 1000).map(count -> count / 10.0);
  }
}
