package org.fuzzyplex.internal.crisp.backend;

import org.fuzzyplex.solver.LinearProgram;
import org.fuzzyplex.solver.SparseMatrix;

/** Weaker forms of an integer program, which bound its optimum or explain its infeasibility. */
final class Relaxations {
  private Relaxations() {}

  /** Returns the program with every column continuous. */
  static LinearProgram continuous(LinearProgram program) {
    LinearProgram.Builder builder =
        LinearProgram.builder(program.sense()).constant(program.constant());
    for (int row = 0; row < program.rowCount(); row++) {
      builder.addRow(program.rowLower(row), program.rowUpper(row));
    }
    SparseMatrix matrix = program.matrix();
    for (int column = 0; column < program.columnCount(); column++) {
      builder.addColumn(
          program.cost(column), program.columnLower(column), program.columnUpper(column));
      for (int entry = matrix.start(column); entry < matrix.end(column); entry++) {
        builder.addEntry(matrix.row(entry), column, matrix.value(entry));
      }
    }
    return builder.build();
  }

  /** Returns the best objective within the columns' bounds alone, which may be infinite. */
  static double optimumWithoutRows(LinearProgram program) {
    double best = program.constant();
    for (int column = 0; column < program.columnCount(); column++) {
      double cost = program.cost(column);
      boolean falls = program.sense().sign() * cost > 0;
      if (cost != 0) {
        best += cost * (falls ? program.columnLower(column) : program.columnUpper(column));
      }
    }
    return best;
  }
}
