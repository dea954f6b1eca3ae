package org.fuzzyplex.internal.ortools;

import java.util.Arrays;
import org.fuzzyplex.solver.LinearProgram;
import org.fuzzyplex.solver.SparseMatrix;

/**
 * The bounds on each column that every plan must keep, found by propagation: in Σ aⱼxⱼ ≤ b, no term
 * can exceed b less the least that the others add. They are rounded to whole numbers, inwards for
 * an integer column and outwards for a continuous one, so rounding errors cut no plan off.
 */
final class ImpliedBounds {
  private static final int PASSES = 8;

  /** The least value of a sum of terms, with those that have none counted apart. */
  private static final class LeastSum {
    private double finite;
    private double size;
    private int unbounded;

    void add(double term) {
      if (Double.isFinite(term)) {
        finite += term;
        size += Math.abs(term);
      } else {
        unbounded++;
      }
    }

    /** Returns the most that one of the terms can be, if the sum is at most a limit. */
    double roomFor(double term, double limit) {
      boolean own = Double.isInfinite(term);
      if (unbounded > (own ? 1 : 0)) {
        return Double.POSITIVE_INFINITY;
      }
      double margin = Tolerances.FEASIBILITY + Tolerances.DERIVED_MARGIN * (size + Math.abs(limit));
      return limit - (own ? finite : finite - term) + margin;
    }
  }

  private final LinearProgram program;
  private final double[] lower;
  private final double[] upper;

  /** Takes an objective value that plans of interest are no worse than, or NaN for all plans. */
  ImpliedBounds(LinearProgram program, double cutoff) {
    this.program = program;
    lower = new double[program.columnCount()];
    upper = new double[lower.length];
    Arrays.setAll(lower, column -> ScaledProgram.lower(program, column));
    Arrays.setAll(upper, column -> ScaledProgram.upper(program, column));
    boolean moved = true;
    for (int pass = 0; moved && pass < PASSES; pass++) {
      moved = !Double.isNaN(cutoff) && propagateObjective(cutoff);
      moved |= propagateRows(1);
      moved |= propagateRows(-1);
    }
  }

  double lower(int column) {
    return lower[column];
  }

  double upper(int column) {
    return upper[column];
  }

  /** Returns the value of a column at which its term is greatest. */
  double greatestAt(int column, double coefficient) {
    return coefficient > 0 ? upper[column] : lower[column];
  }

  private double leastTerm(int column, double coefficient) {
    return coefficient == 0 ? 0 : coefficient * greatestAt(column, -coefficient);
  }

  private boolean propagateObjective(double cutoff) {
    int sign = program.sense().sign();
    LeastSum sum = new LeastSum();
    for (int column = 0; column < lower.length; column++) {
      sum.add(leastTerm(column, sign * program.cost(column)));
    }
    boolean moved = false;
    for (int column = 0; column < lower.length; column++) {
      double cost = sign * program.cost(column);
      double limit = sign * (cutoff - program.constant());
      moved |= cost != 0 && cap(column, cost, sum.roomFor(leastTerm(column, cost), limit));
    }
    return moved;
  }

  /** Uses the rows' upper bounds, or with a sign of −1 their lower ones. */
  private boolean propagateRows(int sign) {
    SparseMatrix matrix = program.matrix();
    LeastSum[] sums = new LeastSum[program.rowCount()];
    Arrays.setAll(sums, row -> new LeastSum());
    double[] terms = new double[matrix.entryCount()];
    for (int column = 0; column < lower.length; column++) {
      for (int entry = matrix.start(column); entry < matrix.end(column); entry++) {
        terms[entry] = leastTerm(column, sign * matrix.value(entry));
        sums[matrix.row(entry)].add(terms[entry]);
      }
    }
    boolean moved = false;
    for (int column = 0; column < lower.length; column++) {
      for (int entry = matrix.start(column); entry < matrix.end(column); entry++) {
        int row = matrix.row(entry);
        double limit = sign > 0 ? program.rowUpper(row) : -program.rowLower(row);
        moved |= cap(column, sign * matrix.value(entry), sums[row].roomFor(terms[entry], limit));
      }
    }
    return moved;
  }

  /** Keeps a column's term within the room, and returns whether a bound moved. */
  private boolean cap(int column, double coefficient, double room) {
    double reach = room / Math.abs(coefficient);
    double whole = program.isInteger(column) ? Math.floor(reach) : Math.ceil(reach);
    if (!(Math.abs(whole) < Tolerances.INFINITE)) {
      return false;
    }
    if (coefficient > 0 && whole < upper[column]) {
      upper[column] = whole;
      return true;
    }
    if (coefficient < 0 && -whole > lower[column]) {
      lower[column] = -whole;
      return true;
    }
    return false;
  }
}
