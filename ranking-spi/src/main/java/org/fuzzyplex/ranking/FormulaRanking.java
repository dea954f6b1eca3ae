package org.fuzzyplex.ranking;

import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.fuzzyplex.number.FuzzyNumber;

/** A ranking that is one function, as {@link Ranking#of} makes it. */
record FormulaRanking(String name, ToDoubleFunction<FuzzyNumber> formula, Set<Axiom> axioms)
    implements Ranking {
  @Override
  public double rank(FuzzyNumber number) {
    return number.meanOfHalves(formula);
  }

  @Override
  public String toString() {
    return name;
  }
}
