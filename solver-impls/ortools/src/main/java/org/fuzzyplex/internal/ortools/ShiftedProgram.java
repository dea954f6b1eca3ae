package org.fuzzyplex.internal.ortools;

import java.math.BigDecimal;
import java.util.Arrays;
import org.fuzzyplex.solver.Answer;
import org.fuzzyplex.solver.LinearProgram;
import org.fuzzyplex.solver.SparseMatrix;
import org.fuzzyplex.solver.Status;

/**
 * A program in the columns x − p, for a point p of short decimals. Its sides b − Ap are worked out
 * in exact decimals, so near p the millions have cancelled and the cents keep all their digits.
 * This is one step of iterative refinement (Gleixner, Steffy and Wolter, 2016).
 *
 * <p>A number with all of a double's digits is no exact decimal, so its row is widened by its
 * rounding.
 */
final class ShiftedProgram {
  /** A decimal of up to this many digits can be recovered from its double. */
  private static final int EXACT_DIGITS = 15;

  /** A continuous column of p has four decimals, so amounts in cents cancel exactly. */
  private static final double STEPS_PER_UNIT = 1e4;

  private final LinearProgram original;
  private final double[] origin;

  /** Takes a point, which is rounded to give p. */
  ShiftedProgram(LinearProgram original, double[] point) {
    this.original = original;
    origin = new double[original.columnCount()];
    for (int column = 0; column < origin.length; column++) {
      double steps = original.isInteger(column) ? 1 : STEPS_PER_UNIT;
      origin[column] = Math.rint(point[column] * steps) / steps;
    }
  }

  LinearProgram program() {
    SparseMatrix matrix = original.matrix();
    BigDecimal[] activities = new BigDecimal[original.rowCount()];
    Arrays.fill(activities, BigDecimal.ZERO);
    double[] rounding = new double[activities.length];
    double[] costs = new double[origin.length];
    double[] lower = new double[origin.length];
    double[] upper = new double[origin.length];
    for (int column = 0; column < origin.length; column++) {
      BigDecimal value = BigDecimal.valueOf(origin[column]);
      costs[column] = original.cost(column);
      lower[column] = minus(original.columnLower(column), value);
      upper[column] = minus(original.columnUpper(column), value);
      for (int entry = matrix.start(column); entry < matrix.end(column); entry++) {
        BigDecimal term = BigDecimal.valueOf(matrix.value(entry)).multiply(value);
        activities[matrix.row(entry)] = activities[matrix.row(entry)].add(term);
        rounding[matrix.row(entry)] += rounding(matrix.value(entry)) * Math.abs(origin[column]);
      }
    }
    double[] rowLower = new double[activities.length];
    double[] rowUpper = new double[activities.length];
    Arrays.setAll(
        rowLower,
        row ->
            minus(original.rowLower(row), activities[row])
                - rounding[row]
                - rounding(original.rowLower(row)));
    Arrays.setAll(
        rowUpper,
        row ->
            minus(original.rowUpper(row), activities[row])
                + rounding[row]
                + rounding(original.rowUpper(row)));
    return original
        .withColumnBounds(lower, upper)
        .withRowBounds(rowLower, rowUpper)
        .withObjective(original.sense(), costs, original.objectiveAt(origin));
  }

  /** Returns an answer to the shifted program as one to the original, without further columns. */
  Answer back(Answer shifted) {
    if (!shifted.hasValues() || shifted.status() == Status.UNBOUNDED) {
      return shifted;
    }
    double[] steps = shifted.values();
    double[] values = new double[origin.length];
    Arrays.setAll(values, column -> origin[column] + steps[column]);
    Answer answer =
        shifted.status() == Status.OPTIMAL
            ? Answer.optimal(shifted.objective(), values)
            : Answer.limit(shifted.objective(), values);
    return answer
        .withBound(shifted.bound().orElse(Double.NaN))
        .withIterations(shifted.iterations());
  }

  private static double rounding(double number) {
    boolean exact =
        number == Math.rint(number) || BigDecimal.valueOf(number).precision() <= EXACT_DIGITS;
    return exact ? 0 : Math.ulp(number);
  }

  private static double minus(double bound, BigDecimal amount) {
    return Double.isFinite(bound)
        ? BigDecimal.valueOf(bound).subtract(amount).doubleValue()
        : bound;
  }
}
