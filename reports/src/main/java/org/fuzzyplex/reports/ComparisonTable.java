package org.fuzzyplex.reports;

/**
 * What one line stands for in the CSV of a comparison. The tables join on the columns {@code model}
 * and {@code plan}.
 */
public enum ComparisonTable {
  /** A run, or one level of it or one point of its front, with its plan's figures. */
  RUNS,
  /** A plan under a ranking. */
  REGRETS,
  /** A variable of a plan. */
  VARIABLES,
  /** An objective at a plan. */
  OBJECTIVES,
  /** A contender, over all models. */
  SUMMARY
}
