package org.fuzzyplex.simplex.mip.cuts;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.fuzzyplex.simplex.engine.Tolerances.CUT_DEPTH;
import static org.fuzzyplex.simplex.engine.Tolerances.INTEGRALITY;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.fuzzyplex.simplex.data.ColumnMatrix;
import org.fuzzyplex.simplex.mip.domain.SearchDomain;
import org.fuzzyplex.simplex.mip.model.IndexSort;
import org.fuzzyplex.simplex.mip.model.LinearSum;
import org.fuzzyplex.simplex.mip.model.SparseRow;
import org.jspecify.annotations.Nullable;

/**
 * Separates from each binding row of the model, and again each time that it adds another row to
 * cancel the continuous column that is farthest from its bounds, which follows a path in a network.
 * See Marchand and Wolsey, "Aggregation and mixed integer rounding to solve MIPs", 2001.
 */
final class RowAggregation {
  private static final int MOST_ROWS = 10;
  private static final double MULTIPLIER_RANGE = 1e4;

  private final Variables variables;
  private final VariableBounds bounds;
  private final KnapsackCuts cuts;
  private final SplittableRandom random;
  private final LinearSum equation;
  private final ColumnMatrix matrix;

  /** By row: the number of the last sum that it was part of. */
  private final int[] usedFor;

  private int stamp;

  /** By column: how far a continuous one is from its nearest bound. */
  private final double[] freedom;

  /** By column, once asked for: its entries in binding rows, short rows first, with some chance. */
  private final int[] @Nullable [] binding;

  RowAggregation(
      Variables variables, VariableBounds bounds, KnapsackCuts cuts, SplittableRandom random) {
    this.random = random;
    this.variables = variables;
    this.bounds = bounds;
    this.cuts = cuts;
    equation = new LinearSum(variables.value.length);
    matrix = variables.model.matrix;
    usedFor = new int[matrix.rowCount()];
    binding = new int[variables.columns][];
    freedom = new double[variables.columns];
    Arrays.setAll(freedom, j -> variables.integer[j] ? 0 : freedomOf(j));
  }

  private double freedomOf(int j) {
    return Math.min(
        bounds.distance(SearchDomain.lowerOf(j), variables),
        bounds.distance(SearchDomain.upperOf(j), variables));
  }

  void separate(long work) {
    long end = cuts.work() + work;
    int[] starts = IntStream.range(0, usedFor.length).filter(this::isPromising).toArray();
    for (int row :
        IndexSort.descending(starts, i -> random.nextDouble() + (touchesFraction(i) ? 1 : 0))) {
      for (int k = 0;
          k < (touchesFraction(row) && hasFreeColumn(row) ? 2 : 1) && cuts.work() < end;
          k++) {
        separateFrom(row);
      }
    }
  }

  /** Returns whether a row holds a fractional integer, or a column that one bounds. */
  private boolean touchesFraction(int i) {
    for (int j : variables.rows[i].column()) {
      VariableBounds.Bound bound = bounds.tightest(SearchDomain.upperOf(j));
      int integer = bound == null ? j : bound.integer();
      if (variables.integer[integer] && variables.fraction(integer) > CUT_DEPTH) {
        return true;
      }
    }
    return false;
  }

  private boolean hasFreeColumn(int i) {
    return Arrays.stream(variables.rows[i].column()).anyMatch(j -> freedom[j] > INTEGRALITY);
  }

  private boolean isPromising(int i) {
    SparseRow row = variables.rows[i];
    boolean open = false;
    boolean continuous = false;
    for (int j : row.column()) {
      continuous |= !variables.integer[j];
      open |= variables.integer[j] && variables.fraction(j) > CUT_DEPTH;
    }
    double largest = row.largest();
    boolean unit = Arrays.stream(row.value()).allMatch(a -> Math.abs(a) == largest);
    return continuous ? slack(i) <= CUT_DEPTH : open && !unit && slack(i) < largest;
  }

  private double slack(int row) {
    return variables.distance(variables.columns + row);
  }

  private void separateFrom(int first) {
    equation.clear();
    variables.addEquation(equation, first, 1);
    usedFor[first] = ++stamp;
    SparseRow row = variables.rows[first];
    for (int count = 1; count <= MOST_ROWS; count++) {

      for (int sign = 1; sign >= -1; sign -= 2) {
        if (row.side(sign) < POSITIVE_INFINITY || count > 1) {
          cuts.separate(equation, sign);
        }
      }
      if (!extend()) {
        return;
      }
    }
  }

  private boolean extend() {
    int bestEntry = -1;
    int bestColumn = -1;
    double farthest = INTEGRALITY;
    for (int k = 0; k < equation.count(); k++) {
      int j = equation.variable(k);
      if (j < freedom.length && freedom[j] > farthest && equation.coefficient(j) != 0) {
        int entry = cancellingEntry(j);
        if (entry >= 0) {
          bestEntry = entry;
          bestColumn = j;
          farthest = freedom[j];
        }
      }
    }
    if (bestEntry >= 0) {
      int row = matrix.row()[bestEntry];
      usedFor[row] = stamp;
      double multiple = -equation.coefficient(bestColumn) / matrix.value()[bestEntry];
      variables.addEquation(equation, row, multiple);
    }
    return bestEntry >= 0;
  }

  /** Returns the column's entry in a short binding row that is still unused, or −1. */
  private int cancellingEntry(int j) {
    for (int entry : bindingEntries(j)) {
      double multiple = Math.abs(equation.coefficient(j) / matrix.value()[entry]);
      if (usedFor[matrix.row()[entry]] != stamp
          && multiple < MULTIPLIER_RANGE
          && multiple > 1 / MULTIPLIER_RANGE) {
        return entry;
      }
    }
    return -1;
  }

  private int[] bindingEntries(int j) {
    int[] entries = binding[j];
    if (entries == null) {
      entries = new int[variables.model.length(j)];
      int count = 0;
      for (int entry = matrix.start()[j]; entry < matrix.start()[j + 1]; entry++) {
        if (slack(matrix.row()[entry]) <= CUT_DEPTH) {
          entries[count++] = entry;
        }
      }
      entries =
          IndexSort.descending(
              Arrays.copyOf(entries, count),
              entry ->
                  -variables.rows[matrix.row()[entry]].length() * (1 + 3 * random.nextDouble()));
      binding[j] = entries;
    }
    return entries;
  }
}
