package org.fuzzyplex.internal.rewrite;

import java.util.List;
import java.util.stream.IntStream;
import org.fuzzyplex.internal.context.Ranker;
import org.fuzzyplex.internal.context.SolveContext;
import org.fuzzyplex.internal.numeric.Rounding;
import org.fuzzyplex.internal.numeric.Tolerances;
import org.fuzzyplex.model.Constraint;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.model.Grid;
import org.fuzzyplex.model.ModelBuilder;
import org.fuzzyplex.model.Objective;
import org.fuzzyplex.model.Quantity;
import org.fuzzyplex.model.Relation;
import org.fuzzyplex.model.Variable;

/**
 * Balances a transportation grid by the amounts and the ranking that it is solved with, which need
 * not be those that it was read with. Where supply suffices, it is a limit and demand is met. Where
 * it falls short, all of it is shipped and demand is a limit.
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
        || rows.size() != grid.rows().size() + grid.columns().size()) {
      return Rewrite.none(model);
    }
    int sources = grid.rows().size();
    Ranker ranker = context.afresh(model, context.choices()).ranks().forRows();
    double supply = total(rows.subList(0, sources), ranker);
    double demand = total(rows.subList(sources, rows.size()), ranker);
    boolean isShort = demand > supply * (1 + Tolerances.SAME_OPTIMUM);
    Relation asRead = rows.get(sources).relation();
    if (isShort != (asRead == Relation.AT_MOST)) {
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
    } else if (asRead != Relation.AT_LEAST || !mayGain(model)) {
      return Rewrite.none(model);
    }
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

  /** Where a changed cost may be negative, "at least" would ship more than the demand. */
  private static boolean mayGain(FuzzyModel model) {
    return model.objectives().stream()
        .map(Objective::expression)
        .anyMatch(
            costs ->
                IntStream.range(0, costs.size()).anyMatch(term -> costs.coefficient(term).a() < 0));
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
