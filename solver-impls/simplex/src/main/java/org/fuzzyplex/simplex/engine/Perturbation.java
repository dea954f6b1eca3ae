package org.fuzzyplex.simplex.engine;

import static org.fuzzyplex.simplex.data.Place.BASIC;
import static org.fuzzyplex.simplex.data.Place.FREE;

import java.util.SplittableRandom;
import org.fuzzyplex.simplex.data.Tune;

/**
 * Small random changes that break the ties of a degenerate program, so that steps have length and
 * the method cannot cycle. They keep the basis feasible. The seed is fixed, so solves repeat.
 */
final class Perturbation {
  private static final double COST_SHARE = Tune.of("perturb", 5e-7);
  private static final double BOUND_SHARE = 1e-6;

  private final Basis basis;
  private final SplittableRandom random = new SplittableRandom((long) Tune.of("seed", 1));

  Perturbation(Basis basis) {
    this.basis = basis;
  }

  /** Moves each nonbasic reduced cost away from a change of sign. */
  void perturbCosts(double strength) {
    for (int j = 0; j < basis.place.length; j++) {
      if (basis.place[j] != BASIC && basis.place[j] != FREE && !basis.isFixed(j)) {
        double size =
            j < basis.columnCount ? COST_SHARE * (1 + Math.abs(basis.cost[j])) : COST_SHARE;
        double change = basis.place[j] * strength * size * factor();
        basis.cost[j] += change;
        basis.reducedCost[j] += change;
      }
    }
  }

  /** Moves the bounds of each basic variable apart. */
  void perturbBounds(double strength) {
    for (int position = 0; position < basis.rowCount; position++) {
      int j = basis.basic[position];
      double size = strength * BOUND_SHARE * (1 + Math.abs(basis.basicValue[position]));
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
