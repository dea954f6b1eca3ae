package org.fuzzyplex.solver;

/**
 * Hears how the search for an integer plan goes. A backend calls it on the thread that asked for
 * the solve, and may do so often, so it should return quickly.
 */
@FunctionalInterface
public interface ProgressListener {
  /**
   * Takes the state of the search, as values of the program's objective with its constant.
   *
   * @param value the best plan's objective; NaN while there is no plan
   * @param bound what no plan can beat; infinite while nothing is known
   */
  void progress(double value, double bound);
}
