package org.fuzzyplex.internal.evaluate.draws;

import org.fuzzyplex.solver.Status;

/** Says why a plan could not be judged in every draw. */
public final class NoVerdictException extends Exception {
  private static final long serialVersionUID = 1;

  private final Status status;

  NoVerdictException(Status status, String cause) {
    super(cause);
    this.status = status;
  }

  /** Returns the one for an interrupt or a time limit. */
  static NoVerdictException stopped() {
    return new NoVerdictException(Status.LIMIT, "the simulation was stopped");
  }

  /** Returns how the draw ended that had no verdict: at a limit, unbounded or failed. */
  public Status status() {
    return status;
  }
}
