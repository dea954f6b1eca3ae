package org.fuzzyplex.simplex.engine;

import static org.fuzzyplex.simplex.data.BasisStatus.BASIC;
import static org.fuzzyplex.simplex.data.BasisStatus.FREE;

import org.fuzzyplex.simplex.data.BasisStatus;
import org.fuzzyplex.simplex.data.Deadline;
import org.fuzzyplex.simplex.data.SparseVector;
import org.fuzzyplex.simplex.data.StandardForm;

/**
 * An engine whose bounds change in place between solves, as branch and bound needs. A change of
 * bounds leaves the basis dual feasible, so the dual simplex goes on from the factors that it has.
 * It writes the bounds into the form, which must therefore be its own.
 */
public final class WarmSimplex {
  /** Trials start from fresh factors after so many updates, or each would have to factor. */
  private static final int WORN_FOR_TRIALS = 15;

  private final Engine engine;
  private final Basis basis;
  private final Proofs proofs;
  private final SparseVector byRow;
  private final Checkpoint checkpoint;
  private boolean valuesStale = true;

  /** Whether the factors, the priced columns and the reduced costs must be made to fit again. */
  private boolean basisStale = true;

  /** Starts from places with exactly one basic variable per row. */
  public WarmSimplex(StandardForm form, byte[] places, Proofs proofs, Deadline deadline) {
    engine = new Engine(form, places, proofs, deadline);
    basis = engine.basis;
    this.proofs = proofs;
    byRow = new SparseVector(basis.rowCount);
    checkpoint = new Checkpoint(basis, engine.weights.weight);
  }

  /** Changes the bounds of a variable. */
  public void setBounds(int variable, double lower, double upper) {
    if (basis.lower[variable] == lower && basis.upper[variable] == upper) {
      return;
    }
    double before = basis.nonbasicValue(variable);
    // The reduced cost of a fixed variable is not kept up.
    basisStale |= basis.place[variable] != BASIC && basis.isFixed(variable);
    basis.lower[variable] = lower;
    basis.upper[variable] = upper;
    basis.form.lower()[variable] = lower;
    basis.form.upper()[variable] = upper;
    if (basis.place[variable] != BASIC) {
      byte old = basis.place[variable];
      basis.placeNonbasic(variable, old);
      basisStale |= basis.place[variable] != old;
      valuesStale |= basis.nonbasicValue(variable) != before;
      engine.workspace().row.synchronize(variable);
    }
  }

  /** Moves to other places, with exactly one basic variable per row. */
  public void load(byte[] places) {
    int entering = 0;
    for (int position = 0; position < basis.rowCount; position++) {
      if (places[basis.basic[position]] != BASIC) {
        while (places[entering] != BASIC || basis.place[entering] == BASIC) {
          entering++;
        }
        basis.basic[position] = entering++;
        engine.weights.weight[position] = 1;
        basis.discardFactors();
      }
    }
    for (int variable = 0; variable < places.length; variable++) {
      if (places[variable] == BASIC) {
        basis.place[variable] = BASIC;
      } else {
        basis.placeNonbasic(variable, places[variable]);
      }
    }
    basis.restoreCosts();
    basisStale = true;
  }

  /** Runs to a verdict with every safeguard of {@link Engine#solve}. */
  public SimplexStatus solve(Tolerances tolerances, boolean cold) {
    basis.restoreCosts();
    basisStale = true;
    return engine.solve(tolerances, cold);
  }

  /**
   * Runs the dual simplex alone. The costs may be left slightly shifted, so the caller must check
   * the result against {@link #duals}.
   *
   * @return {@link SimplexStatus#STOPPED} at the cutoff or the deadline, and {@link
   *     SimplexStatus#GAVE_UP} when the steps are used up
   */
  public SimplexStatus resume(double cutoff, int steps) {
    refresh();
    engine.budget.allow(steps + 1L);
    return engine.dual().resume(Tolerances.NODES, proofs, cutoff);
  }

  private void refresh() {
    if (basisStale) {
      basis.factorIfNeeded();
      engine.workspace().row.synchronize();
      basis.computeReducedCosts();
      for (int j = 0; j < basis.place.length; j++) {
        if (basis.dualInfeasibility(j) > Tolerances.NODES.dual() && !basis.isFixed(j)) {
          mendReducedCost(j);
        }
      }
    }
    if (basisStale || valuesStale) {
      basis.computeBasicValues();
    } else {
      for (int position = 0; position < basis.rowCount; position++) {
        basis.basicLower[position] = basis.lower[basis.basic[position]];
        basis.basicUpper[position] = basis.upper[basis.basic[position]];
      }
    }
    basisStale = false;
    valuesStale = false;
  }

  private void mendReducedCost(int j) {
    if (basis.place[j] != FREE && basis.isBoxed(j)) {
      basis.place[j] = BasisStatus.favouredBy(basis.reducedCost[j]);
    } else {
      basis.cost[j] -= basis.reducedCost[j];
      basis.reducedCost[j] = 0;
    }
  }

  /** Remembers the present solution, for {@link #rollBack}. */
  public void mark() {
    if (basis.factor.updateCount() > WORN_FOR_TRIALS) {
      basis.refactor();
      basisStale = true;
    }
    refresh();
    checkpoint.save();
  }

  /** Returns to the solution at the last {@link #mark}. The bounds must be as they were then. */
  public void rollBack() {
    basisStale = !checkpoint.restore();
    valuesStale = false;
    engine.workspace().row.synchronize();
  }

  /** Returns the objective where the last {@link #resume} ended. */
  public double objective() {
    return engine.dual().objective;
  }

  /** Writes the value of every variable, the logicals included. */
  public void copyValues(double[] values) {
    for (int variable = 0; variable < basis.place.length; variable++) {
      values[variable] = basis.nonbasicValue(variable);
    }
    for (int position = 0; position < basis.rowCount; position++) {
      values[basis.basic[position]] = basis.basicValue[position];
    }
  }

  /** Returns y = B⁻ᵀc for the true costs, in a vector that the next call reuses. */
  public SparseVector duals() {
    basis.factorIfNeeded();
    byRow.clear();
    double[] cost = basis.form.cost();
    for (int position = 0; position < basis.rowCount; position++) {
      if (cost[basis.basic[position]] != 0) {
        byRow.put(position, cost[basis.basic[position]]);
      }
    }
    basis.factor.solveTransposed(byRow);
    return byRow;
  }

  /** Returns a row of B⁻¹, in a vector that the next call reuses. */
  public SparseVector inverseRow(int position) {
    byRow.clear();
    byRow.put(position, 1);
    basis.factor.solveTransposed(byRow);
    return byRow;
  }

  /** Returns the variable at a position of the basis. */
  public int basicAt(int position) {
    return basis.basic[position];
  }

  public byte place(int variable) {
    return basis.place[variable];
  }

  public double edgeWeight(int position) {
    return engine.weights.weight[position];
  }

  /** Returns the dual edge weights by variable. */
  public double[] edgeWeights() {
    return engine.edgeWeights();
  }

  /** Takes over edge weights by variable. */
  public void useEdgeWeights(double[] byVariable) {
    engine.useEdgeWeights(byVariable);
  }

  public long iterations() {
    return engine.iterations();
  }
}
