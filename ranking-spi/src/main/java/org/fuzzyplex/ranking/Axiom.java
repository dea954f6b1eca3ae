package org.fuzzyplex.ranking;

import java.util.Locale;

/** A law that a ranking R may obey, over numbers of height 1 to which it applies. */
public enum Axiom {
  /** Comparison is reflexive, antisymmetric and transitive, and agrees with the rank. */
  TOTAL_ORDER("comparison is consistent and agrees with the rank"),
  /** A number whose support lies wholly above another's is greater. */
  SEPARATION("a number wholly above another is greater"),
  /** Raising any point never lowers the rank. */
  MONOTONE("raising a point never lowers the rank"),
  /** A crisp number is its own rank. */
  CRISP("R(k) = k"),
  /** The rank is one of the possible values. */
  WITHIN_SUPPORT("a <= R(A) <= d"),
  /** The rank of a sum is the sum of the ranks. */
  ADDITIVE("R(A + B) = R(A) + R(B)"),
  /** A change of unit scales the rank alike. */
  HOMOGENEOUS("R(kA) = k R(A) for k > 0"),
  /** Negation negates the rank, so minimising a loss is maximising the gain. */
  ODD("R(-A) = -R(A)"),
  /** A shift moves the rank alike. */
  TRANSLATION("R(A + k) = R(A) + k");

  private final String statement;

  Axiom(String statement) {
    this.statement = statement;
  }

  /** Returns the name in output, such as {@code within-support}. */
  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Returns the law in a few words or a formula. */
  public String statement() {
    return statement;
  }
}
