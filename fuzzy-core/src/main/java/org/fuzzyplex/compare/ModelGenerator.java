package org.fuzzyplex.compare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.model.InputException;
import org.fuzzyplex.model.Linear;
import org.fuzzyplex.model.ModelBuilder;
import org.fuzzyplex.model.Variable;
import org.fuzzyplex.number.FuzzyNumber;

/**
 * Makes random fuzzy models that have an optimum. The same values always give the same models.
 *
 * @param family the kind of problem
 * @param size its size, as each family says
 * @param shape the shape of its fuzzy numbers
 * @param spread each side of a number reaches a random share of its value, up to this one
 * @param seed what the models follow from
 */
public record ModelGenerator(Family family, int size, Shape shape, double spread, long seed) {
  /** The largest size, at which a transportation problem has a million variables. */
  public static final int LARGEST = 1000;

  /** A variable stands in half of the rows, or in about so many if that is fewer. */
  private static final double MOST_ENTRIES = 25;

  /** A kind of problem. */
  public enum Family {
    /** The most profit from 2·size products within size resources. All data are fuzzy. */
    PRODUCTION,
    /** The least cost of 2·size foods that meet size needs. All data are fuzzy. */
    DIET,
    /** The least cost of shipping from size sources to as many sinks. The costs are fuzzy. */
    TRANSPORT,
    /** The most value from size whole items within two budgets. All data are fuzzy. */
    KNAPSACK
  }

  /** A shape of fuzzy numbers. */
  public enum Shape {
    /** Two points. */
    INTERVAL,
    /** Three points. */
    TRIANGLE,
    /** Four points. */
    TRAPEZOID,
    /** Six points. */
    HEXAGON,
    /** A triangle inside another: an intuitionistic number. */
    NESTED
  }

  /** Refuses a size or a spread that is out of range. */
  public ModelGenerator {
    if (size < 1 || size > LARGEST) {
      throw new InputException("a size must be from 1 to " + LARGEST + ", but is " + size);
    }
    if (!(spread >= 0 && spread < 1)) {
      throw new InputException("a spread must be at least 0% and below 100%");
    }
  }

  /** Returns the model with that number, which does not depend on how many are made. */
  public FuzzyModel model(int number) {
    Draft draft =
        new Draft(this, new SplittableRandom(new SplittableRandom(seed).nextLong() + number));
    return switch (family) {
      case PRODUCTION -> draft.production();
      case DIET -> draft.diet();
      case TRANSPORT -> draft.transport();
      case KNAPSACK -> draft.knapsack();
    };
  }

  /** One model on its way. Its points have few decimals, so that its file is easy to read. */
  private static final class Draft {
    private final ModelBuilder builder = FuzzyModel.builder();
    private final ModelGenerator plan;
    private final SplittableRandom random;
    private final int size;

    Draft(ModelGenerator plan, SplittableRandom random) {
      this.plan = plan;
      this.random = random;
      size = plan.size();
    }

    FuzzyModel production() {
      List<Variable> products = variables(2 * size);
      builder.maximize("profit", Linear.sum(products, x -> x.times(about(5, 15))));
      List<Linear> rows = sparseRows(products);
      for (int row = 0; row < size; row++) {
        builder.require("resource" + (row + 1), rows.get(row).atMost(about(100, 500)));
      }
      return builder.build();
    }

    FuzzyModel diet() {
      List<Variable> foods = variables(2 * size);
      builder.minimize("cost", Linear.sum(foods, x -> x.times(about(5, 15))));
      List<Linear> rows = sparseRows(foods);
      for (int row = 0; row < size; row++) {
        builder.require("need" + (row + 1), rows.get(row).atLeast(about(100, 500)));
      }
      return builder.build();
    }

    FuzzyModel transport() {
      List<Variable> routes = variables(size * size);
      builder.minimize("cost", Linear.sum(routes, x -> x.times(about(20, 1000))));
      double[] amounts = new double[size];
      Arrays.setAll(amounts, place -> Math.rint(between(50, 150)));
      for (int source = 0; source < size; source++) {
        Linear shipped = Linear.sum(routes.subList(source * size, (source + 1) * size));
        builder.require("supply" + (source + 1), shipped.atMost(amounts[source]));
      }
      for (int sink = 0; sink < size; sink++) {
        List<Variable> arriving =
            IntStream.iterate(sink, i -> i < routes.size(), i -> i + size)
                .mapToObj(routes::get)
                .toList();
        builder.require(
            "demand" + (sink + 1), Linear.sum(arriving).atLeast(amounts[size - 1 - sink]));
      }
      return builder.build();
    }

    FuzzyModel knapsack() {
      List<Variable> items =
          IntStream.rangeClosed(1, size)
              .mapToObj(item -> builder.newVariable("x" + item, Variable.Kind.INTEGER, 0, 1))
              .toList();
      builder.maximize("value", Linear.sum(items, x -> x.times(about(10, 100))));
      for (String budget : List.of("money", "time")) {
        Linear used = Linear.sum(items, x -> x.times(about(10, 50)));
        builder.require(budget, used.atMost(about(10.0 * size, 20.0 * size)));
      }
      return builder.build();
    }

    private List<Variable> variables(int count) {
      return IntStream.rangeClosed(1, count).mapToObj(i -> builder.newVariable("x" + i)).toList();
    }

    /** Takes the rows in turn as well, so that no row is empty and no variable is in none. */
    private List<Linear> sparseRows(List<Variable> columns) {
      double density = Math.min(0.5, MOST_ENTRIES / size);
      List<Linear> rows = new ArrayList<>();
      for (int row = 0; row < size; row++) {
        List<Linear> terms = new ArrayList<>();
        for (int column = 0; column < columns.size(); column++) {
          if (random.nextDouble() < density || column % size == row) {
            terms.add(columns.get(column).times(about(1, 10)));
          }
        }
        rows.add(Linear.sum(terms));
      }
      return rows;
    }

    /** Takes as many random values for every shape, so that the shape changes nothing else. */
    private FuzzyNumber about(double least, double most) {
      double value = between(least, most);
      double left = -between(0, plan.spread());
      double right = between(0, plan.spread());
      double innerLeft = left * random.nextDouble();
      double innerRight = right * random.nextDouble();
      return switch (plan.shape()) {
        case INTERVAL -> polygon(value, left, left, right, right);
        case TRIANGLE -> polygon(value, left, 0, right);
        case TRAPEZOID -> polygon(value, left, innerLeft / 2, innerRight / 2, right);
        case HEXAGON ->
            polygon(value, left, innerLeft, innerLeft / 2, innerRight / 2, innerRight, right);
        case NESTED ->
            FuzzyNumber.nested(
                polygon(value, left, 0, right), polygon(value, innerLeft, 0, innerRight));
      };
    }

    /** Rounds to about three digits, but never to zero. */
    private static FuzzyNumber polygon(double value, double... offsets) {
      double steps = value < 10 ? 100 : value < 100 ? 10 : 1;
      double[] points = new double[offsets.length];
      Arrays.setAll(points, i -> Math.ceil(value * (1 + offsets[i]) * steps) / steps);
      return FuzzyNumber.polygon(points);
    }

    private double between(double least, double most) {
      return least + (most - least) * random.nextDouble();
    }
  }
}
