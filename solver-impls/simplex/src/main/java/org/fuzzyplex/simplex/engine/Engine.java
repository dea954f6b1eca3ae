package org.fuzzyplex.simplex.engine;

import java.util.Arrays;
import org.fuzzyplex.simplex.data.Deadline;
import org.fuzzyplex.simplex.data.StandardForm;
import org.jspecify.annotations.Nullable;

/**
 * Takes a scaled program from any basis to an optimal one.
 *
 * <p>The dual simplex makes the basis feasible, perturbing and shifting costs as it needs. With the
 * true costs back, the primal simplex removes what dual infeasibility is left, shifting bounds as
 * it needs. They alternate until neither has work.
 */
public final class Engine {
  private static final int MOST_ROUNDS = 14;

  /** Any further round is spent on rounding, so each one doubles the tolerances. */
  private static final int STRICT_ROUNDS = 4;

  final Basis basis;
  final Budget budget;
  private final Proofs proofs;
  final DualEdgeWeights weights;
  private @Nullable Workspace workspace;
  private @Nullable DualSimplex dual;
  private @Nullable PrimalSimplex primal;

  /** Starts from places with exactly one basic variable per row. */
  public Engine(StandardForm form, byte[] places, Proofs proofs, Deadline deadline) {
    basis = new Basis(form, places);
    budget = new Budget(deadline);
    weights = new DualEdgeWeights(basis);
    this.proofs = proofs;
  }

  /** Takes over edge weights that {@link #edgeWeights} gave for this basis. */
  public void useEdgeWeights(double[] byVariable) {
    for (int position = 0; position < basis.rowCount; position++) {
      weights.weight[position] = byVariable[basis.basic[position]];
    }
  }

  /**
   * Lets the next solve end as {@link SimplexStatus#ILL_CONDITIONED}, where it would otherwise
   * struggle on.
   */
  public void limitPatience() {
    budget.patience = 20L + basis.rowCount / 100;
  }

  /** Makes the next solve give up if its first run of iterations takes more work than this. */
  public void limitWork(long work) {
    budget.workLimit = budget.work + work;
  }

  /**
   * Runs to a verdict. It may be called again, with tighter tolerances.
   *
   * @param cold whether the basis is far from optimal, so that a dual first phase pays
   */
  public SimplexStatus solve(Tolerances wanted, boolean cold) {
    SimplexStatus outcome = alternate(wanted, cold);
    budget.patience = Long.MAX_VALUE;
    budget.workLimit = Long.MAX_VALUE;
    return outcome;
  }

  private SimplexStatus alternate(Tolerances wanted, boolean cold) {
    budget.allow(10_000 + 50L * basis.place.length);
    if (budget.isLate()) {
      return SimplexStatus.STOPPED;
    }
    for (int round = 0; round < MOST_ROUNDS; round++) {
      Tolerances tolerances = wanted.times(1 << Math.max(0, round - STRICT_ROUNDS));
      basis.refactor();
      basis.computeBasicValues();
      basis.computeReducedCosts();
      SimplexStatus outcome;
      if (!isPrimalFeasible(tolerances) || (cold && round == 0) || basis.hasShiftedCosts()) {
        outcome = runDual(tolerances, round, cold);
      } else if (!isDualFeasible(tolerances, true)) {
        outcome = primal().run(tolerances);
        basis.restoreBounds();
      } else {
        return SimplexStatus.OPTIMAL;
      }
      // What follows the first run is only cleaning up, which is always worth finishing.
      budget.workLimit = Long.MAX_VALUE;
      if (outcome != SimplexStatus.OPTIMAL) {
        return outcome;
      }
    }
    return SimplexStatus.GAVE_UP;
  }

  private SimplexStatus runDual(Tolerances tolerances, int round, boolean cold) {
    if (round == 0) {
      workspace().perturbation.perturbCosts(tolerances);
    }
    SimplexStatus outcome = SimplexStatus.OPTIMAL;
    if (round == 0 && cold && !isDualFeasible(tolerances, false)) {
      outcome = DualPhaseOne.run(basis, dual(), tolerances);
    }
    if (outcome != SimplexStatus.STOPPED) {
      outcome = dual().run(tolerances, proofs);
    }
    basis.restoreCosts();
    return outcome;
  }

  private boolean isPrimalFeasible(Tolerances tolerances) {
    for (int position = 0; position < basis.rowCount; position++) {
      if (!(basis.primalInfeasibility(position) <= tolerances.primal())) {
        return false;
      }
    }
    return true;
  }

  /** Boxed variables may be left out, as a flip makes them dual feasible. */
  private boolean isDualFeasible(Tolerances tolerances, boolean countBoxed) {
    for (int j = 0; j < basis.place.length; j++) {
      if (!(basis.dualInfeasibility(j) <= tolerances.dual())
          && (countBoxed ? !basis.isFixed(j) : !basis.isBoxed(j))) {
        return false;
      }
    }
    return true;
  }

  Workspace workspace() {
    if (workspace == null) {
      workspace = new Workspace(basis, budget, proofs);
    }
    return workspace;
  }

  DualSimplex dual() {
    if (dual == null) {
      dual = new DualSimplex(workspace(), weights);
    }
    return dual;
  }

  private PrimalSimplex primal() {
    if (primal == null) {
      primal = new PrimalSimplex(workspace());
    }
    return primal;
  }

  /** Returns roughly the entries that the iterations have handled. */
  public long work() {
    return budget.work;
  }

  public long iterations() {
    return budget.iterations;
  }

  /** Returns the value of every structural variable. */
  public double[] values() {
    return basis.structuralValues();
  }

  /** Returns the dual of every row. */
  public double[] duals() {
    double[] duals = new double[basis.rowCount];
    // Through the logicals, so that a row whose logical is basic gets exactly zero.
    Arrays.setAll(duals, row -> -basis.reducedCost[basis.columnCount + row]);
    return duals;
  }

  public byte[] places() {
    return basis.place.clone();
  }

  /** Returns the dual edge weights by variable, with 1 for the nonbasic ones. */
  public double[] edgeWeights() {
    double[] byVariable = new double[basis.place.length];
    Arrays.fill(byVariable, 1);
    for (int position = 0; position < basis.rowCount; position++) {
      byVariable[basis.basic[position]] = weights.weight[position];
    }
    return byVariable;
  }
}
