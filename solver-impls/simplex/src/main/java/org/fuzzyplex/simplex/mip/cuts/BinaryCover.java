package org.fuzzyplex.simplex.mip.cuts;

import static org.fuzzyplex.simplex.engine.Tolerances.CANCELLATION;
import static org.fuzzyplex.simplex.engine.Tolerances.INTEGRALITY;
import static org.fuzzyplex.simplex.engine.Tolerances.ROW_SLACK;

import java.util.Arrays;
import org.fuzzyplex.simplex.mip.model.IndexSort;
import org.jspecify.annotations.Nullable;

/**
 * The cover cut of a knapsack of binaries, lifted one variable at a time. It starts from the
 * members that are fractional, with those at 1 held there. It lifts in the other used variables,
 * then releases the held ones, and then lifts in the rest. See Gu, Nemhauser and Savelsbergh,
 * "Lifted cover inequalities for 0-1 integer programs: computation", 1998.
 */
final class BinaryCover {
  private static final int GREATEST_TOTAL = 2000;

  private final Knapsack knapsack;
  private final double[] coefficient;
  private final boolean[] lifted;

  /** By left side of the cut so far: the least weight that reaches it. */
  private double[] leastWeight = {0};

  private double room;
  private int side = -1;

  private BinaryCover(Knapsack knapsack) {
    this.knapsack = knapsack;
    coefficient = new double[knapsack.count];
    lifted = new boolean[knapsack.count];
    room = knapsack.capacity + ROW_SLACK + CANCELLATION * Math.abs(knapsack.capacity);
  }

  static boolean suits(Knapsack knapsack) {
    for (int k = 0; k < knapsack.count; k++) {
      if (knapsack.range[k] != 1) {
        return false;
      }
    }
    return knapsack.overflowCount == 0;
  }

  static Knapsack.@Nullable Cut lift(Knapsack knapsack, Cover cover) {
    return new BinaryCover(knapsack).lift(cover);
  }

  private Knapsack.@Nullable Cut lift(Cover cover) {
    int[] held = new int[cover.members().length];
    int heldCount = 0;
    for (int k : cover.members()) {
      if (knapsack.value[k] > 1 - INTEGRALITY && side >= 1) {
        held[heldCount++] = k;
        lifted[k] = true;
        room -= knapsack.weight[k];
      } else {
        include(k, 1);
        side++;
      }
    }
    int[] order = IndexSort.descending(knapsack.count, k -> knapsack.value[k]);
    for (int k : order) {
      if (!lifted[k] && knapsack.value[k] > INTEGRALITY && knapsack.weight[k] <= room) {
        include(k, side - mostWithin(room - knapsack.weight[k]));
      }
    }
    for (int at = 0; at < heldCount; at++) {
      room += knapsack.weight[held[at]];
      int gain = Math.max(0, mostWithin(room) - side);
      side += gain;
      if (side > GREATEST_TOTAL) {
        return null;
      }
      include(held[at], gain);
    }
    leastWeight = Arrays.copyOf(leastWeight, Math.min(leastWeight.length, side + 1));
    for (int k : order) {
      if (!lifted[k]) {
        include(k, side - mostWithin(room - knapsack.weight[k]));
        leastWeight =
            leastWeight.length > side + 1 ? Arrays.copyOf(leastWeight, side + 1) : leastWeight;
      }
    }
    return new Knapsack.Cut(coefficient, side, 0);
  }

  private int mostWithin(double weight) {
    int total = 0;
    while (total + 1 < leastWeight.length && leastWeight[total + 1] <= weight) {
      total++;
    }
    return total;
  }

  private void include(int k, int gain) {
    lifted[k] = true;
    coefficient[k] = gain;
    if (gain > 0) {
      double[] grown = new double[leastWeight.length + gain];
      for (int total = 0; total < grown.length; total++) {
        double with = leastWeight[Math.max(0, total - gain)] + knapsack.weight[k];
        grown[total] = total < leastWeight.length ? Math.min(leastWeight[total], with) : with;
      }
      leastWeight = grown;
    }
  }
}
