package org.fuzzyplex.internal.evaluate.draws;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;
import org.fuzzyplex.internal.draws.Draws;

/** What happens in a run of consecutive draws. One thread fills it. */
final class Batch {
  final Draws draws;
  final BitSet infeasible = new BitSet();

  /** The weight of the draws in which each row broke. */
  final Map<String, Double> brokenRows = new LinkedHashMap<>();

  /** In each draw, the first objective without the open variables. */
  final double[] settledObjectives;

  /** In each draw, the cost of the open variables, as a minimum. */
  final double[] laterCosts;

  /** The value of each waiting variable in each draw; empty if only safety is wanted. */
  final double[][] waiting;

  private final int[] placeAmongWaiting;

  /** Takes the place of each variable among those that wait, and how many of them to record. */
  Batch(Draws draws, double[] settledObjectives, int[] placeAmongWaiting, int recorded) {
    this.draws = draws;
    this.settledObjectives = settledObjectives;
    this.placeAmongWaiting = placeAmongWaiting;
    laterCosts = new double[draws.count()];
    waiting = new double[recorded][draws.count()];
  }

  void broken(int draw, String row) {
    infeasible.set(draw);
    brokenRows.merge(row, draws.weight(draw), Double::sum);
  }

  /** Records the values and the costs of some of the model's variables. */
  void decided(int draw, int[] variables, double[] values, double[] costs) {
    for (int column = 0; column < variables.length; column++) {
      laterCosts[draw] += costs[column] * values[column];
      if (waiting.length > 0) {
        waiting[placeAmongWaiting[variables[column]]][draw] = values[column];
      }
    }
  }
}
