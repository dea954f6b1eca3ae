package org.fuzzyplex.number;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ArbitrarySupplier;
import net.jqwik.api.Combinators;

/** Numbers of every shape, sign and height, with decimal points that binary cannot hold. */
final class AnyNumber implements ArbitrarySupplier<FuzzyNumber> {
  private static final double[] STEPS = {0, 0.3, 0.3, 1, 0.85, 0.1, 0.1};

  @Override
  public Arbitrary<FuzzyNumber> get() {
    return over(Arbitraries.integers().between(-5000, 5000).map(cents -> cents / 100.0));
  }

  static Arbitrary<FuzzyNumber> over(Arbitrary<Double> reals) {
    Arbitrary<FuzzyNumber> single =
        Arbitraries.oneOf(
            List.of(
                reals.map(FuzzyNumber::crisp),
                points(reals, 2, 2).map(ends -> FuzzyNumber.interval(ends[0], ends[1])),
                points(reals, 3, 4).map(FuzzyNumber::polygon),
                points(reals, 5, 12).map(FuzzyNumber::polygon),
                points(reals, 7, 7).map(points -> FuzzyNumber.polygon(points, STEPS)),
                curves(reals)));
    Arbitrary<FuzzyNumber> sums =
        single
            .list()
            .ofMinSize(2)
            .ofMaxSize(4)
            .map(terms -> terms.stream().reduce(FuzzyNumber::plus).orElseThrow());
    return Combinators.combine(Arbitraries.oneOf(single, sums), Arbitraries.of(1.0, 1.0, 0.8, 0.1))
        .as(FuzzyNumber::withHeight)
        .withoutEdgeCases();
  }

  private static Arbitrary<FuzzyNumber> curves(Arbitrary<Double> reals) {
    Arbitrary<Double> spreads = reals.map(Math::abs);
    Arbitrary<ReferenceFunction> sides = Arbitraries.of(ReferenceFunction.class);
    return Combinators.combine(points(reals, 1, 2), spreads, spreads, sides, sides)
        .as(
            (core, alpha, beta, left, right) ->
                FuzzyNumber.lr(core[0], core[core.length - 1], alpha, beta, left, right));
  }

  private static Arbitrary<double[]> points(Arbitrary<Double> reals, int fewest, int most) {
    return reals
        .list()
        .ofMinSize(fewest)
        .ofMaxSize(most)
        .map(values -> values.stream().mapToDouble(value -> value).sorted().toArray());
  }
}
