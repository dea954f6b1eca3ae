package org.fuzzyplex.internal.evaluate.draws;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fuzzyplex.solver.Answer;
import org.fuzzyplex.solver.LinearProgram;
import org.fuzzyplex.solver.SparseMatrix;

/**
 * A basis that was optimal in one draw, and often is in others that have the same matrix (Wets'
 * bunching, 1983). Trying it costs one solve with its factors. Immutable.
 *
 * <p>The program is read as Ax − r = 0, with variable n + i for the activity rᵢ of row i. The basis
 * is recovered from any backend's values and duals, and factored in product form.
 */
final class KnownBasis {
  /** The share of a number's size, or of 1, within which it counts as at a bound or as zero. */
  private static final double NEAR = 1e-9;

  /** A column whose largest free entry is under this share of its size depends on the others. */
  private static final double PIVOT = 1e-6;

  /** A dual under this share of the largest is what rounding left of a zero. */
  private static final double DUAL_ROUNDING = 1e-14;

  /** One step of the product form: a basic variable's column, as the earlier steps left it. */
  private record Eta(int variable, int pivotRow, double pivot, int[] rows, double[] values) {}

  private final SparseMatrix matrix;
  private final int columns;
  private final List<Eta> etas = new ArrayList<>();

  /** For each variable: −1 at its lower bound, 1 at its upper, and 0 if it is basic. */
  private final byte[] sides;

  /** The values of the nonbasic columns, and what they take from each row. */
  private final double[] resting;

  private double[] remainder = {};

  private KnownBasis(SparseMatrix matrix) {
    this.matrix = matrix;
    columns = matrix.columnCount();
    sides = new byte[columns + matrix.rowCount()];
    resting = new double[columns];
  }

  /** Returns a basis that gives the optimum of that answer, if one can be recovered. */
  static Optional<KnownBasis> of(LinearProgram program, Answer answer) {
    KnownBasis basis = new KnownBasis(program.matrix());
    return answer
        .duals()
        .filter(duals -> basis.recover(program, answer.values(), duals))
        .map(duals -> basis);
  }

  /** Takes the variables between their bounds, and then those with no reduced cost. */
  private boolean recover(LinearProgram program, double[] point, double[] duals) {
    double[] activity = matrix.times(point);
    boolean[] pivoted = new boolean[activity.length];
    Deque<Integer> spare = new ArrayDeque<>();
    dropRounding(duals);
    // Rows come first, since their unit columns cause no fill.
    for (int variable = sides.length - 1; variable >= 0; variable--) {
      int row = variable - columns;
      double value = row < 0 ? point[variable] : activity[row];
      double lower = row < 0 ? program.columnLower(variable) : program.rowLower(row);
      double upper = row < 0 ? program.columnUpper(variable) : program.rowUpper(row);
      double reduced = reducedCost(variable, row < 0 ? program.cost(variable) : 0, duals);
      double near = NEAR * (1 + Math.abs(value));
      if (value > lower + near && value < upper - near) {
        if (!enter(variable, pivoted)) {
          return false;
        }
        continue;
      }
      boolean atUpper = lower == upper ? reduced < 0 : upper - value < value - lower;
      sides[variable] = (byte) (atUpper ? 1 : -1);
      if (row < 0) {
        resting[variable] = atUpper ? upper : lower;
      }
      if (reduced == 0 && lower < upper) {
        spare.addFirst(variable);
      } else if (reduced == 0) {
        spare.addLast(variable);
      }
    }
    for (int variable : spare) {
      if (etas.size() < pivoted.length && enter(variable, pivoted)) {
        sides[variable] = 0;
        if (variable < columns) {
          resting[variable] = 0;
        }
      }
    }
    remainder = Arrays.stream(matrix.times(resting)).map(taken -> -taken).toArray();
    return etas.size() == pivoted.length;
  }

  /** Makes a variable basic, unless its column depends on those that are. */
  private boolean enter(int variable, boolean[] pivoted) {
    double[] column = new double[pivoted.length];
    if (variable >= columns) {
      column[variable - columns] = -1;
    } else {
      for (int entry = matrix.start(variable); entry < matrix.end(variable); entry++) {
        column[matrix.row(entry)] = matrix.value(entry);
      }
    }
    solve(column);
    int best = -1;
    double size = 0;
    for (int row = 0; row < column.length; row++) {
      size = Math.max(size, Math.abs(column[row]));
      if (!pivoted[row] && (best < 0 || Math.abs(column[row]) >= Math.abs(column[best]))) {
        best = row;
      }
    }
    if (best < 0 || Math.abs(column[best]) <= PIVOT * size) {
      return false;
    }
    double pivot = column[best];
    column[best] = 0;
    int[] rows = IntStream.range(0, column.length).filter(row -> column[row] != 0).toArray();
    etas.add(
        new Eta(
            variable,
            best,
            pivot,
            rows,
            Arrays.stream(rows).mapToDouble(row -> column[row]).toArray()));
    pivoted[best] = true;
    return true;
  }

  /** Replaces a vector by B⁻¹ times it, with each basic variable at its pivot row. */
  private void solve(double[] vector) {
    for (Eta eta : etas) {
      if (vector[eta.pivotRow] != 0) {
        double value = vector[eta.pivotRow] /= eta.pivot;
        for (int entry = 0; entry < eta.rows.length; entry++) {
          vector[eta.rows[entry]] -= value * eta.values[entry];
        }
      }
    }
  }

  private static void dropRounding(double[] duals) {
    double largest = 0;
    for (double dual : duals) {
      largest = Math.max(largest, Math.abs(dual));
    }
    for (int row = 0; row < duals.length; row++) {
      duals[row] = Math.abs(duals[row]) <= DUAL_ROUNDING * largest ? 0 : duals[row];
    }
  }

  /** Returns a variable's reduced cost, which is exactly 0 where it is within rounding of that. */
  private double reducedCost(int variable, double cost, double[] duals) {
    if (variable >= columns) {
      return duals[variable - columns];
    }
    double reduced = cost;
    double size = Math.abs(cost);
    for (int entry = matrix.start(variable); entry < matrix.end(variable); entry++) {
      double term = duals[matrix.row(entry)] * matrix.value(entry);
      reduced -= term;
      size += Math.abs(term);
    }
    return Math.abs(reduced) <= NEAR * size ? 0 : reduced;
  }

  /**
   * Writes the columns' values under these bounds of the rows, and returns whether they are within
   * all bounds. The program supplies those of the columns.
   */
  boolean holds(LinearProgram program, double[] lower, double[] upper, double[] point) {
    double[] basic = remainder.clone();
    for (int row = 0; row < basic.length; row++) {
      if (sides[columns + row] != 0) {
        basic[row] += sides[columns + row] < 0 ? lower[row] : upper[row];
      }
    }
    solve(basic);
    for (Eta eta : etas) {
      int row = eta.variable - columns;
      double value = basic[eta.pivotRow];
      double near = NEAR * (1 + Math.abs(value));
      if (!(value + near >= (row < 0 ? program.columnLower(eta.variable) : lower[row])
          && value - near <= (row < 0 ? program.columnUpper(eta.variable) : upper[row]))) {
        return false;
      }
    }
    System.arraycopy(resting, 0, point, 0, columns);
    for (Eta eta : etas) {
      if (eta.variable < columns) {
        point[eta.variable] = basic[eta.pivotRow];
      }
    }
    return true;
  }

  /** Returns whether no nonbasic variable that can move would lower these costs. */
  boolean isOptimal(LinearProgram program, double[] lower, double[] upper, double[] costs) {
    double[] duals = new double[lower.length];
    for (Eta eta : etas) {
      duals[eta.pivotRow] = eta.variable < columns ? costs[eta.variable] : 0;
    }
    for (int step = etas.size() - 1; step >= 0; step--) {
      Eta eta = etas.get(step);
      for (int entry = 0; entry < eta.rows.length; entry++) {
        duals[eta.pivotRow] -= duals[eta.rows[entry]] * eta.values[entry];
      }
      duals[eta.pivotRow] /= eta.pivot;
    }
    dropRounding(duals);
    for (int variable = 0; variable < sides.length; variable++) {
      int row = variable - columns;
      boolean moves =
          row < 0
              ? program.columnLower(variable) < program.columnUpper(variable)
              : lower[row] < upper[row];
      if (moves
          && sides[variable] * reducedCost(variable, row < 0 ? costs[variable] : 0, duals) > 0) {
        return false;
      }
    }
    return true;
  }
}
