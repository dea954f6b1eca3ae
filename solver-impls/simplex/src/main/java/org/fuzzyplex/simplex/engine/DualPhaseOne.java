package org.fuzzyplex.simplex.engine;

import static org.fuzzyplex.simplex.data.BasisStatus.BASIC;

import org.fuzzyplex.simplex.data.BasisStatus;

/**
 * Finds a dual feasible basis by solving the program within artificial bounds: [0, 1] for a
 * variable with only a lower bound, [−1, 0] with only an upper, and [0, 0] with both. Every basis
 * is dual feasible there, and the objective is minus the sum of the true dual infeasibilities. See
 * Fourer, "Notes on the dual simplex method", 1994.
 */
final class DualPhaseOne {
  /** A wide box weights free variables heavily, which brings them into the basis early. */
  private static final double FREE_BOX = 1000;

  private DualPhaseOne() {}

  static SimplexStatus run(Basis basis, DualSimplex dual, Tolerances tolerances) {
    for (int j = 0; j < basis.place.length; j++) {
      boolean noLower = basis.lower[j] == Double.NEGATIVE_INFINITY;
      boolean noUpper = basis.upper[j] == Double.POSITIVE_INFINITY;
      double box = noLower && noUpper ? FREE_BOX : 1;
      basis.lower[j] = noLower ? -box : 0;
      basis.upper[j] = noUpper ? box : 0;
    }
    placeNonbasics(basis);
    SimplexStatus outcome = dual.run(tolerances, Proofs.TRUSTING);
    basis.restoreBounds();
    placeNonbasics(basis);
    return outcome;
  }

  private static void placeNonbasics(Basis basis) {
    for (int j = 0; j < basis.place.length; j++) {
      if (basis.place[j] != BASIC) {
        basis.placeNonbasic(j, BasisStatus.favouredBy(basis.reducedCost[j]));
      }
    }
  }
}
