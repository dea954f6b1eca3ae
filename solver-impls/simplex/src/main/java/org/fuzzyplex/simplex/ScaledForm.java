package org.fuzzyplex.simplex;

import org.fuzzyplex.simplex.data.StandardForm;

/**
 * A program over a {@link ScaledMatrix}, with the way back. All costs share one more factor, and so
 * do all bounds: otherwise tiny ones would drown in the tolerances, and huge ones in rounding.
 */
final class ScaledForm {
  private static final double LEAST_TYPICAL_COST = 1;
  private static final double GREATEST_TYPICAL_COST = 64;
  private static final double LEAST_TYPICAL_BOUND = 1;
  private static final double GREATEST_TYPICAL_BOUND = 1e4;

  private final ScaledMatrix matrix;
  private final StandardForm form;
  private final double costScale;
  private final double boundScale;

  ScaledForm(StandardForm original, ScaledMatrix matrix) {
    this.matrix = matrix;
    int columns = original.columnCount();
    double[] cost = new double[original.variableCount()];
    double[] lower = new double[cost.length];
    double[] upper = new double[cost.length];
    for (int j = 0; j < cost.length; j++) {
      double scale = j < columns ? matrix.columnScale()[j] : 1 / matrix.rowScale()[j - columns];
      cost[j] = original.cost()[j] * scale;
      lower[j] = original.lower()[j] / scale;
      upper[j] = original.upper()[j] / scale;
    }
    costScale = normalize(LEAST_TYPICAL_COST, GREATEST_TYPICAL_COST, cost);
    boundScale = normalize(LEAST_TYPICAL_BOUND, GREATEST_TYPICAL_BOUND, lower, upper);
    form = new StandardForm(matrix.matrix(), cost, lower, upper);
  }

  /** Brings the geometric mean of the finite non-zeros into a range, and returns the factor. */
  private static double normalize(double least, double greatest, double[]... arrays) {
    long exponents = 0;
    int count = 0;
    for (double[] array : arrays) {
      for (double value : array) {
        // Models often write 1e20 or 1e30 for a bound that is missing.
        if (value != 0 && Math.abs(value) < 1e17) {
          exponents += Math.getExponent(value);
          count++;
        }
      }
    }
    double typical = count == 0 ? 1 : Math.scalb(1.0, (int) (exponents / count));
    double factor =
        ScaledMatrix.nearestPowerOfTwo(Math.max(least, Math.min(greatest, typical)) / typical);
    for (double[] array : arrays) {
      for (int j = 0; j < array.length; j++) {
        array[j] *= factor;
      }
    }
    return factor;
  }

  StandardForm form() {
    return form;
  }

  /** Returns the factor by which a row's bounds are scaled. */
  double scaleOfRow(int row) {
    return matrix.rowScale()[row] * boundScale;
  }

  /** Unscales values of the structural variables, in place. */
  double[] unscaleValues(double[] values) {
    for (int column = 0; column < values.length; column++) {
      values[column] = values[column] * matrix.columnScale()[column] / boundScale + 0.0;
    }
    return values;
  }

  /** Unscales multipliers of the rows, in place, and gives them a sign. */
  double[] unscaleDuals(double[] duals, int sign) {
    for (int row = 0; row < duals.length; row++) {
      duals[row] = sign * duals[row] * matrix.rowScale()[row] / costScale + 0.0;
    }
    return duals;
  }
}
