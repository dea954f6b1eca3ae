package org.fuzzyplex.simplex.mip.cuts;

import static org.fuzzyplex.simplex.engine.Tolerances.CUT_DEPTH;

import org.fuzzyplex.simplex.mip.domain.BoundChanges;
import org.fuzzyplex.simplex.mip.domain.SearchDomain;
import org.fuzzyplex.simplex.mip.model.LinearSum;
import org.fuzzyplex.simplex.mip.model.SparseRow;

/**
 * If y = 1 implies x ≤ v, and x ≤ u in any case, then x ≤ u + (v − u)·y. See Hoffman and Padberg,
 * "Improving LP-representations of zero-one linear programs for branch-and-cut", 1991.
 */
final class ImpliedBoundCuts {
  private ImpliedBoundCuts() {}

  static void separate(
      Variables variables, Implications implications, CutCleaner cleaner, CutPool pool) {
    LinearSum sum = new LinearSum(variables.columns);
    for (int binary : variables.fractional) {
      for (int side = 0; side < 2 && variables.isBinary(binary); side++) {
        int literal = SearchDomain.lowerOf(binary) + side;
        double truth = Implications.truth(literal, variables.value);
        BoundChanges implied = implications.of(literal);
        for (int k = 0; k < implied.size(); k++) {
          int j = SearchDomain.columnOf(implied.bound(k));
          int sign = SearchDomain.isUpper(implied.bound(k)) ? 1 : -1;
          double loose = sign > 0 ? variables.upper[j] : -variables.lower[j];
          double drop = loose - sign * implied.value(k);
          if (drop > 0 && sign * variables.value[j] + drop * truth - loose > CUT_DEPTH) {
            sum.clear();
            sum.add(j, sign);
            sum.addConstant(-loose);
            Implications.addTo(sum, literal, drop);
            SparseRow cut = cleaner.clean(sum);
            if (cut != null) {
              pool.add(cut, "implied bound");
            }
          }
        }
      }
    }
  }
}
