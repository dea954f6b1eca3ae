package org.fuzzyplex.simplex.mip.relaxation;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import org.fuzzyplex.simplex.data.ColumnMatrix;
import org.fuzzyplex.simplex.data.StandardForm;
import org.fuzzyplex.simplex.mip.domain.SearchDomain;
import org.fuzzyplex.simplex.mip.model.Model;
import org.fuzzyplex.simplex.mip.model.SparseRow;

/**
 * The powers of two between a model and the simplex. Integer columns keep their unit, so that the
 * simplex's tolerance is a distance from a whole number. A row's factor depends on that row alone,
 * so cuts can come and go.
 */
final class Scaling {
  private static final int PASSES = 3;
  private static final double COLUMN_RANGE = 1024;

  /** The range of the scaled costs. Where they span more, the least ones fall below it. */
  private static final double LEAST_COST = 1e-2;

  private static final double GREATEST_COST = 1e9;

  /** By column: the model's value per unit of the simplex's. */
  final double[] column;

  /** The simplex's objective per unit of the model's. */
  final double cost;

  Scaling(Model model) {
    column = new double[model.columnCount()];
    Arrays.fill(column, 1);
    for (int pass = 0; pass < PASSES && model.integers.length < column.length; pass++) {
      scaleContinuousColumns(model);
    }
    double logarithms = 0;
    double least = POSITIVE_INFINITY;
    double largest = 0;
    int count = 0;
    for (int j = 0; j < column.length; j++) {
      if (model.cost[j] != 0) {
        logarithms += Math.getExponent(model.cost[j] * column[j]);
        largest = Math.max(largest, Math.abs(model.cost[j] * column[j]));
        least = Math.min(least, Math.abs(model.cost[j] * column[j]));
        count++;
      }
    }
    double typical = Math.scalb(1.0, (int) (logarithms / Math.max(1, count)));
    cost = powerOfTwo(1 / Math.max(Math.min(typical, least / LEAST_COST), largest / GREATEST_COST));
  }

  private void scaleContinuousColumns(Model model) {
    double[] rowFactor = Arrays.stream(model.rows).mapToDouble(this::row).toArray();
    ColumnMatrix matrix = model.matrix;
    for (int j = 0; j < column.length; j++) {
      double least = POSITIVE_INFINITY;
      double largest = 0;
      for (int entry = matrix.start()[j]; entry < matrix.start()[j + 1]; entry++) {
        double magnitude = Math.abs(matrix.value()[entry]) * rowFactor[matrix.row()[entry]];
        least = Math.min(least, magnitude);
        largest = Math.max(largest, magnitude);
      }
      if (!model.integer[j] && largest > 0) {
        double factor = powerOfTwo(1 / Math.sqrt(least * largest));
        column[j] = Math.max(1 / COLUMN_RANGE, Math.min(COLUMN_RANGE, factor));
      }
    }
  }

  /** Returns the factor that centres a row's coefficients on 1. */
  double row(SparseRow row) {
    double least = POSITIVE_INFINITY;
    double largest = 0;
    for (int k = 0; k < row.length(); k++) {
      double magnitude = Math.abs(row.value()[k]) * column[row.column()[k]];
      least = Math.min(least, magnitude);
      largest = Math.max(largest, magnitude);
    }
    return largest == 0 ? 1 : powerOfTwo(1 / (Math.sqrt(least) * Math.sqrt(largest)));
  }

  private static double powerOfTwo(double factor) {
    return Math.scalb(1.0, Math.getExponent(factor * Math.sqrt(2)));
  }

  /** Returns the scaled program of some rows, within a domain's bounds. */
  StandardForm form(Model model, SearchDomain domain, SparseRow[] rows, double[] rowFactor) {
    int columns = column.length;
    ColumnMatrix matrix = Model.byColumn(rows, columns);
    double[] costs = new double[columns + rows.length];
    double[] lower = new double[costs.length];
    double[] upper = new double[costs.length];
    for (int j = 0; j < columns; j++) {
      for (int entry = matrix.start()[j]; entry < matrix.start()[j + 1]; entry++) {
        matrix.value()[entry] *= column[j] * rowFactor[matrix.row()[entry]];
      }
      costs[j] = model.cost[j] * column[j] * cost;
      lower[j] = (model.integer[j] ? domain.lower[j] : model.lower[j]) / column[j];
      upper[j] = (model.integer[j] ? domain.upper[j] : model.upper[j]) / column[j];
    }
    for (int i = 0; i < rows.length; i++) {
      lower[columns + i] = -rows[i].upper() * rowFactor[i];
      upper[columns + i] = -rows[i].lower() * rowFactor[i];
    }
    return new StandardForm(matrix, costs, lower, upper);
  }
}
