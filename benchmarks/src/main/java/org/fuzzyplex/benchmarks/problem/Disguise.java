package org.fuzzyplex.benchmarks.problem;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.fuzzyplex.solver.LinearProgram;
import org.fuzzyplex.solver.SparseMatrix;

/**
 * Rewrites a program without changing its optimum, to show whether a solver leans on the order and
 * the units that the author chose.
 *
 * @param shuffle whether to put rows and columns in a random order
 * @param rescale whether to multiply each row and continuous column by a factor from 0.01 to 100,
 *     drawn evenly on a logarithmic scale
 */
public record Disguise(boolean shuffle, boolean rescale, long seed) {
  /** Returns the rewritten problem. */
  public Problem apply(Problem problem) {
    return shuffle || rescale ? problem.with(rewritten(problem.program())) : problem;
  }

  private LinearProgram rewritten(LinearProgram program) {
    SplittableRandom random = new SplittableRandom(seed);
    LinearProgram.Builder result =
        LinearProgram.builder(program.sense()).constant(program.constant());
    double[] factors = new double[program.rowCount()];
    Arrays.setAll(factors, row -> factor(random));
    int[] newRows = new int[program.rowCount()];
    for (int row : order(program.rowCount(), random)) {
      newRows[row] =
          result.addRow(factors[row] * program.rowLower(row), factors[row] * program.rowUpper(row));
    }
    SparseMatrix matrix = program.matrix();
    for (int column : order(program.columnCount(), random)) {
      double unit = program.isInteger(column) ? 1 : factor(random);
      double cost = program.cost(column) * unit;
      double lower = program.columnLower(column) / unit;
      double upper = program.columnUpper(column) / unit;
      int newColumn =
          program.isInteger(column)
              ? result.addIntegerColumn(cost, lower, upper)
              : result.addColumn(cost, lower, upper);
      for (int entry = matrix.start(column); entry < matrix.end(column); entry++) {
        int row = matrix.row(entry);
        result.addEntry(newRows[row], newColumn, matrix.value(entry) * factors[row] * unit);
      }
    }
    return result.build();
  }

  private double factor(SplittableRandom random) {
    return rescale ? StrictMath.pow(10, random.nextDouble(-2, 2)) : 1;
  }

  private int[] order(int count, SplittableRandom random) {
    int[] order = IntStream.range(0, count).toArray();
    for (int last = count - 1; shuffle && last > 0; last--) {
      int other = random.nextInt(last + 1);
      int moved = order[other];
      order[other] = order[last];
      order[last] = moved;
    }
    return order;
  }

  @Override
  public String toString() {
    if (shuffle) {
      return rescale ? "shuffled and rescaled" : "shuffled";
    }
    return rescale ? "rescaled" : "as given";
  }
}
