package org.fuzzyplex.simplex.mip.model;

import static org.fuzzyplex.simplex.engine.Tolerances.ROW_SLACK;
import static org.fuzzyplex.simplex.engine.Tolerances.SUM_ROUNDING;

import java.util.Arrays;

/**
 * The constraint lower ≤ Σ value[k]·x[column[k]] ≤ upper, with its columns in rising order.
 *
 * @param error how far rounding may have moved the sides while presolve rewrote the row
 * @param rounding the share by which a term may be off; it grows where coefficients nearly
 *     cancelled
 */
public record SparseRow(
    int[] column, double[] value, double lower, double upper, double error, double rounding) {
  /** Makes a row whose coefficients are as exact as doubles are. */
  public SparseRow(int[] column, double[] value, double lower, double upper, double error) {
    this(column, value, lower, upper, error, SUM_ROUNDING);
  }

  /** Spelt out, since a new JVM takes some 20 ms to link the version that a record is given. */
  @Override
  public boolean equals(Object other) {
    return other instanceof SparseRow row
        && column == row.column
        && value == row.value
        && lower == row.lower
        && upper == row.upper
        && error == row.error
        && rounding == row.rounding;
  }

  @Override
  public int hashCode() {
    return System.identityHashCode(value);
  }

  public int length() {
    return column.length;
  }

  public boolean isEquation() {
    return lower == upper;
  }

  public SparseRow withSides(double newLower, double newUpper) {
    return new SparseRow(column, value, newLower, newUpper, error, rounding);
  }

  /** Returns this row with other coefficients and sides, and with the error that those add. */
  public SparseRow rewritten(
      double[] newValue, double newLower, double newUpper, double addedError) {
    return new SparseRow(column, newValue, newLower, newUpper, error + addedError, rounding);
  }

  /** Returns the side b of the inequality sign·(a·x) ≤ b, where the sign is 1 or −1. */
  public double side(int sign) {
    return sign > 0 ? upper : -lower;
  }

  /** Returns the miss that never rules a point out, given the size of the terms at that point. */
  public double allowance(double termSize) {
    return ROW_SLACK + errorAt(termSize);
  }

  /** Returns the miss that rounding alone can cause, given the size of the terms at a point. */
  public double errorAt(double termSize) {
    return error + rounding * termSize;
  }

  public double activity(double[] point) {
    double sum = 0;
    for (int k = 0; k < column.length; k++) {
      sum += value[k] * point[column[k]];
    }
    return sum;
  }

  /** Returns whether a point misses this row by no more than a slack and rounding. */
  public boolean holdsAt(double[] point, double slack) {
    double sum = activity(point);
    double miss = Math.max(lower - sum, sum - upper);
    return miss <= slack || miss <= slack + errorAt(termSize(point));
  }

  /** Returns the sum of the magnitudes of the finite terms at a point. */
  public double termSize(double[] point) {
    double size = 0;
    for (int k = 0; k < column.length; k++) {
      double term = Math.abs(value[k] * point[column[k]]);
      size += term < Double.POSITIVE_INFINITY ? term : 0;
    }
    return size;
  }

  public double norm() {
    double sum = 0;
    for (double entry : value) {
      sum += entry * entry;
    }
    return Math.sqrt(sum);
  }

  public double largest() {
    double largest = 0;
    for (double entry : value) {
      largest = Math.max(largest, Math.abs(entry));
    }
    return largest;
  }

  /** Returns the row times a positive factor. */
  public SparseRow times(double factor) {
    double[] scaled = new double[value.length];
    Arrays.setAll(scaled, k -> factor * value[k]);
    return new SparseRow(column, scaled, factor * lower, factor * upper, factor * error, rounding);
  }

  /** Returns whether the activity is whole wherever the integer columns are. */
  public boolean isWhole(boolean[] integer) {
    for (int k = 0; k < column.length; k++) {
      if (!integer[column[k]] || value[k] != Math.rint(value[k])) {
        return false;
      }
    }
    return true;
  }
}
