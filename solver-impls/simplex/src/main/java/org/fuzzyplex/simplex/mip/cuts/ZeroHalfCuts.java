package org.fuzzyplex.simplex.mip.cuts;

import static org.fuzzyplex.simplex.engine.Tolerances.INTEGRALITY;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.fuzzyplex.simplex.mip.model.IndexSort;
import org.fuzzyplex.simplex.mip.model.LinearSum;
import org.fuzzyplex.simplex.mip.model.SparseRow;
import org.jspecify.annotations.Nullable;

/**
 * Halves a sum of binding rows of integers in which every column that is off its bounds has an even
 * coefficient, while the side is odd. Rounding that side down removes the point by a half. The sums
 * come from Gaussian elimination modulo 2. See Koster, Zymolka and Kutschka, "Algorithms to
 * separate {0, ½}-Chvátal-Gomory cuts", 2009.
 */
final class ZeroHalfCuts {
  private static final int MOST_ROWS = 2000;
  private static final int MOST_CUTS = 100;

  /** A sum of rows modulo 2. */
  private static final class Parity {
    final BitSet oddColumns = new BitSet();
    final BitSet rows = new BitSet();
    boolean oddSide;

    void add(Parity other) {
      oddColumns.xor(other.oddColumns);
      rows.xor(other.rows);
      oddSide ^= other.oddSide;
    }
  }

  private ZeroHalfCuts() {}

  static void separate(Variables variables, KnapsackCuts cuts, long work) {
    int[] inside =
        IndexSort.descending(
            Arrays.stream(variables.model.integers)
                .filter(j -> variables.distance(j) > INTEGRALITY)
                .toArray(),
            variables::distance);
    int[] place = new int[variables.columns];
    Arrays.fill(place, -1);
    for (int at = 0; at < inside.length; at++) {
      place[inside[at]] = at;
    }
    int[] binding =
        IntStream.range(0, variables.rows.length)
            .filter(
                i ->
                    variables.integer[variables.columns + i]
                        && variables.distance(variables.columns + i) <= INTEGRALITY)
            .toArray();
    binding = IndexSort.descending(binding, i -> -variables.rows[i].length());
    @Nullable Parity[] pivots = new Parity[inside.length];
    LinearSum equation = new LinearSum(variables.value.length);
    long end = cuts.work() + work;
    for (int at = 0, used = 0, tried = 0;
        at < binding.length && used < MOST_ROWS && tried < MOST_CUTS && cuts.work() < end;
        at++) {
      Parity sum = parityOf(variables, binding[at], place);
      sum.rows.set(at);
      used += sum.oddColumns.isEmpty() ? 0 : 1;
      if (eliminate(sum, pivots) && sum.oddSide) {
        tried++;
        equation.clear();
        for (int k = sum.rows.nextSetBit(0); k >= 0; k = sum.rows.nextSetBit(k + 1)) {
          variables.addEquation(equation, binding[k], 0.5);
        }
        cuts.round(equation, "zero-half");
      }
    }
  }

  /** The columns at their bounds count towards the side. */
  private static Parity parityOf(Variables variables, int i, int[] place) {
    SparseRow row = variables.rows[i];
    Parity parity = new Parity();
    parity.oddSide = isOdd(variables.value[variables.columns + i]);
    for (int k = 0; k < row.length(); k++) {
      int j = row.column()[k];
      if (isOdd(row.value()[k]) && place[j] >= 0) {
        parity.oddColumns.set(place[j]);
      } else if (isOdd(row.value()[k])) {
        parity.oddSide ^= isOdd(variables.value[j]);
      }
    }
    return parity;
  }

  private static boolean isOdd(double nearlyWhole) {
    return (Math.round(nearlyWhole) & 1) == 1;
  }

  /** Returns whether the pivots cancel every odd column. If not, the sum becomes a pivot. */
  private static boolean eliminate(Parity sum, @Nullable Parity[] pivots) {
    for (int at = sum.oddColumns.nextSetBit(0); at >= 0; at = sum.oddColumns.nextSetBit(at)) {
      Parity pivot = pivots[at];
      if (pivot == null) {
        pivots[at] = sum;
        return false;
      }
      sum.add(pivot);
    }
    return true;
  }
}
