package org.fuzzyplex.simplex.engine;

/** How a run of simplex iterations ended. */
public enum Outcome {
  OPTIMAL,
  INFEASIBLE,
  UNBOUNDED,
  /** The deadline passed. */
  STOPPED,
  /** Rounding kept it from an answer. */
  GAVE_UP
}
