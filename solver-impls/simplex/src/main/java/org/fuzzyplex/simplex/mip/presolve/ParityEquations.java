package org.fuzzyplex.simplex.mip.presolve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.fuzzyplex.simplex.mip.model.Model;
import org.fuzzyplex.simplex.mip.model.Revision;
import org.fuzzyplex.simplex.mip.model.SparseRow;

/**
 * Solves the equations of integers modulo 2, where a term such as 2k drops out, by Gauss-Jordan
 * elimination. That can show that they have no solution, or fix binaries, where the relaxation says
 * nothing. See Soos, Nohl and Castelluccia, "Extending SAT solvers to cryptographic problems",
 * 2009.
 */
final class ParityEquations {
  /** The elimination takes up to equations² · columns / 64 steps. */
  private static final double MOST_WORK = 3e7;

  private ParityEquations() {}

  static void apply(Revision revision) {
    Model model = revision.model;
    int side = model.columnCount();
    List<SparseRow> equations =
        Arrays.stream(model.rows).filter(row -> IntegerEquations.isExact(row, model)).toList();
    if (Math.pow(equations.size(), 2) * side / Long.SIZE > MOST_WORK
        || equations.stream()
            .noneMatch(row -> Arrays.stream(row.value()).anyMatch(a -> a % 2 == 0))) {
      return;
    }
    List<BitSet> reduced = new ArrayList<>();
    List<Integer> pivots = new ArrayList<>();
    for (SparseRow row : equations) {
      BitSet odd = new BitSet();
      odd.set(side, row.upper() % 2 != 0);
      for (int k = 0; k < row.length(); k++) {
        odd.set(row.column()[k], row.value()[k] % 2 != 0);
      }
      for (int k = 0; k < pivots.size(); k++) {
        if (odd.get(pivots.get(k))) {
          odd.xor(reduced.get(k));
        }
      }
      int pivot = odd.nextSetBit(0);
      if (pivot == side) {
        revision.markInfeasible();
        return;
      } else if (pivot >= 0) {
        reduced.stream().filter(other -> other.get(pivot)).forEach(other -> other.xor(odd));
        reduced.add(odd);
        pivots.add(pivot);
      }
    }
    for (BitSet odd : reduced) {
      int j = odd.nextSetBit(0);
      int parity = odd.get(side) ? 1 : 0;
      if (odd.cardinality() - parity == 1 && model.upper[j] - model.lower[j] == 1) {
        double value = (model.lower[j] - parity) % 2 == 0 ? model.lower[j] : model.upper[j];
        revision.narrow(j, value, value);
      }
    }
  }
}
