package org.fuzzyplex.internal.evaluate;

import org.fuzzyplex.internal.crisp.CheckedAnswer;
import org.fuzzyplex.internal.crisp.CrispProgram;

/** Turns the answer to a crisp program into a solution in the model's own terms. */
public interface Evaluation {
  /**
   * Returns the solution.
   *
   * @param program what a reading gave, with its rows' bounds where a compromise has moved them
   * @param answer to that program, or to one with further columns and rows after its own
   */
  Solution of(CrispProgram program, CheckedAnswer answer);
}
