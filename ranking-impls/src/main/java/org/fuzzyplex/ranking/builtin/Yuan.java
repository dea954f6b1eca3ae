package org.fuzzyplex.ranking.builtin;

import java.util.EnumSet;
import org.fuzzyplex.number.FuzzyNumber;
import org.fuzzyplex.ranking.Axiom;
import org.fuzzyplex.ranking.PairwiseRanking;

/**
 * Yuan's preference (1991): ∫(L⁺ + U⁺) / ∫(|L| + |U|) over the cuts of A − B, and ½ where that is
 * 0/0. Since t⁺ = (t + |t|)/2, it is ½ + ∫(L + U) / (2∫(|L| + |U|)).
 */
public final class Yuan extends PlainRanking implements PairwiseRanking {
  /** For ServiceLoader. */
  public Yuan() {
    super(
        "yuan",
        "Pairwise: the share of A - B that lies above zero",
        EnumSet.of(Axiom.TOTAL_ORDER, Axiom.SEPARATION, Axiom.MONOTONE));
  }

  @Override
  public double preference(FuzzyNumber first, FuzzyNumber second) {
    // A quarter of the difference has the same share, and nothing below can overflow.
    FuzzyNumber gap = first.times(0.25).minus(second.times(0.25));
    if (gap.a() >= 0 || gap.d() <= 0) {
      return gap.d() > 0 ? 1 : gap.a() < 0 ? 0 : 0.5;
    }
    return Math.max(0, Math.min(1, 0.5 + Yager.of(gap) / SignDistance.distance(gap, 1)));
  }
}
