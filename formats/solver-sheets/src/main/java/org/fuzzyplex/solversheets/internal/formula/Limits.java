package org.fuzzyplex.solversheets.internal.formula;

/** How much work a workbook may ask for. docs/reference/solver-workbooks.md lists these limits. */
public final class Limits {
  /** The cells of the decisions, of one side of a constraint, of one change or of one array. */
  public static final int CELLS = 1_000_000;

  /** The cells and operations that the formulas may go through, repeats included. */
  static final int STEPS = 20_000_000;

  /** The terms of the model, and of the sums on the way to it. */
  static final int TERMS = 5_000_000;

  private Limits() {}
}
