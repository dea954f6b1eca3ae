package org.fuzzyplex.solver.conformance;

import static org.fuzzyplex.solver.conformance.Sketch.INF;

import java.util.SplittableRandom;
import org.fuzzyplex.solver.LinearProgram;
import org.fuzzyplex.solver.Sense;
import org.fuzzyplex.solver.Status;

/**
 * Builds a random program around an optimum. It draws a point x, duals y and reduced costs d, sets
 * c = Aᵀy + d, and puts a bound right at x wherever a multiplier is not zero. Then x and y meet the
 * conditions of optimality. All data are small whole numbers, so the optimum is exact, and many of
 * the programs are degenerate.
 */
final class PlantedProgram {
  private PlantedProgram() {}

  static Example small(int seed) {
    return of(seed, 2 + seed % 13, 2 + seed % 17, 0.5);
  }

  static Example of(int seed, int rows, int columns, double density) {
    SplittableRandom random = new SplittableRandom(seed);
    Sense sense = random.nextBoolean() ? Sense.MINIMIZE : Sense.MAXIMIZE;
    int[] point = random.ints(columns, -5, 10).toArray();
    int[] duals = random.ints(rows, -3, 4).toArray();
    double[][] matrix = new double[rows][columns];
    LinearProgram.Builder builder = LinearProgram.builder(sense);
    double optimum = 0;
    for (int column = 0; column < columns; column++) {
      int reduced = random.nextBoolean() ? 0 : random.nextInt(-4, 5);
      double cost = reduced;
      for (int row = 0; row < rows; row++) {
        matrix[row][column] = random.nextDouble() < density ? random.nextInt(-6, 7) : 0;
        cost += matrix[row][column] * duals[row];
      }
      optimum += sense.sign() * cost * point[column];
      builder.addColumn(
          sense.sign() * cost,
          point[column] - room(random, reduced > 0),
          point[column] + room(random, reduced < 0));
    }
    for (int row = 0; row < rows; row++) {
      double activity = 0;
      for (int column = 0; column < columns; column++) {
        activity += matrix[row][column] * point[column];
      }
      double lower = activity - room(random, duals[row] > 0);
      builder.addRow(lower, activity + room(random, duals[row] < 0), matrix[row]);
    }
    String label = "random program " + seed + " of " + rows + " by " + columns;
    return new Example(label, builder.build(), Status.OPTIMAL, optimum);
  }

  /** Returns the distance from the optimum to a bound. */
  private static double room(SplittableRandom random, boolean binds) {
    if (binds) {
      return 0;
    }
    return random.nextBoolean() ? INF : random.nextInt(6);
  }

  /** Adds a row that asks for an objective better by 1 than the optimum. */
  static Example withUnreachableGoal(Example example) {
    LinearProgram program = example.program();
    int sign = program.sense().sign();
    LinearProgram.Builder builder = program.toBuilder();
    int goal = builder.addRow(-INF, sign * example.optimum() - 1);
    for (int column = 0; column < program.columnCount(); column++) {
      builder.addEntry(goal, column, sign * program.cost(column));
    }
    String label = example.label() + " with a goal beyond its optimum";
    return new Example(label, builder.build(), Status.INFEASIBLE, Double.NaN);
  }

  /** Adds two columns that cancel in every row, and together improve the objective. */
  static Example withRay(Example example) {
    LinearProgram program = example.program();
    int sign = program.sense().sign();
    LinearProgram.Builder builder = program.toBuilder();
    int first = builder.addColumn(2 * sign, 0, INF);
    int second = builder.addColumn(-5 * sign, 0, INF);
    for (int row = 0; row < program.rowCount(); row++) {
      builder.addEntry(row, first, row % 3 + 1).addEntry(row, second, -2 * (row % 3 + 1));
    }
    return new Example(
        example.label() + " with a ray", builder.build(), Status.UNBOUNDED, Double.NaN);
  }
}
