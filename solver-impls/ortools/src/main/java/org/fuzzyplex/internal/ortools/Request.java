package org.fuzzyplex.internal.ortools;

import org.fuzzyplex.solver.Limits;
import org.jspecify.annotations.Nullable;

/**
 * What one native run is asked to do.
 *
 * @param careful whether to leave out the presolve, and to use tight tolerances
 * @param interior whether HiGHS is to use its interior point method
 * @param limits the gap, the nodes and the listener; the time is the deadline's
 * @param start a plan to start from, in the solver's units
 */
record Request(
    ScaledProgram scaled,
    boolean careful,
    boolean interior,
    Deadline deadline,
    Limits limits,
    double @Nullable [] start) {}
