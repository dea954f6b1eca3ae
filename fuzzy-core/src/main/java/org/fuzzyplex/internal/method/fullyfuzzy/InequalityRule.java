package org.fuzzyplex.internal.method.fullyfuzzy;

import java.util.List;

/**
 * How two fuzzy numbers are compared: by criteria that must all hold, or of which the first that
 * differs decides.
 *
 * @param inOrder whether a later criterion counts only where the earlier ones tie
 */
record InequalityRule(List<Criterion> criteria, boolean inOrder) {
  /** Asks that every one of these measures holds. */
  static InequalityRule byAll(List<Measure> measures) {
    return new InequalityRule(
        measures.stream().map(each -> new Criterion(each, false)).toList(), false);
  }

  /** Compares by the first criterion that tells the numbers apart. */
  static InequalityRule byFirstOf(List<Criterion> criteria) {
    return new InequalityRule(criteria, criteria.size() > 1);
  }
}
