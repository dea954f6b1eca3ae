package org.fuzzyplex.ranking;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.fuzzyplex.number.FuzzyNumber;

/**
 * Maps fuzzy numbers to reals, and so orders them. Implementations are safe between threads.
 *
 * <pre>{@code
 * Ranking cautious = Ranking.of(x -> x.mode() - x.leftSpread() / 4);
 * int sign = Order.of(cautious).compare(FuzzyNumber.parse("(2, 9, 10)"), FuzzyNumber.crisp(8));
 * }</pre>
 */
public interface Ranking {
  /**
   * Returns the ranking that a function gives, under the name "formula". A comparison tells
   * rankings apart by their names, so give several of them names of their own.
   *
   * @param claims the axioms that it satisfies; {@link AxiomCheck} finds out which those are
   */
  static Ranking of(ToDoubleFunction<FuzzyNumber> formula, Axiom... claims) {
    return of("formula", formula, claims);
  }

  /** Returns the ranking that a function gives, under a name for results and messages. */
  static Ranking of(String name, ToDoubleFunction<FuzzyNumber> formula, Axiom... claims) {
    Objects.requireNonNull(name);
    Objects.requireNonNull(formula);
    return new FormulaRanking(name, formula, Set.copyOf(List.of(claims)));
  }

  /**
   * Returns the finite real that stands for the number. A plugin is asked about the halves of a
   * nested pair, and never about the pair.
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

  /**
   * Returns whether a number's rank depends on the others that it is compared with. Such a ranking
   * also overrides {@link #among}, and its own {@link #rank} may refuse every number. It orders
   * numbers, but a solve refuses it, since its ranks cannot stand in for coefficients.
   */
  default boolean isRelative() {
    return false;
  }

  /**
   * Returns the ranks and tie-breaks that hold while just these numbers are compared. The result is
   * asked about no other number. It is this ranking itself, unless that {@link #isRelative}.
   *
   * @param numbers one or more, in an order that must not matter
   * @throws NotApplicableException with the reason, if it can rank none of them
   */
  default Ranking among(List<FuzzyNumber> numbers) {
    return this;
  }
}
