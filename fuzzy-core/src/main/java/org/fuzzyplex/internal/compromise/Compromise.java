package org.fuzzyplex.internal.compromise;

import org.fuzzyplex.internal.crisp.CrispProgram;
import org.fuzzyplex.internal.evaluate.Evaluation;
import org.fuzzyplex.internal.evaluate.Solution;

/**
 * How a crisp program's objectives become a plan, or several. An instance belongs to one solve, so
 * it may start each program from where the one before ended.
 */
public interface Compromise {
  /** Solves the program that a reading gave at one level, and has each plan evaluated. */
  Solution solve(CrispProgram program, Evaluation evaluation);
}
