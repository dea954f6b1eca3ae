package org.fuzzyplex.cli.command;

import org.fuzzyplex.solver.Status;

/** The exit codes, on which scripts rely. */
public final class Exit {
  public static final int OK = 0;
  public static final int FAILED = 1;
  public static final int BAD_INPUT = 2;
  public static final int INFEASIBLE = 3;
  public static final int UNBOUNDED = 4;
  public static final int LIMIT = 5;

  private Exit() {}

  /** Returns the code for how a solve ended. */
  public static int of(Status status) {
    return switch (status) {
      case OPTIMAL -> OK;
      case INFEASIBLE -> INFEASIBLE;
      case UNBOUNDED -> UNBOUNDED;
      case LIMIT -> LIMIT;
      case FAILED -> FAILED;
    };
  }
}
