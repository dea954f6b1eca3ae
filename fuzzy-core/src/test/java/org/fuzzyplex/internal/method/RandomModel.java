package org.fuzzyplex.internal.method;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.model.ModelBuilder;
import org.fuzzyplex.model.Sum;
import org.fuzzyplex.model.Tolerance;
import org.fuzzyplex.number.FuzzyNumber;
import org.fuzzyplex.solver.Sense;

/**
 * A small model as plain arrays, in which every number is a trapezoid's four points. Its rows are
 * laid near a hidden point, so that optimal, infeasible and unbounded levels all occur.
 */
record RandomModel(
    Sense sense, double[][] costs, double[] constant, List<Row> rows, List<Column> columns) {
  static final double INFINITY = Double.POSITIVE_INFINITY;

  /** What a model may have, beyond crisp rows over continuous variables of one sign. */
  enum Feature {
    FUZZY_COSTS,
    FUZZY_INEQUALITIES,
    FUZZY_EQUALITIES,
    TOLERANCES,
    EITHER_SIGN,
    INTEGERS
  }

  record Column(double lower, double upper, boolean integer) {}

  /** A missing side is null, and an equality has one array for both. */
  record Row(double[][] terms, double[] lower, double[] upper, double tolerance, boolean percent) {
    boolean isEquality() {
      return lower == upper;
    }
  }

  static RandomModel of(Random random, Set<Feature> features) {
    int size = 2 + random.nextInt(5);
    List<Column> columns = new ArrayList<>();
    double[] hidden = new double[size];
    double[][] costs = new double[size][];
    for (int j = 0; j < size; j++) {
      Column column = column(random, features, j);
      columns.add(column);
      hidden[j] = Math.max(column.lower, Math.min(column.upper, random.nextInt(13) - 5));
      costs[j] = number(random, random.nextInt(19) - 9, features.contains(Feature.FUZZY_COSTS));
    }
    List<Row> rows = new ArrayList<>();
    for (int count = 1 + random.nextInt(6); count > 0; count--) {
      rows.add(row(random, features, hidden));
    }
    double shift = random.nextBoolean() ? 0 : random.nextInt(81) - 40;
    double[] constant = number(random, shift, features.contains(Feature.FUZZY_COSTS));
    Sense sense = random.nextBoolean() ? Sense.MAXIMIZE : Sense.MINIMIZE;
    return new RandomModel(sense, costs, constant, rows, columns);
  }

  private static Column column(Random random, Set<Feature> features, int index) {
    boolean integer = features.contains(Feature.INTEGERS) && (index == 0 || random.nextBoolean());
    // Unbounded integer programs are the backends' own weak spot, and not the methods' concern.
    boolean boxed = features.contains(Feature.INTEGERS) || random.nextInt(3) > 0;
    double reach = boxed ? 5 + random.nextInt(10) : INFINITY;
    if (features.contains(Feature.EITHER_SIGN) && index < 2 && random.nextBoolean()) {
      return new Column(-reach, reach, integer);
    }
    return random.nextInt(5) == 0
        ? new Column(-reach, 0, integer)
        : new Column(random.nextInt(6) == 0 ? 1 : 0, reach, integer);
  }

  private static Row row(Random random, Set<Feature> features, double[] hidden) {
    int kind = random.nextInt(8);
    boolean fuzzy =
        features.contains(kind == 0 ? Feature.FUZZY_EQUALITIES : Feature.FUZZY_INEQUALITIES);
    double[][] terms = new double[hidden.length][];
    double activity = 0;
    for (int j = 0; j < terms.length; j++) {
      int mode = random.nextInt(4) == 0 ? 0 : random.nextInt(15) - 5;
      terms[j] = number(random, mode, fuzzy);
      activity += mode * hidden[j];
    }
    boolean gives = features.contains(Feature.TOLERANCES) && random.nextInt(4) > 0;
    double tolerance = gives ? 1 + random.nextInt(20) : 0;
    double[] upper = number(random, activity + (kind == 0 ? 0 : random.nextInt(24) - 5), fuzzy);
    double[] lower = number(random, activity - random.nextInt(24) + 5, fuzzy);
    boolean percent = random.nextInt(3) == 0;
    return switch (kind) {
      case 0 -> new Row(terms, upper, upper, tolerance, percent);
      case 1 -> new Row(terms, lower, upper, tolerance, percent);
      case 2, 3, 4 -> new Row(terms, null, upper, tolerance, percent);
      default -> new Row(terms, lower, null, tolerance, percent);
    };
  }

  /** Spreads of up to 1.5 make small modes straddle zero. */
  private static double[] number(Random random, double mode, boolean fuzzy) {
    if (!fuzzy || random.nextInt(4) == 0) {
      return new double[] {mode, mode, mode, mode};
    }
    double core = random.nextBoolean() ? 0 : random.nextInt(3) / 4.0;
    double left = random.nextInt(7) / 4.0;
    double right = random.nextInt(7) / 4.0;
    return new double[] {mode - left, mode, mode + core, mode + core + right};
  }

  /** Returns this model with every number replaced; an equality stays one. */
  RandomModel map(UnaryOperator<double[]> change) {
    List<Row> changed = new ArrayList<>();
    for (Row row : rows) {
      double[] upper = row.upper == null ? null : change.apply(row.upper);
      double[] lower = row.lower == null ? null : change.apply(row.lower);
      changed.add(
          new Row(
              map(row.terms, change),
              row.isEquality() ? upper : lower,
              upper,
              row.tolerance,
              row.percent));
    }
    return new RandomModel(sense, map(costs, change), change.apply(constant), changed, columns);
  }

  private static double[][] map(double[][] numbers, UnaryOperator<double[]> change) {
    return Arrays.stream(numbers).map(change).toArray(double[][]::new);
  }

  /** Returns this model with only the rows of these names. */
  RandomModel withOnly(List<String> names) {
    List<Row> kept =
        names.stream().map(name -> rows.get(Integer.parseInt(name.substring(1)))).toList();
    return new RandomModel(sense, costs, constant, kept, columns);
  }

  FuzzyModel build() {
    ModelBuilder builder = FuzzyModel.builder();
    for (int j = 0; j < columns.size(); j++) {
      builder.bounds("x" + j, columns.get(j).lower, columns.get(j).upper);
      if (columns.get(j).integer) {
        builder.integer("x" + j);
      }
    }
    builder.objective("z", sense, sum(costs).plus(fuzzy(constant)));
    for (int i = 0; i < rows.size(); i++) {
      add(builder, "r" + i, rows.get(i));
    }
    return builder.build();
  }

  private static void add(ModelBuilder builder, String name, Row row) {
    if (row.isEquality()) {
      builder.equalTo(name, sum(row.terms), fuzzy(row.upper));
    } else if (row.lower == null) {
      builder.atMost(name, sum(row.terms), fuzzy(row.upper));
    } else if (row.upper == null) {
      builder.atLeast(name, sum(row.terms), fuzzy(row.lower));
    } else {
      builder.between(name, fuzzy(row.lower), sum(row.terms), fuzzy(row.upper));
    }
    if (row.tolerance > 0) {
      FuzzyNumber about = FuzzyNumber.triangle(row.tolerance - 1, row.tolerance, row.tolerance + 1);
      builder.tolerance(name, row.percent ? Tolerance.percent(row.tolerance) : Tolerance.of(about));
    }
  }

  private static Sum sum(double[][] terms) {
    Sum sum = Sum.empty();
    for (int j = 0; j < terms.length; j++) {
      sum.plus(fuzzy(terms[j]), "x" + j);
    }
    return sum;
  }

  private static FuzzyNumber fuzzy(double[] points) {
    return FuzzyNumber.trapezoid(points[0], points[1], points[2], points[3]);
  }
}
