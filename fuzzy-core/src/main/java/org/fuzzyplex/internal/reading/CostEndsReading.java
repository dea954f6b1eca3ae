package org.fuzzyplex.internal.reading;

import java.util.ArrayList;
import java.util.List;
import org.fuzzyplex.internal.context.SolveContext;
import org.fuzzyplex.internal.crisp.CrispObjective;
import org.fuzzyplex.model.Quantity;

/**
 * Puts two objectives before those of another reading: the model's first objective at the low and
 * at the high ends of its costs' cuts. Results still report the model's own objectives.
 */
public final class CostEndsReading implements Reading {
  private final SolveContext context;
  private final Reading rows;

  /** Takes the reading that gives the rows and the model's own objectives. */
  public CostEndsReading(SolveContext context, Reading rows) {
    this.context = context;
    this.rows = rows;
    context.readsObjectivesByCuts();
    if (context.objective().expression().isCrisp()) {
      context.warn(
          "no cost is fuzzy, so " + context.method() + " finds the same plans at every level");
    }
    if (!context.model().parameters().isEmpty()) {
      List<NetWeight> weights =
          NetWeight.thatCanCancel(
              context.model(), context.objective().expression(), Quantity.of(0));
      context.treatsAsIndependent(
          weights.stream().map(NetWeight::parameter).toList(),
          "the two ends of the costs may lie too far apart");
    }
  }

  @Override
  public CrispModel at(double level) {
    CrispModel read = rows.at(level);
    List<CrispObjective> objectives = new ArrayList<>();
    objectives.add(end(SideValues.bestOfCuts(level)));
    objectives.add(end(SideValues.worstOfCuts(level)));
    objectives.addAll(read.program().objectives());
    return new CrispModel(
        read.program().withObjectives(objectives),
        (program, outcome) ->
            read.with(program.withObjectives(read.program().objectives())).report(outcome));
  }

  private CrispObjective end(SideValues sides) {
    return sides.objective(context.model(), context.objective(), context.method());
  }
}
