package org.fuzzyplex.ranking;

/** A law that a ranking R may obey, over numbers of height 1 to which it applies. */
public enum Axiom {
  /** Comparison is reflexive, antisymmetric and transitive, and agrees with the rank. */
  TOTAL_ORDER,
  /** A number whose support lies wholly above another's is greater. */
  SEPARATION,
  /** Raising any point never lowers the rank. */
  MONOTONE,
  /** R(k) = k. */
  CRISP,
  /** a ≤ R ≤ d. */
  WITHIN_SUPPORT,
  /** R(A + B) = R(A) + R(B). */
  ADDITIVE,
  /** R(kA) = k·R(A) for positive k. */
  HOMOGENEOUS,
  /** R(−A) = −R(A). */
  ODD,
  /** R(A + k) = R(A) + k. */
  TRANSLATION
}
