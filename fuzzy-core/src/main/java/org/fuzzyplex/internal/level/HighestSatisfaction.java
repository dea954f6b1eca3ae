package org.fuzzyplex.internal.level;

import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.List;
import org.fuzzyplex.internal.compromise.ToleranceLevels.Point;
import org.fuzzyplex.internal.context.SolveContext;
import org.fuzzyplex.internal.crisp.CrispObjective;
import org.fuzzyplex.internal.evaluate.CrispPlan;
import org.fuzzyplex.internal.evaluate.GoalValue;
import org.fuzzyplex.internal.evaluate.Solution;
import org.fuzzyplex.internal.numeric.Rounding;
import org.fuzzyplex.internal.reading.ToleranceReading;
import org.fuzzyplex.solver.Status;

/**
 * Searches for the highest level h of the rows' tolerances at which the objective meets a goal g
 * with a tolerance t. For a maximum that is c·x ≥ g − (1 − h)t, and z(h) is the optimum at level h.
 */
public final class HighestSatisfaction {
  private final SolveContext context;
  private final LevelSearch search;

  /** Takes the reading whose levels are searched. */
  public HighestSatisfaction(SolveContext context, ToleranceReading reading) {
    this.context = context;
    search = new LevelSearch(context, reading, CrispPlan.evaluation(context));
  }

  /** Takes the user's goal and its tolerance. */
  public Solution ofGoal(double target, double tolerance) {
    int sign = context.objective().sense().sign();
    Point loosest = search.at(0, null);
    if (!loosest.outcome().isOptimal()) {
      return search.report(loosest);
    }
    CrispObjective objective = search.reading().objective();
    double least = target + sign * tolerance;
    double shortfall = sign * (search.terms(loosest) - (least - objective.constant()));
    if (shortfall > search.noise(loosest)) {
      return Solution.of(Status.INFEASIBLE)
          .reason(
              "the goal is out of reach: it needs "
                  + objective.name()
                  + (sign < 0 ? " of at least " : " of at most ")
                  + Rounding.text(least)
                  + ", and with every tolerance used up the best is "
                  + Rounding.text(search.value(loosest))
                  + ", off by "
                  + Rounding.text(shortfall));
    }
    return report(
        search.maxMin(target - objective.constant(), tolerance, loosest), target, tolerance);
  }

  /** Takes g = z(0) and t = |z(0) − z(1)|. Without an objective, the rows are the only goals. */
  public Solution betweenOptima() {
    Point loosest = search.at(0, null);
    if (!loosest.outcome().isOptimal()) {
      return search.report(loosest);
    }
    Point top = search.strictest(loosest);
    if (!top.outcome().isOptimal()) {
      return search.report(top);
    }
    double gain = Math.abs(search.terms(loosest) - search.terms(top));
    boolean nothingToGain = gain <= search.noise(loosest);
    return nothingToGain
        ? report(top, search.value(loosest), 0)
        : report(search.maxMin(search.terms(loosest), gain, loosest), search.value(loosest), gain);
  }

  /** Takes g = z(0) and t = |z(0)|. */
  public Solution ofLoosestOptimum() {
    Point loosest = search.at(0, null);
    if (!loosest.outcome().isOptimal()) {
      return search.report(loosest);
    }
    double tolerance = Math.abs(search.value(loosest));
    return report(
        search.maxMin(search.terms(loosest), tolerance, loosest), search.value(loosest), tolerance);
  }

  /** Returns the point as a result, with the goals that it balances, all of one weight. */
  private Solution report(Point point, double target, double tolerance) {
    Solution result = search.report(point);
    if (!result.hasPlan()) {
      return result;
    }
    double[] plan = result.values();
    List<GoalValue> goals = new ArrayList<>();
    if (!context.model().objectives().isEmpty()) {
      CrispObjective objective = search.reading().objective();
      goals.add(
          GoalValue.at(objective, plan, target + objective.sense().sign() * tolerance, target));
    }
    goals.addAll(GoalValue.ofRows(search.reading().tolerances(), plan));
    goals.replaceAll(goal -> goal.withWeight(1.0 / goals.size()));
    result.goals = goals;
    return result.satisfaction(Doubles.constrainToRange(point.level(), 0, 1));
  }
}
