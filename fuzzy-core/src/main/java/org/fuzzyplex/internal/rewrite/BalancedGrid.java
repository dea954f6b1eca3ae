package org.fuzzyplex.internal.rewrite;

import java.util.List;
import org.fuzzyplex.internal.context.Ranker;
import org.fuzzyplex.internal.context.SolveContext;
import org.fuzzyplex.internal.numeric.Rounding;
import org.fuzzyplex.internal.numeric.Tolerances;
import org.fuzzyplex.model.Constraint;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.model.Grid;
import org.fuzzyplex.model.ModelBuilder;
import org.fuzzyplex.model.Quantity;
import org.fuzzyplex.model.Relation;
import org.fuzzyplex.model.Variable;

/**
 * Balances a transportation grid by the ranking that it is solved with, which need not be the one
 * that it was read with. Where supply suffices, it is a limit and demand is met. Where it falls
 * short, all of it is shipped and demand is a limit.
 */
public final class BalancedGrid {
  private BalancedGrid() {}

  /** Returns the rewrite of the context's model, which changes nothing in any other model. */
  public static Rewrite of(SolveContext context) {
    FuzzyModel model = context.model();
    Grid grid = model.grid().orElse(null);
    List<Constraint> rows = model.constraints();
    if (grid == null
        || grid.isAssignment()
        || model.has(Variable.Kind.FUZZY)
        || rows.size() != grid.rows().size() + grid.columns().size()
        || (context.choices().ranking == null && context.choices().rowRanking == null)) {
      return Rewrite.none(model);
    }
    int sources = grid.rows().size();
    Ranker ranker = context.afresh(model, context.choices()).ranks().forRows();
    double supply = total(rows.subList(0, sources), ranker);
    double demand = total(rows.subList(sources, rows.size()), ranker);
    boolean isShort = demand > supply * (1 + Tolerances.SAME_OPTIMUM);
    if (isShort == (rows.get(sources).relation() == Relation.AT_MOST)) {
      return Rewrite.none(model);
    }
    context
        .warnings()
        .aboutPlan(
            "under the ranking %s, supply (%s) %s demand (%s), so %s"
                .formatted(
                    ranker.label(),
                    Rounding.text(supply),
                    isShort ? "falls short of" : "covers",
                    Rounding.text(demand),
                    isShort ? "everything is shipped" : "all of it is met"));
    ModelBuilder builder = model.toBuilder().grid(grid);
    rows.forEach(row -> builder.remove(row.name()));
    for (int index = 0; index < rows.size(); index++) {
      Constraint row = rows.get(index);
      Relation relation = (index < sources) == isShort ? Relation.EQUAL : Relation.AT_MOST;
      builder.require(row.name(), Conditions.of(row, relation, model::linear));
      row.tolerance().ifPresent(tolerance -> builder.tolerance(row.name(), tolerance));
    }
    return Rewrite.byNames(model, builder.build());
  }

  private static double total(List<Constraint> rows, Ranker ranker) {
    double sum = 0;
    for (Constraint row : rows) {
      Quantity amount = row.right().constantQuantity();
      sum +=
          Ranker.isRanked(row)
              ? ranker.entry(amount, "the right side", row.name())
              : amount.value().a();
    }
    return sum;
  }
}
