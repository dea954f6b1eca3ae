package org.fuzzyplex.ranking.builtin;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.DoublePredicate;
import org.fuzzyplex.number.FuzzyNumber;
import org.fuzzyplex.ranking.Axiom;
import org.fuzzyplex.ranking.PairwiseRanking;
import org.fuzzyplex.ranking.Ranking;
import org.fuzzyplex.ranking.RankingOption;
import org.fuzzyplex.ranking.RankingProvider;

/**
 * Dubois and Prade's four indices of dominance (1983). Each is the greatest membership t at which
 * an end of a cut of A passes an end of a cut of B.
 */
public final class DuboisPrade implements RankingProvider {
  private static final int BISECTIONS = 52;
  private static final RankingOption INDEX =
      RankingOption.choice(
          "index",
          "possibility or necessity, of dominance or strict dominance",
          "PD",
          "PSD",
          "ND",
          "NSD");

  @Override
  public String id() {
    return "dubois-prade";
  }

  @Override
  public String description() {
    return "Pairwise: how possible or necessary it is that A exceeds B";
  }

  @Override
  public List<RankingOption> options() {
    return List.of(INDEX);
  }

  @Override
  public Ranking create(RankingOption.Settings settings) {
    return Index.valueOf(settings.text(INDEX));
  }

  private enum Index implements PairwiseRanking {
    /** sup over x ≥ y of min(A(x), B(y)). */
    PD,
    /** sup over x of inf over y ≥ x of min(A(x), 1 − B(y)). */
    PSD,
    /** inf over x of sup over y ≤ x of max(1 − A(x), B(y)). */
    ND,
    /** 1 − PD(B, A). */
    NSD;

    @Override
    public double preference(FuzzyNumber x, FuzzyNumber y) {
      double v = x.height();
      double w = y.height();
      return switch (this) {
        case PD -> greatest(Math.min(v, w), t -> x.upperAt(t / v) >= y.lowerAt(t / w));
        case PSD -> greatest(v, t -> 1 - t > w || x.upperAt(t / v) > y.upperAt((1 - t) / w));
        case ND ->
            greatest(1, t -> 1 - t > v || (t <= w && x.lowerAt((1 - t) / v) >= y.lowerAt(t / w)));
        case NSD -> 1 - PD.preference(y, x);
      };
    }

    @Override
    public Set<Axiom> axioms() {
      return EnumSet.of(Axiom.TOTAL_ORDER, Axiom.SEPARATION, Axiom.MONOTONE);
    }

    @Override
    public boolean usesHeight() {
      return true;
    }
  }

  /** Returns the level, from 0 to the top, up to which a test holds and above which it fails. */
  private static double greatest(double top, DoublePredicate holds) {
    double low = holds.test(top) ? top : 0;
    double high = top;
    for (int step = 0; step < BISECTIONS && low < high; step++) {
      double middle = (low + high) / 2;
      if (holds.test(middle)) {
        low = middle;
      } else {
        high = middle;
      }
    }
    // The last digits are the bisection's, and would turn 0, ½ and 1 into their neighbours.
    double rounded = Math.rint(low * 1e6) / 1e6;
    return Math.abs(rounded - low) < 1e-13 ? rounded : low;
  }
}
