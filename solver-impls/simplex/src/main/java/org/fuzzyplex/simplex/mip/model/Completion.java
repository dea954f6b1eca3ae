package org.fuzzyplex.simplex.mip.model;

import static org.fuzzyplex.simplex.engine.Tolerances.INTEGRALITY;
import static org.fuzzyplex.simplex.engine.Tolerances.NEGLIGIBLE;
import static org.fuzzyplex.simplex.engine.Tolerances.ROW_SLACK;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.fuzzyplex.solver.Answer;
import org.fuzzyplex.solver.LinearProgram;
import org.fuzzyplex.solver.Sense;
import org.fuzzyplex.solver.Status;

/**
 * Finds the best values of the continuous columns for given integers.
 *
 * <p>Where rounding could decide whether there are any, or what they cost, it solves a second time
 * for a correction to the first solution. The rows' misses are then summed in the decimals that
 * were typed, and magnified past the simplex's tolerance. See Gleixner, Steffy and Wolter,
 * "Iterative refinement for linear programming", 2016.
 */
final class Completion {
  private static final double MAGNIFICATION = 1 << 13;

  /** The shares of their allowances by which the rows are widened until there is a correction. */
  private static final double[] WIDENINGS = {0, 1e-4, 1e-3, 1e-2, 0.1, 0.3};

  private final Model model;
  private final Function<LinearProgram, Answer> continuous;

  /** The columns that are neither whole nor fixed. */
  private final int[] open;

  /** By column: its place among the open ones, or −1. */
  private final int[] place;

  /** The rows with an open column, and the others. */
  private final List<SparseRow> openRows = new ArrayList<>();

  private final List<SparseRow> fixedRows = new ArrayList<>();

  Completion(Model model, Function<LinearProgram, Answer> continuous) {
    this.model = model;
    this.continuous = continuous;
    open =
        IntStream.range(0, model.columnCount())
            .filter(j -> !model.integer[j] && model.lower[j] < model.upper[j])
            .toArray();
    place = new int[model.columnCount()];
    Arrays.fill(place, -1);
    for (int k = 0; k < open.length; k++) {
      place[open[k]] = k;
    }
    for (SparseRow row : model.rows) {
      boolean isOpen = false;
      for (int j : row.column()) {
        isOpen |= place[j] >= 0;
      }
      (isOpen ? openRows : fixedRows).add(row);
    }
  }

  /** Returns whether a point meets every row, and owes no part of its objective to rounding. */
  boolean isAccurate(double[] point, double leastGain) {
    double largestCost = 1;
    for (int j : open) {
      double cost = Math.abs(model.cost[j]);
      double distance = Math.min(point[j] - model.lower[j], model.upper[j] - point[j]);
      largestCost = Math.max(largestCost, cost);
      if (distance < INTEGRALITY && cost * distance > leastGain) {
        return false;
      }
    }
    double slack = Math.min(NEGLIGIBLE, leastGain / largestCost);
    return fixedRowsHold(point) && openRows.stream().allMatch(row -> row.holdsAt(point, slack));
  }

  private boolean fixedRowsHold(double[] point) {
    return fixedRows.stream()
        .allMatch(row -> row.holdsAt(point, 0) || row.holdsAt(point, slack(row)));
  }

  /** Returns the best plan that shares a point's integers, in all of the model's columns. */
  Answer of(double[] point, DoubleUnaryOperator leastGain) {
    if (!fixedRowsHold(point)) {
      return Answer.infeasible();
    }
    double[] start = point.clone();
    Arrays.stream(open).forEach(j -> start[j] = 0);
    if (open.length == 0) {
      return Answer.optimal(model.objectiveAt(start), start);
    }
    LinearProgram rest = movesFrom(start, (side, row) -> side - row.activity(start), 1);
    Answer first = continuous.apply(rest);
    Answer rough = moved(start, first, 1);
    if (rough.status() == Status.INFEASIBLE || rough.status() == Status.FAILED) {
      rough = moved(start, continuous.apply(widened(rest, point, 1)), 1);
    } else if (rough.hasValues()) {
      double gain = leastGain.applyAsDouble(rough.objective());
      if (isAccurate(rough.values(), gain) && costOfRounding(first, rough.values()) <= gain) {
        return rough;
      }
    }
    return rough.status() == Status.OPTIMAL ? refined(rough) : rough;
  }

  /** Returns by how much the rounding of the rows can move the objective, by their duals. */
  private double costOfRounding(Answer answer, double[] plan) {
    double[] duals = answer.duals().orElseThrow();
    double cost = 0;
    for (int i = 0; i < duals.length; i++) {
      cost += Math.abs(duals[i]) * openRows.get(i).errorAt(openRows.get(i).termSize(plan));
    }
    return cost;
  }

  private Answer refined(Answer rough) {
    double[] start = rough.values();
    LinearProgram correction =
        movesFrom(start, (side, row) -> decimalRoom(side, row, start), MAGNIFICATION);
    for (double share : WIDENINGS) {
      Answer answer = continuous.apply(widened(correction, start, share * MAGNIFICATION));
      if (answer.status() == Status.OPTIMAL) {
        return moved(start, answer, MAGNIFICATION);
      }
    }
    Answer widest = continuous.apply(widened(correction, start, MAGNIFICATION));
    return widest.status() == Status.FAILED ? rough : moved(start, widest, MAGNIFICATION);
  }

  /** Returns the program of the open columns' moves from a point, times a magnification. */
  private LinearProgram movesFrom(
      double[] start, ToDoubleBiFunction<Double, SparseRow> room, double magnification) {
    LinearProgram.Builder builder = LinearProgram.builder(Sense.MINIMIZE);
    for (int j : open) {
      builder.addColumn(
          model.cost[j],
          magnification * decimalRoom(model.lower[j], start[j]),
          magnification * decimalRoom(model.upper[j], start[j]));
    }
    for (SparseRow row : openRows) {
      int i =
          builder.addRow(
              magnification * room.applyAsDouble(row.lower(), row),
              magnification * room.applyAsDouble(row.upper(), row));
      for (int k = 0; k < row.length(); k++) {
        if (place[row.column()[k]] >= 0) {
          builder.addEntry(i, place[row.column()[k]], row.value()[k]);
        }
      }
    }
    return builder.build();
  }

  private static double decimalRoom(double bound, double value) {
    return value == 0 || value == bound || Double.isInfinite(bound)
        ? bound - value
        : BigDecimal.valueOf(bound).subtract(BigDecimal.valueOf(value)).doubleValue();
  }

  private static double decimalRoom(double side, SparseRow row, double[] point) {
    if (Double.isInfinite(side)) {
      return side;
    }
    BigDecimal room = BigDecimal.valueOf(side);
    for (int k = 0; k < row.length(); k++) {
      double value = point[row.column()[k]];
      if (value != 0) {
        room =
            room.subtract(BigDecimal.valueOf(row.value()[k]).multiply(BigDecimal.valueOf(value)));
      }
    }
    return room.doubleValue();
  }

  private Answer moved(double[] start, Answer moves, double magnification) {
    if (moves.status() != Status.OPTIMAL) {
      return moves.hasValues() ? Answer.limit() : moves;
    }
    double[] plan = start.clone();
    double[] values = moves.values();
    for (int j : open) {
      plan[j] = model.withinBounds(j, start[j] + values[place[j]] / magnification);
    }
    return Answer.optimal(model.objectiveAt(plan), plan);
  }

  /** Moves each side out by a multiple of its row's allowance at a point. */
  private LinearProgram widened(LinearProgram moves, double[] point, double multiple) {
    double[] lower = new double[moves.rowCount()];
    double[] upper = new double[lower.length];
    for (int i = 0; i < lower.length; i++) {
      SparseRow row = openRows.get(i);
      double unit = 0;
      for (int k = 0; k < row.length(); k++) {
        unit = place[row.column()[k]] < 0 ? unit : Math.max(unit, Math.abs(row.value()[k]));
      }
      double allowance = slack(row) * Math.min(1, unit) + row.errorAt(row.termSize(point));
      lower[i] = moves.rowLower(i) - multiple * allowance;
      upper[i] = moves.rowUpper(i) + multiple * allowance;
    }
    return moves.withRowBounds(lower, upper);
  }

  /**
   * Returns by how much a plan may miss a row. A number with six decimals or more may be a rounded
   * fraction. A row without one means what it says, and a miss would let in plans that break it.
   */
  private double slack(SparseRow row) {
    boolean exact = isShort(row.lower()) && isShort(row.upper());
    for (int k = 0; exact && k < row.length(); k++) {
      int j = row.column()[k];
      exact = isShort(row.value()[k]) && isShort(model.lower[j]) && isShort(model.upper[j]);
    }
    return exact ? 0 : ROW_SLACK;
  }

  private static boolean isShort(double number) {
    return Double.isInfinite(number) || CommonDivisor.isWhole(1e5 * number);
  }
}
