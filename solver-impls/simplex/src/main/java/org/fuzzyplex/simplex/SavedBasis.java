package org.fuzzyplex.simplex;

import java.util.Arrays;
import org.fuzzyplex.simplex.data.BasisStatus;
import org.fuzzyplex.simplex.data.ColumnMatrix;
import org.fuzzyplex.solver.LinearProgram;
import org.fuzzyplex.solver.SparseMatrix;
import org.fuzzyplex.solver.WarmStart;

/**
 * What an answer keeps for a warm start: the last basis with its edge weights, and the work done on
 * the matrix, which serves again if the next program shares that matrix.
 */
record SavedBasis(
    SparseMatrix source,
    ColumnMatrix matrix,
    ScaledMatrix scaled,
    byte[] places,
    double[] edgeWeights)
    implements WarmStart {

  /** Returns whether the program has at least these rows and columns. */
  boolean fits(LinearProgram program) {
    return program.rowCount() >= source.rowCount() && program.columnCount() >= source.columnCount();
  }

  /** Returns the places, with any appended column nonbasic and any appended row's logical basic. */
  byte[] placesFor(LinearProgram program) {
    byte[] grown = BasisStatus.logicalBasis(program.columnCount(), program.rowCount());
    copyInto(places, grown, program);
    return grown;
  }

  double[] edgeWeightsFor(LinearProgram program) {
    double[] grown = new double[program.columnCount() + program.rowCount()];
    Arrays.fill(grown, 1);
    copyInto(edgeWeights, grown, program);
    return grown;
  }

  private void copyInto(Object byVariable, Object grown, LinearProgram program) {
    System.arraycopy(byVariable, 0, grown, 0, source.columnCount());
    System.arraycopy(
        byVariable, source.columnCount(), grown, program.columnCount(), source.rowCount());
  }
}
