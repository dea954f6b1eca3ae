package org.fuzzyplex.simplex.engine;

/** What came of trying one iteration. */
enum Step {
  TAKEN,
  /** The candidate was set aside; another may do. */
  SKIPPED,
  /** The updated numbers are in doubt, and must be computed afresh. */
  DOUBTFUL,
  /** The candidate gave an accepted proof that there is no optimum. */
  PROVED
}
