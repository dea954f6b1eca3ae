package org.fuzzyplex.internal.reading;

import org.fuzzyplex.internal.crisp.CheckedAnswer;
import org.fuzzyplex.internal.crisp.CrispProgram;
import org.fuzzyplex.internal.evaluate.Solution;

/**
 * A model as a {@link Reading} has read it, with the way from a crisp plan back to the model.
 *
 * @param program the crisp rows and objectives
 * @param reporter turns an outcome into a result
 */
public record CrispModel(CrispProgram program, Reporter reporter) {
  /** Turns the outcome of a program into a result in the model's own terms. */
  public interface Reporter {
    /** Returns the result. The outcome may have further columns and rows after the program's. */
    Solution report(CrispProgram program, CheckedAnswer outcome);
  }

  /** Returns the outcome of this program, or of one that extends it, as a result. */
  public Solution report(CheckedAnswer outcome) {
    return reporter.report(program, outcome);
  }

  /** Returns this model with a program that differs in its bounds alone. */
  public CrispModel with(CrispProgram changed) {
    return new CrispModel(changed, reporter);
  }
}
