package org.fuzzyplex.simplex;

import java.util.Arrays;
import org.fuzzyplex.simplex.data.ColumnMatrix;
import org.fuzzyplex.simplex.data.Deadline;
import org.fuzzyplex.simplex.data.StandardForm;
import org.fuzzyplex.simplex.engine.Engine;
import org.fuzzyplex.simplex.engine.Proofs;
import org.fuzzyplex.simplex.engine.SimplexStatus;
import org.fuzzyplex.simplex.engine.Tolerances;
import org.fuzzyplex.simplex.start.ColdStart;

/**
 * Proves infeasibility by minimising the rows' total violation. Each row gets two columns of cost
 * 1, to stretch it either way, and every other cost is zero. If the minimum is positive, its duals
 * are Farkas' proof. They lie in [−1, 1], so this works where those of the program itself run away.
 */
final class ElasticProgram {
  private ElasticProgram() {}

  /** Returns whether it found a proof that was accepted. */
  static boolean provesInfeasible(StandardForm form, Proofs proofs, Deadline deadline) {
    Engine engine = new ColdStart(of(form), Proofs.TRUSTING, deadline).solve().engine();
    for (Tolerances tolerances : Tolerances.POLISHING) {
      // A violation within the working tolerance is not held against the program.
      if (engine.solve(tolerances, false) == SimplexStatus.OPTIMAL
          && violation(engine, form) > Tolerances.WORKING.primal()
          && proofs.showsInfeasible(engine.duals())) {
        return true;
      }
    }
    return false;
  }

  private static double violation(Engine engine, StandardForm form) {
    double[] values = engine.values();
    return Arrays.stream(values, form.columnCount(), values.length).sum();
  }

  private static StandardForm of(StandardForm form) {
    ColumnMatrix matrix = form.matrix();
    int columns = form.columnCount();
    int added = 2 * form.rowCount();
    int[] start = Arrays.copyOf(matrix.start(), columns + added + 1);
    int[] row = Arrays.copyOf(matrix.row(), matrix.entryCount() + added);
    double[] value = Arrays.copyOf(matrix.value(), row.length);
    for (int k = 0; k < added; k++) {
      int entry = matrix.entryCount() + k;
      row[entry] = k / 2;
      value[entry] = k % 2 == 0 ? 1 : -1;
      start[columns + k + 1] = entry + 1;
    }
    return new StandardForm(
        new ColumnMatrix(form.rowCount(), start, row, value),
        widened(new double[form.variableCount()], columns, added, 1),
        widened(form.lower(), columns, added, 0),
        widened(form.upper(), columns, added, Double.POSITIVE_INFINITY));
  }

  /** Inserts a value for each added column, between the structurals and the logicals. */
  private static double[] widened(double[] byVariable, int columns, int added, double value) {
    double[] wider = Arrays.copyOf(byVariable, byVariable.length + added);
    System.arraycopy(byVariable, columns, wider, columns + added, byVariable.length - columns);
    Arrays.fill(wider, columns, columns + added, value);
    return wider;
  }
}
