package org.fuzzyplex.internal.compromise;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.fuzzyplex.internal.context.RelaxedRows;
import org.fuzzyplex.internal.context.RelaxedRows.Move;
import org.fuzzyplex.internal.crisp.Conflict;
import org.fuzzyplex.internal.crisp.CrispObjective;
import org.fuzzyplex.internal.crisp.CrispProgram;
import org.fuzzyplex.internal.crisp.RowSums;
import org.fuzzyplex.internal.numeric.Rounding;
import org.fuzzyplex.result.Repair;
import org.fuzzyplex.solver.LinearProgram;
import org.fuzzyplex.solver.Sense;

/**
 * An infeasible program in which each relaxed row may miss each of its sides bᵢ by vᵢ ≥ 0. It
 * minimises Σ vᵢ / max(1, |bᵢ|), and then the program's own objectives. The crisp rows that stand
 * for one row of the model share their vᵢ.
 */
final class RepairProgram {
  /** The column vᵢ of one side, with the crisp rows that have that side. */
  private static final class Amount {
    final String row;
    final boolean upper;
    final int column;
    final List<Integer> crispRows = new ArrayList<>();
    double side = 1;

    Amount(String row, boolean upper, int column) {
      this.row = row;
      this.upper = upper;
      this.column = column;
    }
  }

  private final CrispProgram original;
  private final CrispProgram.Builder builder;

  /** By twice the place of the model's row, plus one for its upper side. */
  private final Map<Integer, Amount> amounts = new TreeMap<>();

  RepairProgram(Conflict.Source source, RelaxedRows relaxed) {
    original = source.program();
    LinearProgram linear = original.linear();

    builder = original.toBuilder();
    for (int row = 0; row < linear.rowCount(); row++) {
      int owner = original.owner(row);
      String name =
          owner == CrispProgram.NO_OWNER ? null : source.model().constraints().get(owner).name();
      if (name != null && relaxed.contains(name)) {
        add(name, row, /* upper= */ false, linear.rowLower(row));
        add(name, row, /* upper= */ true, linear.rowUpper(row));
      }
    }
  }

  CrispProgram program() {
    // The least cost is 1, since a backend may take a cost of 10⁻⁹ for none.
    double largest = amounts.values().stream().mapToDouble(amount -> amount.side).max().orElse(1);
    double[] costs = new double[original.linear().columnCount() + amounts.size()];
    amounts.values().forEach(amount -> costs[amount.column] = largest / amount.side);
    List<CrispObjective> objectives = new ArrayList<>(original.objectives());
    objectives.add(0, new CrispObjective("the repair", Sense.MINIMIZE, costs, 0));
    return builder.build(objectives);
  }

  /** Returns how far each side moves for a plan, and further by a share of its row's size. */
  Map<String, Move> moves(double[] plan, double easing) {
    RowSums sums = RowSums.of(original.linear(), plan);
    Map<String, Move> moves = new LinkedHashMap<>();
    for (Amount amount : amounts.values()) {
      double move = plan[amount.column] + easing * size(amount, sums);
      moves.merge(
          amount.row,
          amount.upper ? new Move(0, move) : new Move(move, 0),
          (lower, upper) -> new Move(lower.down(), upper.up()));
    }
    return moves;
  }

  /** Returns the repair that a plan needs, without amounts below a share of their rows' sizes. */
  Repair repair(double[] plan, double noise) {
    RowSums sums = RowSums.of(original.linear(), plan);
    Map<String, Double> rows = new LinkedHashMap<>();
    double total = 0;
    for (Amount amount : amounts.values()) {
      if (plan[amount.column] > noise * size(amount, sums)) {
        rows.merge(amount.row, plan[amount.column], Math::max);
        total += plan[amount.column] / amount.side;
      }
    }
    return new Repair(Rounding.tidy(total), rows);
  }

  private void add(String name, int row, boolean upper, double side) {
    if (Double.isFinite(side)) {
      Amount amount =
          amounts.computeIfAbsent(
              2 * original.owner(row) + (upper ? 1 : 0),
              key ->
                  new Amount(
                      name,
                      upper,
                      builder.addColumn(name + ".repair", 0, Double.POSITIVE_INFINITY, false)));
      amount.side = Math.max(amount.side, Math.abs(side));
      amount.crispRows.add(row);
      builder.addEntry(row, amount.column, upper ? -1 : 1);
    }
  }

  private static double size(Amount amount, RowSums sums) {
    return amount.crispRows.stream().mapToDouble(sums::size).reduce(amount.side, Math::max);
  }
}
