package org.fuzzyplex.simplex.mip.cuts;

import org.fuzzyplex.simplex.mip.domain.BoundChanges;
import org.fuzzyplex.simplex.mip.domain.SearchDomain;
import org.fuzzyplex.simplex.mip.model.LinearSum;
import org.fuzzyplex.simplex.mip.model.Model;
import org.jspecify.annotations.Nullable;

/**
 * The bounds that each value of a binary implies, found by propagation when a separator first asks.
 * A literal is the {@link SearchDomain} number of the bound that sets the value: the lower one for
 * 1, and the upper one for 0.
 */
final class Implications {
  private static final long MOST_WORK = 10_000_000;
  private static final long MOST_STORED = 1_000_000;
  private static final BoundChanges NONE = new BoundChanges();

  private final Model model;
  private final SearchDomain global;
  private final VariableBounds bounds;
  private final @Nullable BoundChanges[] implied;
  private long work;
  private long stored;

  Implications(Model model, SearchDomain global, VariableBounds bounds) {
    this.model = model;
    this.global = global;
    this.bounds = bounds;
    implied = new BoundChanges[2 * model.columnCount()];
  }

  /** Returns the value of a literal at a point. */
  static double truth(int literal, double[] point) {
    double value = point[SearchDomain.columnOf(literal)];
    return SearchDomain.isUpper(literal) ? 1 - value : value;
  }

  /** Adds a multiple of a literal to a sum. */
  static void addTo(LinearSum sum, int literal, double multiple) {
    sum.add(SearchDomain.columnOf(literal), SearchDomain.isUpper(literal) ? -multiple : multiple);
    sum.addConstant(SearchDomain.isUpper(literal) ? multiple : 0);
  }

  BoundChanges of(int literal) {
    BoundChanges known = implied[literal];
    if (known == null && work < MOST_WORK && stored < MOST_STORED) {
      known = probe(literal);
      implied[literal] = known;
    }
    return known == null ? NONE : known;
  }

  private BoundChanges probe(int literal) {
    int mark = global.mark();
    work -= global.work();
    global.tighten(literal, SearchDomain.isUpper(literal) ? 0 : 1);
    BoundChanges changes = new BoundChanges();
    if (global.propagate()) {
      changes = global.changesSince(mark);
    } else {
      changes.add(literal ^ 1, SearchDomain.isUpper(literal) ? 1 : 0);
    }
    global.undo(mark);
    work += global.work();
    stored += changes.size();
    for (int k = 0; k < changes.size(); k++) {
      int bound = changes.bound(k);
      if (!model.integer[SearchDomain.columnOf(bound)]) {
        bounds.add(bound, asVariableBound(literal, bound, changes.value(k)));
      }
    }
    return changes;
  }

  /** Returns the bound that is the implied one when the literal holds, and else the global one. */
  VariableBounds.Bound asVariableBound(int literal, int bound, double value) {
    double atZero = SearchDomain.isUpper(literal) ? value : global.value(bound);
    double atOne = SearchDomain.isUpper(literal) ? global.value(bound) : value;
    return new VariableBounds.Bound(SearchDomain.columnOf(literal), atOne - atZero, atZero);
  }
}
