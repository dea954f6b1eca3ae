package org.fuzzyplex.internal.method.fullyfuzzy;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.fuzzyplex.model.Expression;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.model.ModelBuilder;
import org.fuzzyplex.model.Relation;
import org.fuzzyplex.model.Sum;
import org.fuzzyplex.number.FuzzyNumber;
import org.fuzzyplex.number.Product;
import org.fuzzyplex.result.Result;
import org.fuzzyplex.solver.Sense;

/** Seeded models with fuzzy variables, built around a plan that meets every row. */
final class RandomModels {
  final Random random;
  final boolean triangles;
  final Product product;
  final List<FuzzyNumber> plan = new ArrayList<>();

  RandomModels(long seed, int variables, Product product) {
    random = new Random(seed * 7919 + 13);
    triangles = seed % 2 == 0;
    this.product = product;
    for (int variable = 0; variable < variables; variable++) {
      plan.add(number(0, 6));
    }
  }

  /** Returns a number in quarters, which add and multiply exactly. Some sides are upright. */
  FuzzyNumber number(int least, int most) {
    double a = random.nextInt(4 * least, 4 * most) / 4.0;
    double b = a + random.nextInt(8) / 4.0;
    double c = triangles ? b : b + random.nextInt(1, 8) / 4.0;
    return FuzzyNumber.trapezoid(a, b, c, c + random.nextInt(8) / 4.0);
  }

  /** Adds a term for each variable to the sum, and returns their value at the plan. */
  FuzzyNumber addTerms(Sum sum, int least, int most) {
    FuzzyNumber value = FuzzyNumber.ZERO;
    for (int variable = 0; variable < plan.size(); variable++) {
      FuzzyNumber coefficient = number(least, most);
      sum.plus(coefficient, "x" + variable);
      value = value.plus(product.times(coefficient, plan.get(variable)));
    }
    return value;
  }

  ModelBuilder variables(double upper) {
    ModelBuilder builder = FuzzyModel.builder();
    for (int variable = 0; variable < plan.size(); variable++) {
      builder.fuzzy("x" + variable).bounds("x" + variable, 0, upper);
    }
    return builder;
  }

  /** Returns that many equations, whose coefficients start at {@code least} or above. */
  FuzzyModel system(int rows, int least) {
    ModelBuilder builder = variables(Double.POSITIVE_INFINITY);
    for (int row = 0; row < rows; row++) {
      Sum sum = Sum.empty();
      builder.equalTo("r" + row, sum, addTerms(sum, least, 40));
    }
    return builder.build();
  }

  /** Returns a bounded program with every kind of row, its bounds and right sides scaled. */
  FuzzyModel program(int rows, double scale) {
    ModelBuilder builder = variables(15 * scale);
    Sum costs = Sum.empty();
    addTerms(costs, -4, 8);
    builder.objective("z", random.nextBoolean() ? Sense.MAXIMIZE : Sense.MINIMIZE, costs);
    for (int row = 0; row < rows; row++) {
      Sum left = Sum.empty();
      FuzzyNumber value = addTerms(left, -3, 6).times(scale);
      FuzzyNumber room = number(1, 4).times(scale);
      switch (random.nextInt(7)) {
        case 0 -> builder.equalTo("r" + row, left, value);
        case 1 -> builder.between("r" + row, value.minus(room), left, value.plus(room));
        case 2, 3 -> builder.atLeast("r" + row, left, value.minus(room));
        case 4 -> {
          Sum right = Sum.of(number(0, 2), "x0").plus(value.plus(room));
          builder.constraint("r" + row, left.plus(room.times(0.5)), Relation.AT_MOST, right);
        }
        default -> builder.atMost("r" + row, left, value.plus(room));
      }
    }
    return builder.build();
  }

  /** Returns a side of a row at these values, by the products of whole fuzzy numbers. */
  static FuzzyNumber valueOf(Expression side, List<FuzzyNumber> values, Product product) {
    FuzzyNumber sum = side.constant();
    for (int term = 0; term < side.size(); term++) {
      sum = sum.plus(product.times(side.coefficient(term), values.get(side.variable(term))));
    }
    return sum;
  }

  static List<FuzzyNumber> planOf(Result result) {
    return result.variables().stream()
        .map(variable -> variable.fuzzy().orElse(FuzzyNumber.crisp(variable.value())))
        .toList();
  }
}
