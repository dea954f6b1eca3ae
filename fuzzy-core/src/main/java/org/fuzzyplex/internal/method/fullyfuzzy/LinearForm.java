package org.fuzzyplex.internal.method.fullyfuzzy;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.fuzzyplex.internal.crisp.CrispObjective;
import org.fuzzyplex.internal.numeric.Rounding;
import org.fuzzyplex.solver.Sense;

/** A crisp linear function of the columns, plus a constant. Immutable. */
final class LinearForm {
  private final int[] columns;
  private final double[] weights;
  private final double constant;

  private LinearForm(int[] columns, double[] weights, double constant) {
    this.columns = columns;
    this.weights = weights;
    this.constant = constant;
  }

  int size() {
    return columns.length;
  }

  int column(int term) {
    return columns[term];
  }

  double weight(int term) {
    return weights[term];
  }

  double constant() {
    return constant;
  }

  LinearForm minus(LinearForm other) {
    return new Builder().add(1, this).add(-1, other).build();
  }

  double valueAt(double[] plan) {
    double sum = constant;
    for (int term = 0; term < columns.length; term++) {
      sum += weights[term] * plan[columns[term]];
    }
    return sum;
  }

  /** Returns the sum of the terms' magnitudes: the scale of the rounding errors in the value. */
  double sizeAt(double[] plan) {
    double size = Math.abs(constant);
    for (int term = 0; term < columns.length; term++) {
      size += Math.abs(weights[term] * plan[columns[term]]);
    }
    return size;
  }

  CrispObjective asObjective(String name, Sense sense, int columnCount) {
    double[] costs = new double[columnCount];
    for (int term = 0; term < columns.length; term++) {
      costs[columns[term]] = weights[term];
    }
    return new CrispObjective(name, sense, costs, constant);
  }

  /** Adds up terms. What rounding leaves of terms that cancel is dropped. */
  static final class Builder {
    private static final class Total {
      private double sum;
      private double size;

      void add(double term) {
        sum += term;
        size += Math.abs(term);
      }

      double value() {
        return Rounding.tidySum(sum, size);
      }
    }

    private final Map<Integer, Total> totals = new LinkedHashMap<>();
    private final Total constant = new Total();

    Builder add(double weight, int column) {
      if (weight != 0) {
        totals.computeIfAbsent(column, absent -> new Total()).add(weight);
      }
      return this;
    }

    Builder add(double factor, LinearForm form) {
      for (int term = 0; term < form.size(); term++) {
        add(factor * form.weights[term], form.columns[term]);
      }
      return addConstant(factor * form.constant);
    }

    Builder addConstant(double value) {
      constant.add(value);
      return this;
    }

    LinearForm build() {
      int[] columns = new int[totals.size()];
      double[] weights = new double[totals.size()];
      int count = 0;
      for (Map.Entry<Integer, Total> term : totals.entrySet()) {
        double weight = term.getValue().value();
        if (weight != 0) {
          columns[count] = term.getKey();
          weights[count++] = weight;
        }
      }
      return new LinearForm(
          Arrays.copyOf(columns, count), Arrays.copyOf(weights, count), constant.value());
    }
  }
}
