package org.fuzzyplex.ranking;

/** Says why a ranking has no value for a number. */
public final class NotApplicableException extends RuntimeException {
  /** Takes the reason as a clause, such as "it needs a trapezoid". */
  public NotApplicableException(String reason) {
    super(reason);
  }
}
