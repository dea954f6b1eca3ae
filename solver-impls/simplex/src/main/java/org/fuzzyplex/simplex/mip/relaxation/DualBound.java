package org.fuzzyplex.simplex.mip.relaxation;

import static java.lang.Double.NEGATIVE_INFINITY;
import static org.fuzzyplex.simplex.engine.Tolerances.CANCELLATION;
import static org.fuzzyplex.simplex.engine.Tolerances.COEFFICIENT_RANGE;
import static org.fuzzyplex.simplex.engine.Tolerances.ROW_SLACK;
import static org.fuzzyplex.simplex.engine.Tolerances.SUM_ROUNDING;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.fuzzyplex.simplex.data.SparseVector;
import org.fuzzyplex.simplex.engine.Tolerances;
import org.fuzzyplex.simplex.mip.domain.SearchDomain;
import org.fuzzyplex.simplex.mip.model.Activity;
import org.fuzzyplex.simplex.mip.model.Model;
import org.fuzzyplex.simplex.mip.model.SparseRow;
import org.jspecify.annotations.Nullable;

/**
 * Turns any multipliers y of the rows into a bound that holds whatever the simplex got wrong: c·x =
 * y·Ax + d·x with d = c − Aᵀy, and each term is least at a side or a bound. With c = 0, a positive
 * bound proves that there is no point. See Neumaier and Shcherbina, "Safe bounds in linear and
 * mixed-integer linear programming", 2004.
 *
 * <p>The bound is lowered by the error of each row and the rounding of each term. One thing is
 * taken on trust: a column whose bound is missing or far away, and whose reduced cost is mere
 * rounding or within the simplex's tolerance, is charged at the simplex's value in place of that
 * bound.
 */
final class DualBound {
  /** A bound beyond this would magnify what rounding left of a basic column's zero. */
  private static final double LOOSE = 1e3;

  /** How many times the rounding of one sum the simplex's solves may leave of that zero. */
  private static final double SOLVE_ROUNDING = 50;

  /** A proof that is kept may have so many terms, and a tenth of the columns more. */
  private static final int LONGEST_PROOF = 300;

  /** By column, as of the last bound on the objective. */
  final double[] reducedCost;

  private final Model model;
  private final SearchDomain domain;
  private final Scaling scaling;
  private final double[] residual;

  /** By column: how far rounding may have moved its reduced cost. */
  private final double[] error;

  private double sum;
  private double margin;
  private double[] last = {};
  private double lastBound;

  DualBound(Model model, SearchDomain domain, Scaling scaling) {
    this.model = model;
    this.domain = domain;
    this.scaling = scaling;
    reducedCost = new double[model.columnCount()];
    residual = new double[reducedCost.length];
    error = new double[reducedCost.length];
  }

  /** Returns a bound on the objective within the domain, from the simplex's duals. */
  double onObjective(
      SparseVector duals, SparseRow[] rows, double[] rowFactor, IntToDoubleFunction values) {
    System.arraycopy(model.cost, 0, reducedCost, 0, reducedCost.length);
    start(model.offset);
    margin = model.offsetError + SUM_ROUNDING * Math.abs(model.offset);
    for (int k = 0; k < duals.count; k++) {
      int i = duals.index[k];
      subtract(rows[i], duals.value[i] * rowFactor[i] / scaling.cost, reducedCost);
    }
    return finish(reducedCost, 10 * Tolerances.NODES.dual() / scaling.cost, values);
  }

  /** Returns whether the simplex's multipliers prove that the domain holds no point. */
  boolean provesEmpty(
      double[] multipliers, SparseRow[] rows, double[] rowFactor, IntToDoubleFunction values) {
    double largest = 0;
    for (double multiplier : multipliers) {
      largest = Math.max(largest, Math.abs(multiplier));
    }
    Arrays.fill(residual, 0);
    start(0);
    double heaviest = 0;
    for (int i = 0; i < rows.length; i++) {
      if (Math.abs(multipliers[i]) > CANCELLATION * largest) {
        subtract(rows[i], multipliers[i] * rowFactor[i], residual);
        heaviest = Math.max(heaviest, Math.abs(multipliers[i] * rowFactor[i]));
      }
    }
    // The proof must survive any one row's being missed by its slack.
    margin += heaviest * ROW_SLACK;
    return finish(residual, 10 * CANCELLATION * largest, values) > 0;
  }

  /**
   * Returns the last bound as a row that holds within the model's own bounds: its terms, less the
   * objective if it was a bound on that, are at most its side. Returns null if it is too long.
   */
  @Nullable SparseRow lastProof() {
    int[] column = new int[LONGEST_PROOF + last.length / 10];
    double[] value = new double[column.length];
    double side = -lastBound;
    double rounding = SUM_ROUNDING * Math.abs(side);
    int length = 0;
    for (int j = 0; j < last.length; j++) {
      double d = last[j];
      double at = d > 0 ? domain.lower[j] : domain.upper[j];
      if (domain.lower[j] > model.lower[j] || domain.upper[j] < model.upper[j]) {
        rounding +=
            SOLVE_ROUNDING
                * error[j]
                * Math.min(COEFFICIENT_RANGE, model.upper[j] - model.lower[j]);
      }
      if (d != 0
          && (at != (d > 0 ? model.lower[j] : model.upper[j])
              || (model.integer[j] && model.integers.length <= column.length))) {
        if (length == column.length) {
          return null;
        }
        column[length] = j;
        value[length++] = d;
        side += d * at;
        rounding += SUM_ROUNDING * Math.abs(d * at);
      }
    }
    return new SparseRow(
        Arrays.copyOf(column, length),
        Arrays.copyOf(value, length),
        NEGATIVE_INFINITY,
        side,
        rounding);
  }

  private void start(double constant) {
    Arrays.fill(error, 0);
    sum = constant;
    margin = 0;
  }

  private void subtract(SparseRow row, double y, double[] reduced) {
    double side = y > 0 ? row.lower() : row.upper();
    if (y == 0 || Double.isInfinite(side)) {
      return;
    }
    sum += y * side;
    margin += Math.abs(y) * row.errorAt(Math.abs(side));
    double rounding = row.rounding();
    int[] column = row.column();
    double[] value = row.value();
    for (int k = 0; k < column.length; k++) {
      double term = y * value[k];
      reduced[column[k]] -= term;
      error[column[k]] += rounding * Math.abs(term);
    }
  }

  /** Adds the columns' terms, and leaves of each reduced cost the part that is sure. */
  private double finish(double[] reduced, double negligible, IntToDoubleFunction values) {
    double total = sum;
    double rounding = margin;
    for (int j = 0; j < reduced.length; j++) {
      double d = reduced[j];
      double magnitude = Math.abs(d);
      double at = d > 0 ? domain.lower[j] : domain.upper[j];
      boolean noise = magnitude <= SOLVE_ROUNDING * error[j];
      if (noise) {
        reduced[j] = 0;
        if (d == 0 && error[j] == 0) {
          continue;
        }
      }
      if (Math.abs(at) > LOOSE
          && (noise || (!Activity.isFinite(at) && magnitude * scaling.column[j] <= negligible))) {
        reduced[j] = 0;
        at = values.applyAsDouble(j);
      } else if (noise && domain.upper[j] - domain.lower[j] > LOOSE) {
        rounding += error[j] * Math.abs(values.applyAsDouble(j));
      } else if (!noise) {
        reduced[j] = Math.copySign(magnitude - error[j], d);
      }
      total += d * at;
      rounding += (error[j] + SUM_ROUNDING * magnitude) * Math.abs(at);
    }
    double bound = total - rounding;
    last = reduced;
    lastBound = Double.isNaN(bound) ? NEGATIVE_INFINITY : bound;
    return lastBound;
  }
}
