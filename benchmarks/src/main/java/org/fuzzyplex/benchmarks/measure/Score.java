package org.fuzzyplex.benchmarks.measure;

import java.util.Locale;

/**
 * A judged run.
 *
 * @param millis the time that counts: the run's own if it is right, and otherwise the limit
 * @param detail why it is not right
 */
public record Score(Run run, Verdict verdict, double millis, String detail) {
  /** How a run did. */
  public enum Verdict {
    RIGHT,
    WRONG,
    LIMIT,
    FAILED;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** Returns whether the answer was right and in time. */
  public boolean isRight() {
    return verdict == Verdict.RIGHT;
  }

  /** Returns the verdict, with its reason if there is one. */
  public String explanation() {
    return detail.isEmpty() ? verdict.toString() : verdict + ": " + detail;
  }
}
