package org.fuzzyplex.simplex.mip.presolve;

import static org.fuzzyplex.simplex.engine.Tolerances.NEGLIGIBLE;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.fuzzyplex.simplex.mip.model.Activity;
import org.fuzzyplex.simplex.mip.model.Model;
import org.fuzzyplex.simplex.mip.model.Revision;
import org.fuzzyplex.simplex.mip.model.SparseRow;
import org.jspecify.annotations.Nullable;

/**
 * Solves the equations of integers exactly, as a system, without regard to bounds. Euclid's
 * algorithm on the columns brings it to a triangle, which shows whether it has a whole solution and
 * which columns all of them share. Branching could not show either where integers have no bounds.
 * See Schrijver, "Theory of linear and integer programming", 1986, chapter 5.
 */
public final class IntegerEquations {
  private static final int MOST_EQUATIONS = 30;
  private static final int MOST_COLUMNS = 60;
  private static final int MOST_BITS = 500;

  private final int equations;

  /**
   * The whole directions in which a solution of the equations so far can move. Each holds its
   * effect on every equation, and then its entry for every column.
   */
  private final List<BigInteger[]> directions = new ArrayList<>();

  /** Likewise one solution, with its excess over each equation's side. */
  private final BigInteger[] solution;

  private IntegerEquations(List<SparseRow> rows, int[] columns) {
    equations = rows.size();
    solution = new BigInteger[equations + columns.length];
    Arrays.fill(solution, BigInteger.ZERO);
    for (int k = 0; k < columns.length; k++) {
      directions.add(solution.clone());
      directions.get(k)[equations + k] = BigInteger.ONE;
    }
    for (int i = 0; i < equations; i++) {
      SparseRow row = rows.get(i);
      solution[i] = BigInteger.valueOf((long) -row.upper());
      for (int k = 0; k < row.length(); k++) {
        directions.get(Arrays.binarySearch(columns, row.column()[k]))[i] =
            BigInteger.valueOf((long) row.value()[k]);
      }
    }
  }

  /** Looks at the first equations that hold a general integer, as far as they fit. */
  public static void apply(Revision revision) {
    Model model = revision.model;
    List<SparseRow> rows = new ArrayList<>();
    BitSet used = new BitSet();
    for (SparseRow row : model.rows) {
      if (rows.size() < MOST_EQUATIONS
          && isExact(row, model)
          && Arrays.stream(row.column()).anyMatch(j -> model.upper[j] - model.lower[j] > 1)
          && used.cardinality() + row.length() <= MOST_COLUMNS) {
        rows.add(row);
        Arrays.stream(row.column()).forEach(used::set);
      }
    }
    int[] columns = used.stream().toArray();
    new IntegerEquations(rows, columns).solve(revision, columns);
  }

  static boolean isExact(SparseRow row, Model model) {
    return row.isEquation()
        && row.error() <= NEGLIGIBLE
        && row.isWhole(model.integer)
        && row.upper() == Math.rint(row.upper())
        && Activity.isFinite(Math.abs(row.upper()) + row.largest());
  }

  private void solve(Revision revision, int[] columns) {
    for (int i = 0; i < equations; i++) {
      BigInteger[] pivot = takePivot(i);
      if (pivot != null) {
        reduce(solution, pivot, i);
      }
      if (solution[i].signum() != 0) {
        revision.markInfeasible();
        return;
      }
      if (directions.stream()
          .flatMap(Arrays::stream)
          .anyMatch(entry -> entry.bitLength() > MOST_BITS)) {
        return;
      }
    }
    for (int k = 0; k < columns.length; k++) {
      int at = equations + k;
      double value = solution[at].doubleValue();
      if (Activity.isFinite(value)
          && directions.stream().allMatch(direction -> direction[at].signum() == 0)) {
        revision.narrow(columns[k], value, value);
      }
    }
  }

  /** Combines the directions until only one affects an equation, and removes that one. */
  private BigInteger @Nullable [] takePivot(int i) {
    while (true) {
      List<BigInteger[]> affecting =
          directions.stream()
              .filter(direction -> direction[i].signum() != 0)
              .sorted(Comparator.comparing(direction -> direction[i].abs()))
              .toList();
      if (affecting.size() <= 1) {
        directions.removeAll(affecting);
        return affecting.isEmpty() ? null : affecting.get(0);
      }
      affecting.stream().skip(1).forEach(direction -> reduce(direction, affecting.get(0), i));
    }
  }

  private static void reduce(BigInteger[] vector, BigInteger[] pivot, int i) {
    BigInteger multiple = vector[i].divide(pivot[i]);
    Arrays.setAll(vector, k -> vector[k].subtract(multiple.multiply(pivot[k])));
  }
}
