package org.fuzzyplex.simplex.mip.model;

import org.fuzzyplex.simplex.data.Deadline;
import org.fuzzyplex.solver.Answer;
import org.fuzzyplex.solver.LinearProgram;

/** Solves a program without integers, and gives only answers that the checker has passed. */
public interface ContinuousSolver {
  Answer solve(LinearProgram program, Deadline deadline);
}
