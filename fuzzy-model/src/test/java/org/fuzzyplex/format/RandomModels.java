package org.fuzzyplex.format;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.model.ModelBuilder;
import org.fuzzyplex.model.Relation;
import org.fuzzyplex.model.Sum;
import org.fuzzyplex.model.Tolerance;
import org.fuzzyplex.number.FuzzyNumber;
import org.fuzzyplex.solver.Sense;

/** Small seeded models with awkward names and numbers. */
final class RandomModels {
  static final List<String> PLAIN_NAMES = List.of("x", "y1", "flow(a,b)", "z_2", "w.k", "q");

  static final List<String> AWKWARD_NAMES =
      List.of(
          "x",
          "X",
          "e1",
          "E5",
          "end",
          "max",
          "st",
          "bin",
          "Bounds",
          "free",
          "inf",
          "nan",
          "tolerance",
          "LR",
          "RHS",
          "BND",
          "MARKER",
          "ROWS",
          "SOS",
          "ENDATA",
          "RANGES",
          "RNG",
          "NAME",
          "1",
          "2.5",
          "a b",
          "A -> B",
          "a:b",
          "größe",
          "机器",
          "a\"b",
          "a\\b",
          "tab\t",
          "#1",
          "$",
          "%",
          "*",
          "~one",
          "~r_1",
          "x[1",
          "x,",
          "a,b",
          "😀",
          "obj",
          "c1",
          "a".repeat(300));

  private final Random random;
  private final boolean fuzzy;
  private final List<String> variables;

  private RandomModels(long seed, boolean fuzzy, List<String> names) {
    random = new Random(seed);
    this.fuzzy = fuzzy;
    variables = shuffled(names).subList(0, 1 + random.nextInt(6));
  }

  /** Returns a model that uses all of .flp, or one that .lp and .mps can hold. */
  static FuzzyModel of(long seed, boolean fuzzy, List<String> names) {
    return new RandomModels(seed, fuzzy, names).build(names);
  }

  private FuzzyModel build(List<String> names) {
    ModelBuilder builder = FuzzyModel.builder();
    variables.forEach(name -> declare(name, builder));
    List<String> rows = shuffled(names);
    int objectives = fuzzy ? random.nextInt(3) : 1;
    int count = Math.max(1, objectives + random.nextInt(5));
    for (int index = 0; index < count; index++) {
      String name = rows.get(index);
      if (index < objectives) {
        builder.objective(name, Sense.values()[random.nextInt(2)], sum());
        continue;
      }
      Relation relation = Relation.values()[random.nextInt(4)];
      if (relation == Relation.RANGE) {
        FuzzyNumber floor = number();
        builder.between(name, floor, sum(), floor.plus(1 + random.nextInt(9)));
      } else {
        builder.constraint(
            name, sum(), relation, random.nextBoolean() ? sum() : Sum.empty().plus(number()));
      }
      if (fuzzy && random.nextInt(3) == 0) {
        builder.tolerance(
            name, Tolerance.parse(List.of("2", "7.5%", "(1, 2, 4)").get(random.nextInt(3))));
      }
    }
    return builder.build();
  }

  private void declare(String name, ModelBuilder builder) {
    double low = random.nextInt(9) - 6;
    switch (random.nextInt(7)) {
      case 0 -> builder.bounds(name, low, low + random.nextInt(5));
      case 1 -> builder.bounds(name, Double.NEGATIVE_INFINITY, low);
      case 2 -> builder.bounds(name, low, Double.POSITIVE_INFINITY);
      case 3 -> builder.bounds(name, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
      case 4 -> builder.binary(name);
      case 5 -> builder.integer(name);
      default -> {
        if (fuzzy) {
          builder.fuzzy(name);
        }
        builder.variable(name);
      }
    }
  }

  private Sum sum() {
    Sum sum = Sum.empty();
    for (String name : shuffled(variables).subList(0, random.nextInt(variables.size() + 1))) {
      sum.plus(number(), name);
    }
    return random.nextInt(3) == 0 ? sum.plus(number()) : sum;
  }

  private FuzzyNumber number() {
    double value =
        random.nextBoolean()
            ? random.nextInt(7) - 3
            : random.nextGaussian() * Math.pow(10, random.nextInt(20) - 10);
    if (!fuzzy || random.nextBoolean()) {
      return FuzzyNumber.crisp(value);
    }
    List<String> shapes =
        List.of(
            "[0, 1]",
            "(0, 1, 3)",
            "(0, 1, 2, 4; 0.8)",
            "(0, 1, 3, 4, 9)",
            "(1, 2, 3; parabola)LR",
            "(0; 0.5)");
    return FuzzyNumber.parse(shapes.get(random.nextInt(shapes.size()))).plus(value);
  }

  private List<String> shuffled(List<String> names) {
    List<String> copy = new ArrayList<>(names);
    Collections.shuffle(copy, random);
    return copy;
  }
}
