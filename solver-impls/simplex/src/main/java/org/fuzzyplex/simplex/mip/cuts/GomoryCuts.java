package org.fuzzyplex.simplex.mip.cuts;

import static org.fuzzyplex.simplex.engine.Tolerances.CANCELLATION;

import java.util.stream.IntStream;
import org.fuzzyplex.simplex.data.SparseVector;
import org.fuzzyplex.simplex.mip.model.IndexSort;
import org.fuzzyplex.simplex.mip.model.LinearSum;
import org.fuzzyplex.simplex.mip.relaxation.Relaxation;

/**
 * Rounds the rows of the tableau whose basic variable should be whole and is not. Each is summed
 * afresh from the rows, so it is a true equation however inexact the multipliers are. See Gomory,
 * "An algorithm for the mixed integer problem", 1960.
 */
final class GomoryCuts {
  private static final double LEAST_FRACTION = 0.01;
  private static final int MOST_ROWS = 500;

  private GomoryCuts() {}

  static void separate(Variables variables, Relaxation relaxation, KnapsackCuts cuts, long work) {
    int[] positions =
        IntStream.range(0, variables.rows.length)
            .filter(at -> variables.integer[relaxation.basicAt(at)])
            .filter(at -> variables.fraction(relaxation.basicAt(at)) > LEAST_FRACTION)
            .toArray();
    positions =
        IndexSort.descending(
            positions,
            at -> {
              double fraction = variables.fraction(relaxation.basicAt(at));
              return fraction * (1 - fraction) / relaxation.edgeWeight(at);
            });
    LinearSum equation = new LinearSum(variables.value.length);
    long end = cuts.work() + work;
    for (int at = 0; at < Math.min(positions.length, MOST_ROWS) && cuts.work() < end; at++) {
      SparseVector multipliers = relaxation.tableauMultipliers(positions[at]);
      equation.clear();
      for (int k = 0; k < multipliers.count; k++) {
        int row = multipliers.index[k];
        if (Math.abs(multipliers.value[row]) > 10 * CANCELLATION) {
          variables.addEquation(equation, row, multipliers.value[row]);
        }
      }
      cuts.round(equation, "Gomory");
    }
  }
}
