package org.fuzzyplex.ranking;

import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.fuzzyplex.number.FuzzyNumber;

/** A relative ranking of nested pairs: the mean of the ranks among the outer and inner halves. */
record HalfByHalf(Ranking outers, Ranking inners) implements Ranking {
  /** Returns the ranks that hold among these numbers, of which any may be nested. */
  static Ranking among(Ranking relative, List<FuzzyNumber> numbers) {
    Ranking outers = relative.among(numbers.stream().map(FuzzyNumber::outer).toList());
    return numbers.stream().noneMatch(FuzzyNumber::isNested)
        ? outers
        : new HalfByHalf(outers, relative.among(numbers.stream().map(FuzzyNumber::inner).toList()));
  }

  @Override
  public double rank(FuzzyNumber number) {
    return mean(outers::rank, inners::rank, number);
  }

  @Override
  public List<TieBreak> tieBreaks() {
    List<TieBreak> outer = outers.tieBreaks();
    List<TieBreak> inner = inners.tieBreaks();
    return IntStream.range(0, Math.min(outer.size(), inner.size()))
        .mapToObj(
            step ->
                TieBreak.of(
                    outer.get(step).name(),
                    x -> mean(outer.get(step).key(), inner.get(step).key(), x)))
        .toList();
  }

  @Override
  public Set<Axiom> axioms() {
    return Set.of();
  }

  private static double mean(
      ToDoubleFunction<FuzzyNumber> outer, ToDoubleFunction<FuzzyNumber> inner, FuzzyNumber x) {
    return outer.applyAsDouble(x.outer()) / 2 + inner.applyAsDouble(x.inner()) / 2;
  }
}
