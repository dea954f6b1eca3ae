package org.fuzzyplex.internal.ortools;

import org.jspecify.annotations.Nullable;

/**
 * What a native solver says, unchecked and in the units of the {@link ScaledProgram}.
 *
 * @param values its point, if it has one
 * @param duals one for each row, or none at all
 * @param bound what no integer plan can beat; NaN if it gives none
 * @param detail the solver's own word for why it is unfinished
 */
record Response(
    Ending ending,
    double @Nullable [] values,
    double[] duals,
    double bound,
    long iterations,
    String detail) {
  /** How a run ended. */
  enum Ending {
    OPTIMAL,
    INFEASIBLE,
    /** Unbounded, or the solver cannot tell that from infeasible. */
    UNBOUNDED,
    /** It reached the gap or the nodes that it was given. */
    STOPPED,
    /** A time limit or a breakdown, which not every solver tells apart. */
    UNFINISHED
  }

  static Response unfinished(String detail) {
    return new Response(Ending.UNFINISHED, null, new double[0], Double.NaN, 0, detail);
  }
}
