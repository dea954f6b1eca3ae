package org.fuzzyplex.solver;

/** The direction of an objective. */
public enum Sense {
  MINIMIZE,
  MAXIMIZE;

  /** Returns the factor that turns the objective into one to minimise: 1 or −1. */
  public int sign() {
    return this == MINIMIZE ? 1 : -1;
  }
}
