package org.fuzzyplex.benchmarks.problem;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import java.util.Locale;
import java.util.SplittableRandom;
import org.fuzzyplex.model.InputException;
import org.fuzzyplex.solver.LinearProgram;
import org.fuzzyplex.solver.Sense;

/** Generated programs that have an optimum. The size is about the count of rows, and the seed. */
public enum Family {
  /** Ship from size/2 sources to as many sinks: few rows and very many columns. */
  TRANSPORT,
  /** Match size/2 workers to as many jobs: the same shape, and highly degenerate. */
  ASSIGNMENT,
  /** Make 2·size products that each use 5 resources at random: bases whose factors fill in. */
  PACKING,
  /** Cover each row by 3·size sets of 4 rows each. */
  COVERING,
  /** Make and store 9 products over size/10 periods: a staircase of equations. */
  PLANNING;

  private static final int PRODUCTS = 9;

  static Family named(String name) {
    for (Family family : values()) {
      if (family.toString().equals(name)) {
        return family;
      }
    }
    throw new InputException("no family is named " + name + ": try " + Arrays.toString(values()));
  }

  /** Returns the same problem for the same size. */
  public Problem problem(int size) {
    if (size < 10) {
      throw new InputException("the size of a family must be at least 10, but is " + size);
    }
    SplittableRandom random = new SplittableRandom(size);
    LinearProgram program =
        switch (this) {
          case TRANSPORT -> transport(size / 2, 100, random);
          case ASSIGNMENT -> transport(size / 2, 1, random);
          case PACKING -> packing(size, random);
          case COVERING -> covering(size, random);
          case PLANNING -> planning(size / (PRODUCTS + 1), random);
        };
    return new Problem(this + "-" + size, program, null);
  }

  private static LinearProgram transport(int side, int mostSupply, SplittableRandom random) {
    LinearProgram.Builder program = LinearProgram.builder(Sense.MINIMIZE);
    int[] amounts = random.ints(side, 1, mostSupply + 1).toArray();
    for (int source = 0; source < side; source++) {
      program.addRow(NEGATIVE_INFINITY, amounts[source]);
    }
    for (int sink = 0; sink < side; sink++) {
      int row = program.addRow(amounts[side - 1 - sink], POSITIVE_INFINITY);
      for (int source = 0; source < side; source++) {
        int route = program.addColumn(random.nextInt(1, 1000), 0, POSITIVE_INFINITY);
        program.addEntry(source, route, 1).addEntry(row, route, 1);
      }
    }
    return program.build();
  }

  private static LinearProgram packing(int rows, SplittableRandom random) {
    LinearProgram.Builder program = LinearProgram.builder(Sense.MAXIMIZE);
    for (int row = 0; row < rows; row++) {
      program.addRow(NEGATIVE_INFINITY, random.nextDouble(50, 150));
    }
    for (int product = 0; product < 2 * rows; product++) {
      int column = program.addColumn(random.nextDouble(1, 10), 0, POSITIVE_INFINITY);
      for (int row : random.ints(0, rows).distinct().limit(5).toArray()) {
        program.addEntry(row, column, random.nextDouble(1, 10));
      }
    }
    return program.build();
  }

  private static LinearProgram covering(int rows, SplittableRandom random) {
    LinearProgram.Builder program = LinearProgram.builder(Sense.MINIMIZE);
    for (int row = 0; row < rows; row++) {
      program.addRow(1, POSITIVE_INFINITY);
    }
    for (int set = 0; set < 3 * rows; set++) {
      int column = program.addColumn(random.nextInt(1, 100), 0, 1);
      // Taking the rows in turn leaves none uncovered.
      program.addEntry(set % rows, column, 1);
      for (int offset : random.ints(1, rows).distinct().limit(3).toArray()) {
        program.addEntry((set + offset) % rows, column, 1);
      }
    }
    return program.build();
  }

  private static LinearProgram planning(int periods, SplittableRandom random) {
    LinearProgram.Builder program = LinearProgram.builder(Sense.MINIMIZE);
    double[] hours = random.doubles(PRODUCTS, 1, 3).toArray();
    int[] stock = new int[PRODUCTS];
    for (int period = 0; period < periods; period++) {
      int capacity = program.addRow(NEGATIVE_INFINITY, PRODUCTS * random.nextDouble(80, 130));
      int overtime = program.addColumn(25, 0, POSITIVE_INFINITY);
      program.addEntry(capacity, overtime, -1);
      for (int product = 0; product < PRODUCTS; product++) {
        double demand = random.nextInt(100);
        int balance = program.addRow(demand, demand);
        int made = program.addColumn(random.nextDouble(10, 20), 0, POSITIVE_INFINITY);
        program.addEntry(balance, made, 1).addEntry(capacity, made, hours[product]);
        if (period > 0) {
          program.addEntry(balance, stock[product], 1);
        }
        stock[product] = program.addColumn(random.nextDouble(0.5, 2), 0, 200);
        program.addEntry(balance, stock[product], -1);
      }
    }
    return program.build();
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
