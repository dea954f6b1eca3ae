package org.fuzzyplex.compare;

/**
 * How to simulate.
 *
 * @param draws the count of draws, 0 for no simulation, or {@link #AFFORDABLE}
 * @param seed what the draws follow from
 */
record Sampling(int draws, long seed) {
  /** Stands for as many draws as the plans' size allows. */
  static final int AFFORDABLE = -1;
}
