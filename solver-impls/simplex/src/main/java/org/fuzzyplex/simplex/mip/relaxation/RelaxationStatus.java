package org.fuzzyplex.simplex.mip.relaxation;

/** What came of solving a relaxation. */
public enum RelaxationStatus {
  /** There is a point to work with, and a proved bound that does not pass the cutoff. */
  SOLVED,
  /** It is proved that the domain holds no point within the cutoff. */
  PRUNED,
  /** The objective seems to fall without end. */
  UNBOUNDED,
  /** The time or the allowed steps ran out. */
  STOPPED
}
