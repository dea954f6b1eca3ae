package org.fuzzyplex.benchmarks.measure;

import org.fuzzyplex.solver.Answer;
import org.fuzzyplex.solver.AnswerChecker;
import org.fuzzyplex.solver.LinearProgram;
import org.fuzzyplex.solver.Status;

/** One solve and its wall-clock time. */
public record Run(Answer answer, double millis) {
  /** Returns whether the solve came to an end, with an answer that the checker cannot refute. */
  boolean isSound(LinearProgram program) {
    return answer.status() != Status.LIMIT
        && answer.status() != Status.FAILED
        && AnswerChecker.fault(program, answer).isEmpty();
  }

  /** Returns whether the answer carries duals, Farkas' multipliers or a ray. */
  public boolean hasProof() {
    return answer.duals().isPresent()
        || answer.rowMultipliers().isPresent()
        || answer.ray().isPresent();
  }
}
