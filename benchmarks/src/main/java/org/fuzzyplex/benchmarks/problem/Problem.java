package org.fuzzyplex.benchmarks.problem;

import org.fuzzyplex.solver.LinearProgram;
import org.jspecify.annotations.Nullable;

/**
 * A crisp program to be solved.
 *
 * @param expected its answer, if that is known beforehand
 */
public record Problem(String name, LinearProgram program, @Nullable Expected expected) {
  /** Returns this problem with an equivalent program. */
  public Problem with(LinearProgram equivalent) {
    return new Problem(name, equivalent, expected);
  }
}
