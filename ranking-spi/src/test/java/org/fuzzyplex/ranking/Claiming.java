package org.fuzzyplex.ranking;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.fuzzyplex.number.FuzzyNumber;

/** A ranking that claims every axiom, whatever its formula. */
record Claiming(ToDoubleFunction<FuzzyNumber> formula, List<TieBreak> tieBreaks)
    implements Ranking {
  static Ranking of(ToDoubleFunction<FuzzyNumber> formula, TieBreak... tieBreaks) {
    return new Claiming(formula, List.of(tieBreaks));
  }

  @Override
  public double rank(FuzzyNumber number) {
    return formula.applyAsDouble(number);
  }

  @Override
  public Set<Axiom> axioms() {
    return EnumSet.allOf(Axiom.class);
  }
}
