package org.fuzzyplex.internal.method.fullyfuzzy;

import java.util.List;
import org.fuzzyplex.internal.crisp.CheckedAnswer;
import org.fuzzyplex.internal.numeric.Tolerances;

/** Chooses the row at which {@link OrderedRowSearch} splits a node, and the margin for it. */
final class BranchingRule {
  /** What {@link #rowFor} gives for a node that needs no split. */
  static final int NO_ROW = -1;

  private final List<FuzzyRow> rows;
  private final double margin;

  BranchingRule(List<FuzzyRow> rows, double margin) {
    this.rows = rows;
    this.margin = margin;
  }

  /**
   * Returns a row to split, if the node's plan breaks any. Where a goal is unbounded, a row that
   * merely ties counts too: the ray may break it, but cannot use up the room of any other.
   */
  int rowFor(Node node) {
    for (int row = 0; row < rows.size(); row++) {
      if (ties(node.branch(), row, node.plan())
          && (!node.outcome().isOptimal() || breaksLater(node, row))) {
        return dearestRow(node, row);
      }
    }
    return NO_ROW;
  }

  /**
   * Returns a share of the criterion's size; if that is zero, of its row's or the largest row's.
   */
  double marginFor(Node node, int row) {
    double[] plan = node.plan().values();
    double size = rows.get(row).sizeAt(node.branch().criterion(row), plan);
    if (size == 0) {
      size = rows.get(row).sizeAt(plan);
    }
    if (size == 0) {
      size = rows.stream().mapToDouble(other -> other.sizeAt(plan)).max().orElse(0);
    }
    return margin * (size == 0 ? 1 : size);
  }

  /**
   * Prefers a row that ties in every plan that is best for the first goal. Settled late, it would
   * be settled again below every choice that only the later goals care about. A dual proves such a
   * tie; without duals, a tie at the first goal's own optimum suggests it.
   */
  private int dearestRow(Node node, int otherwise) {
    CheckedAnswer first = node.first();
    double[] duals = first.duals().orElse(null);
    double most = 0;
    int chosen = otherwise;
    for (int index = 0; first.isOptimal() && index < rows.size(); index++) {
      if (ties(node.branch(), index, first) && ties(node.branch(), index, node.plan())) {
        FuzzyRow row = rows.get(index);
        int criterion = node.branch().criterion(index);
        double dual = duals == null ? 1 : Math.abs(duals[row.firstRow() + criterion]);
        double worth = dual * row.sizeAt(criterion, first.values());
        if (worth > most) {
          most = worth;
          chosen = index;
        }
      }
    }
    return chosen;
  }

  /** Returns whether a row that the branch leaves open ties in its current criterion. */
  private boolean ties(Branch branch, int row, CheckedAnswer outcome) {
    return !branch.settles(row)
        && !isStrict(rows.get(row), branch.criterion(row), outcome.values());
  }

  private boolean breaksLater(Node node, int index) {
    FuzzyRow row = rows.get(index);
    double[] plan = node.plan().values();
    for (int next = node.branch().criterion(index) + 1; next < row.criterionCount(); next++) {
      if (isStrict(row, next, plan)) {
        return false;
      }
      if (row.room(next, plan) < -Tolerances.BROKEN_CRITERION * row.sizeAt(next, plan)) {
        return true;
      }
    }
    return false;
  }

  private boolean isStrict(FuzzyRow row, int criterion, double[] plan) {
    return row.room(criterion, plan) > margin * row.sizeAt(criterion, plan) / 2;
  }
}
