package org.fuzzyplex.simplex.mip.model;

import static org.fuzzyplex.simplex.engine.Tolerances.CANCELLATION;
import static org.fuzzyplex.simplex.engine.Tolerances.HUGE_TERM;
import static org.fuzzyplex.simplex.engine.Tolerances.SUM_ROUNDING;

import java.util.Arrays;

/** A sparse linear expression being summed up. Terms that cancel leave an exact zero. */
public final class LinearSum {
  private final double[] coefficient;
  private final double[] size;
  private final int[] index;
  private int count;
  private double constant;
  private double constantSize;
  private boolean wholeConstants = true;

  public LinearSum(int variables) {
    coefficient = new double[variables];
    size = new double[variables];
    index = new int[variables];
  }

  public void clear() {
    for (int k = 0; k < count; k++) {
      coefficient[index[k]] = 0;
      size[index[k]] = 0;
    }
    count = 0;
    constant = 0;
    constantSize = 0;
    wholeConstants = true;
  }

  public void add(int variable, double amount) {
    if (amount != 0) {
      if (size[variable] == 0) {
        index[count++] = variable;
      }
      coefficient[variable] += amount;
      size[variable] += Math.abs(amount);
    }
  }

  /** Adds a multiple of the terms of a row. */
  public void add(SparseRow row, double multiple) {
    int[] column = row.column();
    double[] value = row.value();
    for (int k = 0; k < column.length; k++) {
      add(column[k], multiple * value[k]);
    }
  }

  public void addConstant(double amount) {
    constant += amount;
    constantSize += Math.abs(amount);
    wholeConstants &= amount == Math.rint(amount);
  }

  /** Returns how many variables were touched. Some may have cancelled. */
  public int count() {
    return count;
  }

  public int variable(int k) {
    return index[k];
  }

  public double coefficient(int variable) {
    double sum = coefficient[variable];
    return Math.abs(sum) > CANCELLATION * size[variable] ? sum : 0;
  }

  /** Returns how far rounding may have moved a coefficient, or its being taken for zero. */
  public double coefficientError(int variable) {
    return SUM_ROUNDING * size[variable] + Math.abs(coefficient[variable] - coefficient(variable));
  }

  public double constant() {
    return constant;
  }

  /** Returns how far rounding may have moved the constant. */
  public double constantError() {
    return SUM_ROUNDING * constantSize;
  }

  /** Returns this sum as the terms of a row, with the constant moved to that row's sides. */
  public SparseRow withSidesOf(SparseRow row) {
    int[] column = new int[count];
    int length = 0;
    for (int k = 0; k < count; k++) {
      if (coefficient(index[k]) != 0) {
        column[length++] = index[k];
      }
    }
    column = Arrays.copyOf(column, length);
    Arrays.sort(column);
    double[] value = new double[length];
    double cancellation = 1;
    for (int k = 0; k < length; k++) {
      value[k] = coefficient[column[k]];
      if (value[k] != Math.rint(value[k])) {
        cancellation = Math.max(cancellation, size[column[k]] / Math.abs(value[k]));
      }
    }
    double lower = row.lower() - constant;
    double upper = row.upper() - constant;
    boolean exact =
        wholeConstants
            && constantSize < HUGE_TERM
            && row.lower() == Math.rint(row.lower())
            && row.upper() == Math.rint(row.upper());
    double error = row.error() + (exact ? 0 : row.rounding() * constantSize);
    return new SparseRow(column, value, lower, upper, error, row.rounding() * cancellation);
  }
}
