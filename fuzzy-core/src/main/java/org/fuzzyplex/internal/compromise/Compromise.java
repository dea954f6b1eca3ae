package org.fuzzyplex.internal.compromise;

import java.util.Optional;
import org.fuzzyplex.internal.crisp.CrispProgram;
import org.fuzzyplex.internal.evaluate.Solution;
import org.fuzzyplex.internal.reading.CrispModel;

/**
 * How a crisp program's objectives become a plan: the second of a solve's three choices. An
 * instance belongs to one solve, so it may start each program from where the one before ended.
 */
public interface Compromise {
  /** Solves the model, as it was read at one level. */
  Solution solve(CrispModel model);

  /** Returns the one program that {@link #solve} comes down to, if it is known without solving. */
  default Optional<CrispProgram> crispProgram(CrispModel model) {
    return Optional.empty();
  }
}
