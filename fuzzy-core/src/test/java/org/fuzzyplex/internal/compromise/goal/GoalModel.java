package org.fuzzyplex.internal.compromise.goal;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fuzzyplex.Fuzzyplex;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.model.ModelBuilder;
import org.fuzzyplex.model.Sum;
import org.fuzzyplex.model.Tolerance;
import org.fuzzyplex.number.FuzzyNumber;
import org.fuzzyplex.result.Result;
import org.fuzzyplex.solver.Sense;

/**
 * A small crisp model with several objectives. Its numbers are few and whole, so ties are common.
 * Even objectives are maximised and odd ones minimised; every row is "at most", and x is in a box.
 */
record GoalModel(
    double[][] costs,
    double[][] rows,
    double[] limits,
    double[] tolerances,
    double box,
    boolean integer) {
  static GoalModel random(long seed, int objectives, boolean tolerant, boolean integer) {
    SplittableRandom random = new SplittableRandom(seed);
    int columns = random.nextInt(2, 5);
    int count = random.nextInt(2, 5);
    return new GoalModel(
        table(random, objectives, columns),
        table(random, count, columns),
        random.ints(count, 5, 20).asDoubleStream().toArray(),
        random
            .ints(count, -2, 6)
            .mapToDouble(amount -> tolerant ? Math.max(0, amount) : 0)
            .toArray(),
        6,
        integer);
  }

  private static double[][] table(SplittableRandom random, int rows, int columns) {
    return Stream.generate(() -> random.ints(columns, -1, 5).asDoubleStream().toArray())
        .limit(rows)
        .toArray(double[][]::new);
  }

  GoalModel withObjectiveTimes(int objective, double factor) {
    double[][] scaled = costs.clone();
    scaled[objective] = times(costs[objective], factor);
    return new GoalModel(scaled, rows, limits, tolerances, box, integer);
  }

  GoalModel withPlanTimes(double factor) {
    return new GoalModel(
        costs, rows, times(limits, factor), times(tolerances, factor), box * factor, integer);
  }

  FuzzyModel build() {
    ModelBuilder builder = variables();
    for (int index = 0; index < costs.length; index++) {
      builder.objective(
          "z" + index, index % 2 == 0 ? Sense.MAXIMIZE : Sense.MINIMIZE, sum(costs[index]));
    }
    for (int row = 0; row < rows.length; row++) {
      builder.atMost("r" + row, sum(rows[row]), limits[row]);
      if (tolerances[row] > 0) {
        builder.tolerance("r" + row, Tolerance.of(FuzzyNumber.crisp(tolerances[row])));
      }
    }
    return builder.build();
  }

  /** Returns the objectives at a plan, signed so that more is better. */
  double[] gains(Result result) {
    return IntStream.range(0, costs.length).mapToDouble(index -> at(gain(index), result)).toArray();
  }

  /** Returns how much a further program gains in all, where no objective and no row may lose. */
  double roomForImprovement(Result result) {
    ModelBuilder builder = variables();
    Sum total = Sum.empty();
    for (int index = 0; index < costs.length; index++) {
      builder.atLeast(
          "z" + index, sum(gain(index)).plus(-1, "gain" + index), at(gain(index), result) - 1e-9);
      total.plus(1, "gain" + index);
    }
    for (int row = 0; row < rows.length; row++) {
      double violation = Math.max(0, at(rows[row], result) - limits[row]);
      builder.atMost(
          "r" + row, sum(rows[row]).plus(1, "relief" + row), limits[row] + violation + 1e-9);
      builder.bounds("relief" + row, 0, violation);
      total.plus(1, "relief" + row);
    }
    return optimum(builder.maximize("total", total));
  }

  /** Returns the greatest weighted sum of the two gains. */
  double bestWeighted(double first, double second) {
    double[] blend = new double[costs[0].length];
    Arrays.setAll(blend, column -> first * gain(0)[column] + second * gain(1)[column]);
    ModelBuilder builder = variables().maximize("blend", sum(blend));
    for (int row = 0; row < rows.length; row++) {
      builder.atMost("r" + row, sum(rows[row]), limits[row]);
    }
    return optimum(builder);
  }

  private static double optimum(ModelBuilder builder) {
    return Fuzzyplex.create().solve(builder.build()).objective().value();
  }

  private double[] gain(int objective) {
    return times(costs[objective], objective % 2 == 0 ? 1 : -1);
  }

  private ModelBuilder variables() {
    ModelBuilder builder = FuzzyModel.builder();
    for (int column = 0; column < rows[0].length; column++) {
      builder.bounds("x" + column, 0, box);
      if (integer) {
        builder.integer("x" + column);
      }
    }
    return builder;
  }

  private static Sum sum(double[] coefficients) {
    Sum sum = Sum.empty();
    for (int column = 0; column < coefficients.length; column++) {
      sum.plus(coefficients[column], "x" + column);
    }
    return sum;
  }

  private static double at(double[] coefficients, Result result) {
    return IntStream.range(0, coefficients.length)
        .mapToDouble(column -> coefficients[column] * result.value("x" + column))
        .sum();
  }

  private static double[] times(double[] values, double factor) {
    return Arrays.stream(values).map(value -> value * factor).toArray();
  }
}
