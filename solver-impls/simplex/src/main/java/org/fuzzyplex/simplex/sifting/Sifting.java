package org.fuzzyplex.simplex.sifting;

import org.fuzzyplex.simplex.data.ColumnMatrix;
import org.fuzzyplex.simplex.data.Deadline;
import org.fuzzyplex.simplex.data.StandardForm;
import org.fuzzyplex.simplex.engine.Engine;
import org.fuzzyplex.simplex.engine.Proofs;
import org.fuzzyplex.simplex.engine.SimplexStatus;
import org.fuzzyplex.simplex.engine.Tolerances;
import org.jspecify.annotations.Nullable;

/**
 * Partial pricing for programs with far more columns than rows. The simplex works on a few
 * promising columns per row, and the rest are priced only when it is done with those. See Bixby and
 * others, "Very large-scale linear programming: a case study in combining interior point and
 * simplex methods", 1992.
 *
 * <p>Like presolve, it gives no verdict, only a basis from which the simplex goes on.
 */
public final class Sifting implements Proofs {
  private static final int LEAST_COLUMNS_PER_ROW = 40;
  private static final int LEAST_COLUMNS = 2000;
  private static final int ADDED_PER_ROW = 6;
  private static final int MOST_ADDED_PER_ROW = 64;
  private static final int MOST_ROUNDS = 50;

  private final StandardForm form;
  private final WorkingSet working;
  private double @Nullable [] rowMultipliers;
  private long iterations;
  private long work;
  private long workLimit = Long.MAX_VALUE;

  public Sifting(StandardForm form) {
    this.form = form;
    working = new WorkingSet(form);
  }

  /** Many boxed columns are better served by bound flipping, which moves them all at once. */
  public static boolean pays(StandardForm form) {
    int oneSided = 0;
    for (int j = 0; j < form.columnCount(); j++) {
      oneSided += Double.isFinite(form.lower()[j]) == Double.isFinite(form.upper()[j]) ? 0 : 1;
    }
    return oneSided >= Math.max(LEAST_COLUMNS, (long) LEAST_COLUMNS_PER_ROW * form.rowCount());
  }

  /** Returns the places of the last basis, which is optimal unless the program has no optimum. */
  public byte[] findBasis(Deadline deadline) {
    int perRow = ADDED_PER_ROW;
    Shortlist first = new Shortlist(form.matrix(), perRow);
    for (int j = 0; j < form.columnCount(); j++) {
      if (working.isOutside(j)) {
        first.offer(j, working.direction(j) * form.cost()[j]);
      }
    }
    first.admitTo(working);
    for (int round = 0; round < MOST_ROUNDS; round++) {
      rowMultipliers = null;
      Engine engine = new Engine(working.form(), working.places(), this, deadline);
      engine.limitWork(workLimit - work);
      SimplexStatus outcome = engine.solve(Tolerances.WORKING, round == 0);
      iterations += engine.iterations();
      work += engine.work();
      working.takePlaces(engine.places());
      if (outcome == SimplexStatus.INFEASIBLE) {
        perRow = Math.min(2 * perRow, MOST_ADDED_PER_ROW);
      } else if (outcome != SimplexStatus.OPTIMAL) {
        break;
      }
      if (!price(engine.duals(), perRow).admitTo(working)) {
        break;
      }
    }
    return working.allPlaces();
  }

  /** Lists the columns that would improve the optimum, or break the proof that there is none. */
  private Shortlist price(double[] duals, int perRow) {
    ColumnMatrix matrix = form.matrix();
    double[] proof = rowMultipliers;
    Shortlist shortlist = new Shortlist(matrix, perRow);
    for (int j = 0; j < form.columnCount(); j++) {
      if (working.isOutside(j)) {
        double rate = working.direction(j) * (form.cost()[j] - matrix.dot(j, duals));
        double gain = proof == null ? -rate : working.direction(j) * matrix.dot(j, proof);
        if (gain > Tolerances.WORKING.dual()) {
          shortlist.offer(j, rate);
        }
      }
    }
    return shortlist;
  }

  /** Makes {@link #findBasis} stop short once its iterations have taken this much work. */
  public void limitWork(long limit) {
    workLimit = limit;
  }

  public long work() {
    return work;
  }

  public long iterations() {
    return iterations;
  }

  @Override
  public boolean showsInfeasible(double[] multipliers) {
    rowMultipliers = multipliers;
    return true;
  }

  @Override
  public boolean showsUnbounded(double[] point, double[] ray) {
    return true;
  }
}
