package org.fuzzyplex.simplex.mip.cuts;

import static org.fuzzyplex.simplex.engine.Tolerances.INTEGRALITY;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fuzzyplex.simplex.mip.domain.SearchDomain;
import org.fuzzyplex.simplex.mip.model.Activity;
import org.fuzzyplex.simplex.mip.model.Model;
import org.fuzzyplex.simplex.mip.model.SparseRow;
import org.jspecify.annotations.Nullable;

/**
 * Bounds on columns that depend on an integer, such as x ≤ 20y. They come from rows of two columns
 * and from what the values of a binary imply.
 */
final class VariableBounds {
  private static final int MOST_PER_BOUND = 20;

  /** The bound slope·x[integer] + intercept. */
  record Bound(int integer, double slope, double intercept) {
    double at(double[] point) {
      return slope * point[integer] + intercept;
    }
  }

  /** By the {@link SearchDomain} number of the bound. */
  private final Map<Integer, List<Bound>> known = new HashMap<>();

  /** Likewise: the tightest at the present point, if it is as tight as the plain bound. */
  private final @Nullable Bound[] tightest;

  VariableBounds(Model model) {
    tightest = new Bound[2 * model.columnCount()];
    for (SparseRow row : model.rows) {
      for (int k = 0; k < 2 && row.length() == 2; k++) {
        int j = row.column()[k];
        int other = row.column()[1 - k];
        if (!model.integer[j] && model.integer[other]) {
          double a = row.value()[k];
          double slope = -row.value()[1 - k] / a;
          double most = (a > 0 ? row.upper() + row.error() : row.lower() - row.error()) / a;
          double least = (a > 0 ? row.lower() - row.error() : row.upper() + row.error()) / a;
          add(SearchDomain.upperOf(j), new Bound(other, slope, most));
          add(SearchDomain.lowerOf(j), new Bound(other, slope, least));
        }
      }
    }
  }

  void add(int number, Bound bound) {
    if (Activity.isFinite(bound.intercept()) && Activity.isFinite(bound.slope())) {
      List<Bound> bounds = known.computeIfAbsent(number, key -> new ArrayList<>());
      if (bounds.size() < MOST_PER_BOUND) {
        bounds.add(bound);
      }
    }
  }

  void chooseAt(Variables variables) {
    known.forEach((number, bounds) -> tightest[number] = choose(number, bounds, variables));
  }

  private static @Nullable Bound choose(int number, List<Bound> bounds, Variables variables) {
    int j = SearchDomain.columnOf(number);
    int sign = SearchDomain.isUpper(number) ? 1 : -1;
    double least = (sign > 0 ? variables.upper[j] : -variables.lower[j]) + 2 * INTEGRALITY;
    Bound best = null;
    for (Bound bound : bounds) {
      double value = sign * bound.at(variables.value);
      if (value < least - INTEGRALITY
          && variables.lower[bound.integer()] < variables.upper[bound.integer()]) {
        least = value;
        best = bound;
      }
    }
    return best;
  }

  @Nullable Bound tightest(int number) {
    return number < tightest.length ? tightest[number] : null;
  }

  /** Returns the distance of a variable from a bound, or from the variable bound in its place. */
  double distance(int number, Variables variables) {
    int j = SearchDomain.columnOf(number);
    Bound bound = tightest(number);
    double plain = SearchDomain.isUpper(number) ? variables.upper[j] : variables.lower[j];
    double above = (bound == null ? plain : bound.at(variables.value)) - variables.value[j];
    return Math.max(0, SearchDomain.isUpper(number) ? above : -above);
  }
}
