package org.fuzzyplex.ranking;

import java.util.List;
import java.util.Set;
import org.fuzzyplex.number.FuzzyNumber;

/** Maps fuzzy numbers to reals, and so orders them. Implementations are safe between threads. */
public interface Ranking {
  /**
   * Returns the finite real that stands for the number.
   *
   * @throws NotApplicableException with the reason, if this ranking has no value for the number
   */
  double rank(FuzzyNumber number);

  /** Returns the axioms that this ranking claims to satisfy, with the options that it was given. */
  Set<Axiom> axioms();

  /** Returns the tests that order numbers of equal rank, to be tried in turn. */
  default List<TieBreak> tieBreaks() {
    return List.of();
  }

  /** Returns whether a number's height affects its rank. */
  default boolean usesHeight() {
    return false;
  }

  /** Returns whether this ranking claims to be additive and homogeneous. */
  default boolean isLinear() {
    return axioms().contains(Axiom.ADDITIVE) && axioms().contains(Axiom.HOMOGENEOUS);
  }
}
