package org.fuzzyplex.simplex.presolve;

import static org.fuzzyplex.simplex.data.BasisStatus.AT_LOWER;
import static org.fuzzyplex.simplex.data.BasisStatus.AT_UPPER;

/**
 * Of two columns that are multiples, the dearer one stays at its bound if the cheaper one can take
 * over without limit. With aₖ = λaⱼ, lowering xₖ by t and raising xⱼ by λt changes no row, and
 * saves (cₖ − λcⱼ)t. Generated columns, such as crews' duties, often repeat in this way.
 */
final class ParallelColumns {
  private ParallelColumns() {}

  static void applyAll(Problem problem) {
    Fingerprints.forParallelColumns(
        problem.matrix,
        (column, kept, multiple) -> {
          if (fixInFavourOf(problem, column, kept, multiple)) {
            return kept;
          }
          return fixInFavourOf(problem, kept, column, 1 / multiple) ? column : kept;
        });
  }

  private static boolean fixInFavourOf(Problem problem, int column, int other, double multiple) {
    byte place = problem.cost[column] >= multiple * problem.cost[other] ? AT_LOWER : AT_UPPER;
    byte limit = DualSolution.mirroredBy(-multiple, place);
    if (Double.isInfinite(problem.bound(column, place)) || !problem.isImplied(other, limit)) {
      return false;
    }
    // The implied bound must go, or it could take a dual that belongs to its row.
    problem.setBounds(
        other,
        limit == AT_LOWER ? Double.NEGATIVE_INFINITY : problem.lower[other],
        limit == AT_UPPER ? Double.POSITIVE_INFINITY : problem.upper[other]);
    FixedColumn.apply(problem, column, place);
    return true;
  }
}
