package org.fuzzyplex.simplex.mip;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.fuzzyplex.solver.LinearProgram;
import org.fuzzyplex.solver.Sense;

/** Random programs with bounded integers, of the kinds that each rule and cut is meant for. */
public enum IntegerPrograms {
  /** Any signs and senses, with integers, free columns and decimal coefficients. */
  MIXED {
    @Override
    LinearProgram build(SplittableRandom random, int size) {
      LinearProgram.Builder builder = LinearProgram.builder(sense(random)).constant(3);
      double[] point = new double[size + random.nextInt(size)];
      for (int j = 0; j < point.length; j++) {
        int lower = random.nextInt(4) == 0 ? random.nextInt(-3, 3) : 0;
        int upper = lower + (random.nextBoolean() ? 1 : random.nextInt(5));
        point[j] = random.nextInt(lower, upper + 1);
        if (j < size) {
          builder.addIntegerColumn(random.nextInt(-9, 10), lower, upper);
        } else {
          builder.addColumn(
              random.nextInt(-2, 9),
              random.nextInt(8) == 0 ? -NONE : lower,
              random.nextInt(3) == 0 ? NONE : upper + 0.5);
        }
      }
      double unit = random.nextBoolean() ? 1 : 10;
      for (int rows = 1 + random.nextInt(size + 2); rows > 0; rows--) {
        double[] row = new double[point.length];
        double activity = random.nextInt(25) == 0 ? 1 : 0;
        int greatest = random.nextBoolean() ? 1 : 12;
        for (int terms = 2 + random.nextInt(size); terms > 0; terms--) {
          row[random.nextInt(row.length)] = random.nextInt(-greatest, greatest + 1);
        }
        for (int j = 0; j < row.length; j++) {
          activity += row[j] * point[j];
          row[j] /= unit;
        }
        int kind = random.nextInt(6);
        double room = kind == 0 ? 0 : random.nextInt(2 * greatest + 1) / 2.0;
        builder.addRow(
            kind > 3 ? -NONE : (activity - room) / unit,
            kind == 2 || kind == 3 ? NONE : (activity + room) / unit,
            row);
      }
      return builder.build();
    }
  },

  /** Knapsacks whose budgets some choice meets or misses by a unit or two. */
  BUDGETS {
    @Override
    LinearProgram build(SplittableRandom random, int size) {
      LinearProgram.Builder builder = LinearProgram.builder(Sense.MAXIMIZE);
      int scale = (int) Math.pow(10, random.nextInt(1, 9));
      for (int j = 0; j < size; j++) {
        int worth = random.nextInt(1, random.nextBoolean() ? 30 : scale);
        builder.addIntegerColumn(worth, 0, random.nextInt(6) == 0 ? 3 : 1);
      }
      double unit = random.nextInt(3) == 0 ? 100 : 1;
      for (int rows = 1 + random.nextInt(3); rows > 0; rows--) {
        double[] row = new double[size];
        double budget = random.nextInt(-2, 2);
        for (int j = 0; j < size; j++) {
          double weight = (double) random.nextInt(1, 10) * scale + random.nextInt(-3, 4);
          budget += random.nextBoolean() ? weight : 0;
          row[j] = weight / unit;
        }
        builder.addRow(random.nextInt(10) == 0 ? (budget - 3) / unit : -NONE, budget / unit, row);
      }
      return builder.build();
    }
  },

  /** A network in which each arc has a fixed charge, tied to its flow by a capacity or a big M. */
  FIXED_CHARGES {
    @Override
    LinearProgram build(SplittableRandom random, int size) {
      LinearProgram.Builder builder = LinearProgram.builder(Sense.MINIMIZE);
      int nodes = 2 + size / 3;
      builder.addRow(-NONE, NONE);
      for (int node = 1; node < nodes; node++) {
        double demand = random.nextInt(100) / (random.nextInt(4) == 0 ? 1000.0 : 4);
        builder.addRow(demand, random.nextBoolean() ? demand : NONE);
      }
      double big = bigM(random);
      for (int arc = 0; arc < size; arc++) {
        int to = arc < nodes - 1 ? arc + 1 : random.nextInt(nodes);
        int from = arc < nodes - 1 ? random.nextInt(to) : random.nextInt(nodes);
        int flow = builder.addColumn(random.nextInt(4), 0, NONE);
        int open = builder.addIntegerColumn(random.nextInt(5, 60), 0, 1);
        int link = builder.addRow(-NONE, 0);
        builder.addEntry(to, flow, 1).addEntry(from, flow, -1).addEntry(link, flow, 1);
        builder.addEntry(link, open, random.nextBoolean() ? -big : -random.nextInt(10, 60));
      }
      return builder.build();
    }
  },

  /** Jobs on one machine, each pair kept apart by two big-M rows. */
  JOBS {
    @Override
    LinearProgram build(SplittableRandom random, int size) {
      LinearProgram.Builder builder = LinearProgram.builder(Sense.MINIMIZE);
      double[] length = new double[(int) Math.sqrt(2 * size) + 1];
      double big = bigM(random);
      for (int job = 0; job < length.length; job++) {
        length[job] = random.nextInt(1, 40) / 2.0;
        double due = random.nextInt(4) == 0 ? random.nextInt(10, 60) : NONE;
        builder.addColumn(random.nextInt(1, 9), random.nextInt(10), due);
      }
      for (int a = 0; a < length.length; a++) {
        for (int b = 0; b < a; b++) {
          int first = builder.addIntegerColumn(0, 0, 1);
          int before = builder.addRow(-NONE, big - length[a]);
          builder.addEntry(before, a, 1).addEntry(before, b, -1).addEntry(before, first, big);
          int after = builder.addRow(-NONE, -length[b]);
          builder.addEntry(after, b, 1).addEntry(after, a, -1).addEntry(after, first, -big);
        }
      }
      return builder.build();
    }
  },

  /** Lots over periods, with setups, a stock that may lag or have a floor, and a capacity. */
  PERIODS {
    @Override
    LinearProgram build(SplittableRandom random, int size) {
      LinearProgram.Builder builder = LinearProgram.builder(Sense.MINIMIZE);
      for (int period = 0; period < size; period++) {
        double demand = random.nextInt(-5, 40) / 4.0;
        builder.addRow(demand, demand);
      }
      for (int period = 0; period < size; period++) {
        int made = builder.addColumn(random.nextInt(3), 0, NONE);
        int stock = builder.addColumn(1, random.nextInt(6) == 0 ? random.nextInt(-3, 4) : 0, NONE);
        boolean idle = random.nextInt(4) == 0;
        int setup =
            builder.addIntegerColumn(
                (idle ? -1 : 1) * random.nextInt(10, 60), 0, random.nextInt(1, 3));
        double capacity = random.nextInt(10, 80);
        int link = builder.addRow(-NONE, (idle ? capacity : 0) + random.nextInt(8) / 7);
        builder
            .addEntry(period, made, 1)
            .addEntry(period, stock, -1)
            .addEntry(link, made, 1)
            .addEntry(link, setup, idle ? capacity : -capacity);
        if (period + 1 < size) {
          builder.addEntry(period + 1, stock, 1);
        }
      }
      return builder.build();
    }
  },

  /** Blocks of integers that the rows treat alike: each row comes once for every turn of them. */
  ALIKE {
    @Override
    LinearProgram build(SplittableRandom random, int size) {
      LinearProgram.Builder builder = LinearProgram.builder(Sense.MAXIMIZE);
      int width = random.nextInt(1, 4);
      int blocks = Math.max(2, size / width);
      int[] worths = random.ints(width, 1, 9).toArray();
      int last = random.nextInt(1, 3);
      for (int j = 0; j < width * blocks; j++) {
        builder.addIntegerColumn(worths[j % width], 0, j % width == 1 ? last : 1);
      }
      for (int rows = random.nextInt(1, 4); rows > 0; rows--) {
        double[] row = new double[width * blocks];
        int reach = random.nextBoolean() ? width : row.length;
        for (int terms = random.nextInt(2, 5); terms > 0; terms--) {
          row[random.nextInt(reach)] = random.nextInt(1, 4);
        }
        double side = Math.ceil(Arrays.stream(row).sum() / 2);
        for (int turn = 0; turn < blocks; turn++) {
          int shift = turn * width;
          builder.addRow(
              -NONE,
              side,
              IntStream.range(0, row.length)
                  .mapToDouble(j -> row[(j + shift) % row.length])
                  .toArray());
        }
      }
      return builder.build();
    }
  },

  /** Sums of a few binaries that must be odd or even. */
  PARITY {
    @Override
    LinearProgram build(SplittableRandom random, int size) {
      LinearProgram.Builder builder = LinearProgram.builder(sense(random));
      int bits = size / 2 + 2;
      for (int j = 0; j < bits; j++) {
        builder.addIntegerColumn(random.nextInt(1, 9), 0, 1);
      }
      for (int rows = bits - random.nextInt(3); rows > 0; rows--) {
        int parity = random.nextInt(2);
        int row = builder.addRow(parity, parity);
        random.ints(4, 0, bits).distinct().forEach(j -> builder.addEntry(row, j, 1));
        builder.addEntry(row, builder.addIntegerColumn(0, 0, 2), -2);
      }
      return builder.build();
    }
  },

  /** Packing, covering and partitioning rows over binaries. */
  SETS {
    @Override
    LinearProgram build(SplittableRandom random, int size) {
      LinearProgram.Builder builder = LinearProgram.builder(sense(random));
      for (int j = 0; j < size; j++) {
        builder.addIntegerColumn(random.nextInt(1, 9) / 4.0, 0, 1);
      }
      for (int rows = 1 + random.nextInt(size); rows > 0; rows--) {
        double[] row = new double[size];
        for (int terms = 2 + random.nextInt(4); terms > 0; terms--) {
          row[random.nextInt(size)] = 1;
        }
        int kind = random.nextInt(5);
        builder.addRow(kind < 2 ? -NONE : 1, kind > 2 ? NONE : 1, row);
      }
      return builder.build();
    }
  };

  private static final double NONE = Double.POSITIVE_INFINITY;

  /** Returns a program with about so many integers. */
  public LinearProgram program(long seed, int size) {
    return build(new SplittableRandom(seed), size);
  }

  abstract LinearProgram build(SplittableRandom random, int size);

  private static Sense sense(SplittableRandom random) {
    return random.nextBoolean() ? Sense.MINIMIZE : Sense.MAXIMIZE;
  }

  private static double bigM(SplittableRandom random) {
    return Math.pow(10, random.nextInt(2, 10));
  }
}
