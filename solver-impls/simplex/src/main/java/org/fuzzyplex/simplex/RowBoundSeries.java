package org.fuzzyplex.simplex;

import java.util.Arrays;
import org.fuzzyplex.simplex.data.Deadline;
import org.fuzzyplex.simplex.data.StandardForm;
import org.fuzzyplex.simplex.engine.Proofs;
import org.fuzzyplex.simplex.engine.SimplexStatus;
import org.fuzzyplex.simplex.engine.WarmSimplex;
import org.fuzzyplex.solver.Answer;
import org.fuzzyplex.solver.Limits;
import org.fuzzyplex.solver.LinearProgram;
import org.fuzzyplex.solver.Solver;

/**
 * Solves programs that differ only in the bounds of their rows, as the draws of one plan do. The
 * dual simplex goes on from the factors that it has, which spares each solve its setting up. Any
 * other program, and any trouble, is passed to the ordinary solver.
 */
final class RowBoundSeries implements Solver.Series {
  /** A solve that takes more steps than this for each row has stalled. */
  private static final int STEPS_PER_ROW = 10;

  private final LinearProgram first;
  private final Solver.Series ordinary;
  private final ScaledForm scaled;
  private final WarmSimplex simplex;
  private final double[] values;
  private CheckedProofs proofs;

  /** Starts from a basis of the first program's matrix. */
  RowBoundSeries(LinearProgram first, SavedBasis saved, Solver.Series ordinary, Limits limits) {
    this.first = first;
    this.ordinary = ordinary;
    scaled = new ScaledForm(StandardForm.of(first, saved.matrix()), saved.scaled());
    proofs = new CheckedProofs(first, scaled);
    values = new double[scaled.form().variableCount()];
    simplex =
        new WarmSimplex(
            scaled.form(), saved.placesFor(first), new LatestProofs(), new Deadline(limits));
    simplex.useEdgeWeights(saved.edgeWeightsFor(first));
  }

  /** Judges a proof by the program that is being solved. */
  private final class LatestProofs implements Proofs {
    @Override
    public boolean showsInfeasible(double[] rowMultipliers) {
      return proofs.showsInfeasible(rowMultipliers);
    }

    @Override
    public boolean showsUnbounded(double[] point, double[] ray) {
      return proofs.showsUnbounded(point, ray);
    }
  }

  @Override
  public Answer solve(LinearProgram program) {
    if (!fits(program)) {
      return ordinary.solve(program);
    }
    int columns = program.columnCount();
    for (int row = 0; row < program.rowCount(); row++) {
      double scale = scaled.scaleOfRow(row);
      simplex.setBounds(
          columns + row, -program.rowUpper(row) * scale, -program.rowLower(row) * scale);
    }
    proofs = new CheckedProofs(program, scaled);
    SimplexStatus status =
        simplex.resume(Double.POSITIVE_INFINITY, STEPS_PER_ROW * (10 + program.rowCount()));
    if (status != SimplexStatus.OPTIMAL) {
      return status == SimplexStatus.INFEASIBLE ? proofs.answer() : ordinary.solve(program);
    }
    simplex.copyValues(values);
    double[] point = scaled.unscaleValues(Arrays.copyOf(values, columns));
    double[] duals =
        scaled.unscaleDuals(
            Arrays.copyOf(simplex.duals().value, program.rowCount()), program.sense().sign());
    return Answer.optimal(program.objectiveAt(point), point, duals);
  }

  private boolean fits(LinearProgram program) {
    boolean fits = program.matrix() == first.matrix() && program.sense() == first.sense();
    for (int column = 0; fits && column < first.columnCount(); column++) {
      fits =
          program.cost(column) == first.cost(column)
              && program.columnLower(column) == first.columnLower(column)
              && program.columnUpper(column) == first.columnUpper(column);
    }
    for (int row = 0; fits && row < first.rowCount(); row++) {
      fits =
          program.rowLower(row) <= program.rowUpper(row)
              && Double.isFinite(program.rowLower(row)) == Double.isFinite(first.rowLower(row))
              && Double.isFinite(program.rowUpper(row)) == Double.isFinite(first.rowUpper(row));
    }
    return fits;
  }
}
