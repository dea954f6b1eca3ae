package org.fuzzyplex.mathprog.internal.source;

/**
 * How much a model may ask for. Each limit lies well above real use; docs/reference/limits.md lists
 * them.
 */
public final class ModelLimits {
  /** The subscripts of a name, and the components of a tuple. The language fixes this one. */
  public static final int DIMENSION = 20;

  /** How deep expressions or {@code for} statements may lie within one another. */
  public static final int NESTING = 2_000;

  /** How many elements of sets and parameters may wait for one another's values. */
  public static final int RECURSION = 100_000;

  /** The members that all indexing expressions and set operations together may visit. */
  public static final long STEPS = 250_000_000;

  /** The rows and the non-zero terms of the generated program, together. */
  public static final long ROWS_AND_TERMS = 50_000_000;

  /** The estimated bytes of the sets, parameters and symbols that a model computes and keeps. */
  public static final long COMPUTED_BYTES = 100_000_000;

  private ModelLimits() {}
}
