package org.fuzzyplex.simplex.engine;

import java.util.Arrays;
import org.fuzzyplex.simplex.data.Branchless;

/**
 * The candidates for a pivot, with their squared infeasibilities. Only listed candidates are
 * searched, so a step that changes few of them is cheap however large the program is.
 */
final class Infeasibilities {
  static final int NONE = -1;

  private final double[] squared;
  private final byte[] listed;
  private final int[] list;
  private int count;
  private double tolerance;

  Infeasibilities(int size) {
    squared = new double[size];
    listed = new byte[size];
    list = new int[size + 1];
  }

  void clear(double newTolerance) {
    tolerance = newTolerance;
    Arrays.fill(listed, (byte) 0);
    count = 0;
  }

  void set(int candidate, double infeasibility) {
    int counts = Branchless.exceeds(infeasibility, tolerance);
    squared[candidate] = counts == 0 ? 0 : infeasibility * infeasibility;
    list[count] = candidate;
    count += counts & ~listed[candidate];
    listed[candidate] |= (byte) counts;
  }

  /** Returns the candidate of the greatest squared infeasibility per weight, or {@link #NONE}. */
  int steepest(double[] weight) {
    int best = NONE;
    double bestMerit = 0;
    int kept = 0;
    for (int k = 0; k < count; k++) {
      int candidate = list[k];
      double infeasibility = squared[candidate];
      int stays = Branchless.exceeds(infeasibility, 0);
      list[kept] = candidate;
      kept += stays;
      listed[candidate] = (byte) stays;
      if (infeasibility > bestMerit * weight[candidate]) {
        bestMerit = infeasibility / weight[candidate];
        best = candidate;
      }
    }
    count = kept;
    return best;
  }
}
