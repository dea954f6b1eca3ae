package org.fuzzyplex.simplex.engine;

import static org.fuzzyplex.simplex.data.BasisStatus.BASIC;
import static org.fuzzyplex.simplex.data.BasisStatus.FREE;

import java.util.SplittableRandom;

/**
 * Small random changes that break the ties of a degenerate program, so that steps have length and
 * the method cannot cycle. They keep the basis feasible. The seed is fixed, so solves repeat.
 */
final class Perturbation {
  // The least changes, in tolerances.
  private static final double COST_CHANGE = 5;
  private static final double BOUND_CHANGE = 10;

  private final Basis basis;
  private final SplittableRandom random = new SplittableRandom(1);

  Perturbation(Basis basis) {
    this.basis = basis;
  }

  /** Moves each nonbasic reduced cost away from a change of sign. */
  void perturbCosts(Tolerances tolerances) {
    for (int j = 0; j < basis.place.length; j++) {
      if (basis.place[j] != BASIC && basis.place[j] != FREE && !basis.isFixed(j)) {
        double size = COST_CHANGE * tolerances.dual() * (1 + Math.abs(basis.form.cost()[j]));
        double change = basis.place[j] * size * factor();
        basis.cost[j] += change;
        basis.reducedCost[j] += change;
      }
    }
  }

  /** Moves the bounds of each basic variable apart. */
  void perturbBounds(Tolerances tolerances) {
    for (int position = 0; position < basis.rowCount; position++) {
      int j = basis.basic[position];
      double size = BOUND_CHANGE * tolerances.primal() * (1 + Math.abs(basis.basicValue[position]));
      basis.lower[j] -= size * factor();
      basis.upper[j] += size * factor();
      basis.basicLower[position] = basis.lower[j];
      basis.basicUpper[position] = basis.upper[j];
    }
  }

  /** Returns a random factor from 1 to 2. */
  double factor() {
    return 1 + random.nextDouble();
  }
}
