package org.fuzzyplex.internal.compromise;

import com.google.common.math.Stats;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.fuzzyplex.internal.context.ProgramSolver;
import org.fuzzyplex.internal.crisp.CheckedAnswer;
import org.fuzzyplex.internal.crisp.CrispObjective;
import org.fuzzyplex.internal.crisp.CrispProgram;
import org.fuzzyplex.internal.numeric.Tolerances;
import org.fuzzyplex.solver.Status;
import org.jspecify.annotations.Nullable;

/**
 * The plans that favour each objective in turn: it is optimised first, and then the others in the
 * model's order. An objective's best and worst values are its extremes over these plans.
 */
public final class PayoffTable {
  /**
   * The values of c·x between which an objective is traded off.
   *
   * @param size the scale of the rounding errors in them
   */
  public record Span(double worst, double best, double size) {
    /** Returns whether there is nothing to trade. */
    public boolean isFlat() {
      return worst == best;
    }
  }

  private final ProgramSolver solver;
  private final Map<String, Span> stated;
  private final List<CheckedAnswer> plans = new ArrayList<>();
  private @Nullable CheckedAnswer latest;

  /** Starts an empty table. The spans that the user stated, by name, replace the table's own. */
  public PayoffTable(ProgramSolver solver, Map<String, Span> stated) {
    this.solver = solver;
    this.stated = stated;
  }

  /**
   * Adds one plan for each of the program's objectives, of which there is at least one. Returns an
   * optimal outcome if all were found. Otherwise it returns what went wrong, and adds none, but for
   * those that were finished before a limit.
   */
  public CheckedAnswer add(CrispProgram program) {
    List<CheckedAnswer> found = new ArrayList<>();
    for (CrispObjective objective : program.objectives()) {
      solver.progress("the payoff table: " + objective.name());
      CheckedAnswer plan = favouring(program, objective);
      if (plan.status() == Status.LIMIT) {
        plans.addAll(found);
        return plan.because(
            plan.reason().orElse("a limit was reached") + " while the payoff table was filled");
      }
      if (!plan.isOptimal()) {
        return plan;
      }
      found.add(plan);
    }
    plans.addAll(found);
    return found.get(0);
  }

  /** Returns the plans, in the order in which they were added. */
  public List<CheckedAnswer> plans() {
    return plans;
  }

  /** Returns an objective's span. Where its extremes tie, both are the worse of the two. */
  public Span span(CrispObjective objective) {
    Span own = stated.get(objective.name());
    if (own != null) {
      return own;
    }
    Stats gains = Stats.of(plans.stream().mapToDouble(plan -> objective.gainAt(plan.values())));
    double size =
        plans.stream().mapToDouble(plan -> objective.sizeAt(plan.values())).max().orElse(0);
    double noise =
        Math.max(
            Tolerances.SAME_OPTIMUM * size, Tolerances.SAME_GOAL_VALUE * movingSize(objective));
    boolean flat = gains.max() - gains.min() <= noise;
    int sign = -objective.sense().sign();
    return new Span(sign * gains.min(), sign * (flat ? gains.min() : gains.max()), size);
  }

  /**
   * Returns the size of the terms that differ between the plans. A large fixed cost is left out,
   * since it would hide a true trade-off in the rest.
   */
  private double movingSize(CrispObjective objective) {
    double size = 0;
    for (int column = 0; column < objective.costs().length; column++) {
      double least = Double.POSITIVE_INFINITY;
      double most = Double.NEGATIVE_INFINITY;
      for (CheckedAnswer plan : plans) {
        least = Math.min(least, plan.values()[column]);
        most = Math.max(most, plan.values()[column]);
      }
      size += least == most ? 0 : Math.abs(objective.costs()[column]) * Math.max(-least, most);
    }
    return size;
  }

  private CheckedAnswer favouring(CrispProgram program, CrispObjective objective) {
    List<CrispObjective> order = new ArrayList<>(program.objectives());
    order.removeIf(other -> other.name().equals(objective.name()));
    order.add(0, objective);
    CrispProgram favoured = program.withObjectives(order);
    CheckedAnswer first = solver.solve(favoured, latest);
    latest = first;
    if (first.status() == Status.UNBOUNDED) {
      Span span = stated.get(objective.name());
      if (span == null) {
        return first.because(
            first.reason().orElse(objective.name() + " improves without end")
                + ", so it has no best value to weigh the others against; limit it by a row, or for"
                + " a compromise of one plan state its range: --goal "
                + objective.name()
                + "=WORST,BEST");
      }
      // Its stated best is then within reach, and stands in for its optimum.
      CrispProgram.Builder builder = program.toBuilder();
      builder.addObjectiveRow(objective, span.best());
      order.set(0, CrispObjective.none());
      favoured = builder.build(order);
      first = solver.solve(favoured, null);
    }
    // An objective that has no end here has none alone either, and is dealt with in its own turn.
    return Priorities.finish(solver, favoured, first, endless -> true);
  }
}
