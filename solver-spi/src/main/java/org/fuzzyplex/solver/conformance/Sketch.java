package org.fuzzyplex.solver.conformance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.fuzzyplex.solver.LinearProgram;
import org.fuzzyplex.solver.Sense;
import org.fuzzyplex.solver.Status;

/** Writes down a small dense program. Columns are continuous and non-negative unless told. */
final class Sketch {
  static final double INF = Double.POSITIVE_INFINITY;

  private record Row(double lower, double upper, double[] coefficients) {}

  private final Sense sense;
  private final double[] costs;
  private final double[] lower;
  private final double[] upper;
  private final List<Row> rows = new ArrayList<>();
  private double constant;
  private int integerCount;

  private Sketch(Sense sense, double[] costs) {
    this.sense = sense;
    this.costs = costs;
    lower = new double[costs.length];
    upper = new double[costs.length];
    Arrays.fill(upper, INF);
  }

  static Sketch max(double... costs) {
    return new Sketch(Sense.MAXIMIZE, costs);
  }

  static Sketch min(double... costs) {
    return new Sketch(Sense.MINIMIZE, costs);
  }

  Sketch plus(double value) {
    constant = value;
    return this;
  }

  Sketch bounds(int column, double least, double greatest) {
    lower[column] = least;
    upper[column] = greatest;
    return this;
  }

  /** Makes the first columns whole. */
  Sketch integers(int count) {
    integerCount = count;
    return this;
  }

  Sketch between(double least, double greatest, double... coefficients) {
    rows.add(new Row(least, greatest, coefficients));
    return this;
  }

  Sketch atMost(double bound, double... coefficients) {
    return between(-INF, bound, coefficients);
  }

  Sketch atLeast(double bound, double... coefficients) {
    return between(bound, INF, coefficients);
  }

  Sketch exactly(double bound, double... coefficients) {
    return between(bound, bound, coefficients);
  }

  Example optimum(double value) {
    return example(Status.OPTIMAL, value);
  }

  Example infeasible() {
    return example(Status.INFEASIBLE, Double.NaN);
  }

  Example unbounded() {
    return example(Status.UNBOUNDED, Double.NaN);
  }

  /** The label is the program itself, so that a backend's author can reproduce a fault. */
  private Example example(Status status, double optimum) {
    LinearProgram.Builder builder = LinearProgram.builder(sense).constant(constant);
    StringBuilder label = new StringBuilder(sense == Sense.MAXIMIZE ? "max " : "min ");
    label.append(sum(costs)).append(constant == 0 ? "" : " + " + text(constant));
    StringBuilder columns = new StringBuilder();
    for (int column = 0; column < costs.length; column++) {
      if (column < integerCount) {
        builder.addIntegerColumn(costs[column], lower[column], upper[column]);
        columns.append("; x").append(column).append(" whole");
      } else {
        builder.addColumn(costs[column], lower[column], upper[column]);
      }
      if (lower[column] != 0 || upper[column] != INF) {
        columns.append(range(lower[column], "x" + column, upper[column]));
      }
    }
    for (Row row : rows) {
      builder.addRow(row.lower, row.upper, row.coefficients);
      label.append(range(row.lower, sum(row.coefficients), row.upper));
    }
    return new Example(label.append(columns).toString(), builder.build(), status, optimum);
  }

  private static String range(double least, String sum, double greatest) {
    if (least == greatest) {
      return "; " + sum + " = " + text(least);
    }
    String above = greatest == INF ? "" : " <= " + text(greatest);
    return "; "
        + (least == -INF ? "" : text(least) + " <= ")
        + sum
        + (least == -INF && greatest == INF ? " free" : above);
  }

  private static String sum(double[] coefficients) {
    List<String> terms = new ArrayList<>();
    for (int column = 0; column < coefficients.length; column++) {
      if (coefficients[column] != 0) {
        terms.add(text(coefficients[column]) + " x" + column);
      }
    }
    return terms.isEmpty() ? "0" : String.join(" + ", terms).replace("+ -", "- ");
  }

  private static String text(double value) {
    return value == Math.rint(value) ? Long.toString((long) value) : Double.toString(value);
  }
}
