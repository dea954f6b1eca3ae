package org.fuzzyplex.internal.method;

import java.util.ArrayList;
import java.util.List;
import org.fuzzyplex.internal.engine.CrispPlan;
import org.fuzzyplex.internal.engine.CrispProgram;
import org.fuzzyplex.internal.engine.Goal;
import org.fuzzyplex.internal.engine.Held;
import org.fuzzyplex.internal.engine.Outcome;
import org.fuzzyplex.internal.engine.RankedProgram;
import org.fuzzyplex.internal.engine.ResultBuilder;
import org.fuzzyplex.internal.engine.Run;
import org.fuzzyplex.model.Objective;
import org.fuzzyplex.solver.Status;

/**
 * The plan between the optima xˡ and xᵘ of the costs' ends l and u at a level. For a maximum:
 *
 * <pre>maximise λ ≤ 1 with l·x ≥ l·xᵘ + λ(l·xˡ − l·xᵘ) and u·x ≥ u·xˡ + λ(u·xᵘ − u·xˡ)</pre>
 *
 * <p>Of several optima for one end, the one that is best for the other is taken. So λ does not
 * depend on the backend, and an optimum that both ends share is found, with λ = 1.
 */
final class Compromise {
  /** The share of an objective's terms within which two plans are equally good for it. */
  private static final double SAME_OPTIMUM = 1e-9;

  private final Run run;
  private final Objective objective;
  private final CrispProgram ranked;
  private final Chain lowChain;
  private final Chain highChain;
  private final Chain middleChain;

  Compromise(Run run) {
    this.run = run;
    objective = run.objective();
    run.readsObjectivesByCuts();
    ranked = RankedProgram.of(run);
    lowChain = new Chain(run);
    highChain = new Chain(run);
    middleChain = new Chain(run);
  }

  ResultBuilder at(double level) {
    Goal low = Reading.bestOfCuts(level).goal(run.model(), objective, run.method());
    Goal high = Reading.worstOfCuts(level).goal(run.model(), objective, run.method());
    Outcome forLow = lowChain.solve(ranked.withGoals(List.of(low, high)));
    if (!forLow.isOptimal()) {
      return unsolved(forLow);
    }
    Outcome forHigh = highChain.solve(ranked.withGoals(List.of(high, low)));
    if (!forHigh.isOptimal()) {
      return unsolved(forHigh);
    }
    if (agree(low, forLow, forHigh) || agree(high, forLow, forHigh)) {
      Outcome shared = agree(high, forLow, forHigh) ? forLow : forHigh;
      if (ranked.goals().size() > 1) {
        shared = lowChain.solve(ranked.withGoals(thenLaterObjectives(low, high)));
      }
      return shared.isOptimal() ? report(shared).satisfaction(1) : unsolved(shared);
    }
    int satisfaction = ranked.linear().columnCount();

    Outcome middle =
        Held.solve(
            "the optima of the two ends",
            easing -> {
              CrispProgram.Builder builder = ranked.toBuilder();
              builder.addColumn("satisfaction", -easing, 1, false);
              addBetween(builder, low, forHigh, forLow);
              addBetween(builder, high, forLow, forHigh);
              Goal goal = Goal.maximize("satisfaction", satisfaction);
              // Between whole plans, one end can often gain at no cost to λ or to the other end.
              List<Goal> goals =
                  ranked.linear().hasIntegers()
                      ? thenLaterObjectives(goal, low, high)
                      : thenLaterObjectives(goal);
              return middleChain.solve(builder.build(goals));
            });
    return middle.hasValues()
        ? report(middle).satisfaction(Math.max(0, middle.values()[satisfaction]))
        : unsolved(middle);
  }

  /** Adds "the goal has come λ of the way from its value at one plan to that at its optimum". */
  private void addBetween(CrispProgram.Builder builder, Goal goal, Outcome from, Outcome optimum) {
    double worst = goal.termsAt(from.values());
    int row = builder.addGoalRow(goal, worst);
    builder.addEntry(row, ranked.linear().columnCount(), worst - goal.termsAt(optimum.values()));
  }

  private List<Goal> thenLaterObjectives(Goal... first) {
    List<Goal> goals = new ArrayList<>(List.of(first));
    goals.addAll(ranked.goals().subList(1, ranked.goals().size()));
    return goals;
  }

  private static boolean agree(Goal goal, Outcome one, Outcome other) {
    double size = Math.max(goal.sizeAt(one.values()), goal.sizeAt(other.values()));
    return Math.abs(goal.termsAt(one.values()) - goal.termsAt(other.values()))
        <= SAME_OPTIMUM * size;
  }

  private ResultBuilder report(Outcome outcome) {
    return CrispPlan.report(run, ranked, outcome.withoutDuals());
  }

  private ResultBuilder unsolved(Outcome outcome) {
    return outcome.status() == Status.UNBOUNDED
        ? report(outcome).reason("an objective is unbounded for some costs inside the cuts")
        : report(outcome);
  }
}
