package org.fuzzyplex.ranking.builtin;

import java.util.EnumSet;
import org.fuzzyplex.number.FuzzyNumber;
import org.fuzzyplex.ranking.Axiom;

/**
 * The mean of the LR components, (m + n + α + β)/4, by which Method 3 of Juni Khyat 10(9) orders.
 * It halves a crisp number, and a longer left spread raises it.
 */
public final class ComponentMean extends PlainRanking {
  /** For ServiceLoader. */
  public ComponentMean() {
    super(
        "component-mean",
        "Mean of the LR components: (m + n + alpha + beta)/4",
        EnumSet.of(Axiom.TOTAL_ORDER, Axiom.ADDITIVE, Axiom.HOMOGENEOUS));
  }

  @Override
  public double rank(FuzzyNumber x) {
    Means.requireTrapezoid(x);
    // m + α = 2b − a and n + β = d.
    return x.b() / 2 + (x.d() / 4 - x.a() / 4);
  }
}
