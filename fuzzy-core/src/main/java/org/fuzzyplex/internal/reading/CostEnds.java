package org.fuzzyplex.internal.reading;

import java.util.Set;
import org.fuzzyplex.internal.context.SolveContext;
import org.fuzzyplex.internal.crisp.CrispObjective;
import org.fuzzyplex.model.Objective;
import org.fuzzyplex.model.Parameter;

/**
 * Reads the first objective at the low and at the high ends of its costs' cuts. A parameter whose
 * weight can cancel is one quantity: it is at its lower end in one, and at its upper in the other.
 */
public final class CostEnds {
  private final SolveContext context;
  private final Objective objective;
  private final Set<Parameter> cancelling;

  /** Refuses a model without an objective. */
  public CostEnds(SolveContext context) {
    this.context = context;
    objective = context.objective();
    context.ranks().noteObjectivesReadByCuts();
    if (objective.expression().isCrisp()) {
      context
          .warnings()
          .unused(
              "no cost is fuzzy, so " + context.method() + " finds the same plans at every level");
    }
    cancelling = new ParameterEffects(context.model()).add(objective.expression(), 1).opposed();
  }

  /** Returns the objective with its costs low. */
  public CrispObjective low(double level) {
    return end(SideValues.bestOfCuts(level));
  }

  /** Returns the objective with its costs high. */
  public CrispObjective high(double level) {
    return end(SideValues.worstOfCuts(level));
  }

  private CrispObjective end(SideValues sides) {
    return sides.objective(context.model(), objective, cancelling, context.method());
  }
}
