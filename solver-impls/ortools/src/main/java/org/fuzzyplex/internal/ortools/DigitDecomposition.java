package org.fuzzyplex.internal.ortools;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fuzzyplex.solver.LinearProgram;
import org.fuzzyplex.solver.SparseMatrix;

/**
 * Rewrites a budget in the millions as several rows of small numbers, like the digits of a long
 * addition. A solver's tolerance is then far below one unit of the budget.
 *
 * <p>For a power of two H, write each integer's coefficient as H·hⱼ + lⱼ, and the bound as H·k + r,
 * with hⱼ and k whole. The carry t = Σ hⱼxⱼ − k is a new integer column, and the row becomes Σ lⱼxⱼ
 * + H·t ≤ r. That is exact in doubles, and is repeated until the coefficients are small.
 */
final class DigitDecomposition {
  /** Each carry takes this many binary digits off a row. */
  private static final int DIGITS = 10;

  private final LinearProgram program;
  private final LinearProgram.Builder builder;

  private DigitDecomposition(LinearProgram program) {
    this.program = program;
    builder = LinearProgram.builder(program.sense()).constant(program.constant());
  }

  /** Returns a program with the same plans in its first columns, and the carries after them. */
  static LinearProgram of(LinearProgram program) {
    return Tolerances.largestIntegerEntry(program) <= Tolerances.BIG_M
        ? program
        : new DigitDecomposition(program).build();
  }

  private LinearProgram build() {
    SparseMatrix matrix = program.matrix();
    List<Map<Integer, Double>> rows = new ArrayList<>();
    for (int row = 0; row < program.rowCount(); row++) {
      rows.add(new LinkedHashMap<>());
    }
    for (int column = 0; column < program.columnCount(); column++) {
      double lower = program.columnLower(column);
      if (program.isInteger(column)) {
        builder.addIntegerColumn(program.cost(column), lower, program.columnUpper(column));
      } else {
        builder.addColumn(program.cost(column), lower, program.columnUpper(column));
      }
      for (int entry = matrix.start(column); entry < matrix.end(column); entry++) {
        rows.get(matrix.row(entry)).put(column, matrix.value(entry));
      }
    }
    for (int row = 0; row < rows.size(); row++) {
      add(rows.get(row), program.rowLower(row), program.rowUpper(row));
    }
    return builder.build();
  }

  private void add(Map<Integer, Double> terms, double lower, double upper) {
    double bound = Double.isFinite(upper) ? upper : lower;
    double largest = largestInteger(terms);
    // Decimals that add up to the bound may miss it as doubles, so the bound is widened by that.
    boolean decimalsOnly =
        largest > Tolerances.BIG_M && terms.keySet().stream().allMatch(this::isInteger);
    double rounding =
        decimalsOnly ? Tolerances.SUM_ROUNDING * Math.max(largest, Math.abs(bound)) : 0;
    double taken = 0;
    for (; largest > Tolerances.BIG_M && Double.isFinite(bound); largest = largestInteger(terms)) {
      taken += carry(terms, Math.scalb(1.0, Math.getExponent(largest) - DIGITS), bound - taken);
    }
    int row =
        Double.isFinite(bound)
            ? builder.addRow(lower - taken - rounding, upper - taken + rounding)
            : builder.addRow(lower, upper);
    terms.forEach((column, coefficient) -> builder.addEntry(row, column, coefficient));
  }

  /** Moves the multiples of a unit into a new row, and returns what that took from the bound. */
  private double carry(Map<Integer, Double> terms, double unit, double bound) {
    double multiple = Math.rint(bound / unit);
    int row = builder.addRow(multiple, multiple);
    for (Map.Entry<Integer, Double> term : terms.entrySet()) {
      if (isInteger(term.getKey())) {
        double high = Math.rint(term.getValue() / unit);
        builder.addEntry(row, term.getKey(), high);
        term.setValue(term.getValue() - unit * high);
      }
    }
    int carry = builder.addIntegerColumn(0, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    builder.addEntry(row, carry, -1);
    terms.put(carry, unit);
    return unit * multiple;
  }

  private double largestInteger(Map<Integer, Double> terms) {
    return terms.entrySet().stream()
        .filter(term -> isInteger(term.getKey()))
        .mapToDouble(term -> Math.abs(term.getValue()))
        .reduce(0, Math::max);
  }

  private boolean isInteger(int column) {
    return column >= program.columnCount() || program.isInteger(column);
  }
}
