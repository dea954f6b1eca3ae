package org.fuzzyplex.simplex.engine;

/** How a run of simplex iterations ended. */
public enum SimplexStatus {
  OPTIMAL,
  INFEASIBLE,
  UNBOUNDED,
  /** The deadline passed. */
  STOPPED,
  /** The bases have become nearly singular, as they do when a program is barely infeasible. */
  ILL_CONDITIONED,
  /** Rounding kept it from an answer. */
  GAVE_UP
}
