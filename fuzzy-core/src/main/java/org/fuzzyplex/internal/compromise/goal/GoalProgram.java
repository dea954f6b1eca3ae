package org.fuzzyplex.internal.compromise.goal;

import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.fuzzyplex.internal.compromise.PayoffTable.Span;
import org.fuzzyplex.internal.crisp.CrispObjective;
import org.fuzzyplex.internal.crisp.CrispProgram;
import org.fuzzyplex.internal.evaluate.GoalValue;
import org.fuzzyplex.internal.reading.RowTolerances;
import org.fuzzyplex.solver.Sense;

/**
 * The crisp program of a compromise between goals. After the model's columns come a membership μₖ
 * from 0 to 1 for each objective and for each row with a tolerance, and then λ ≤ μₖ. For a maximum,
 * an objective's row is c·x ≥ worst + μₖ(best − worst).
 *
 * <p>Its objectives are the aggregation, then Σwₖμₖ, then the memberships that have no weight, and
 * then the model's own, which may still gain beyond their best. So its optimum is not dominated.
 */
final class GoalProgram {
  private final RowTolerances rows;
  private final List<CrispObjective> objectives;
  private final List<Span> spans;
  private final double[] weights;
  private final int firstMembership;

  /** Takes a span for each objective, and the weights of the objectives and then of the rows. */
  GoalProgram(RowTolerances rows, List<Span> spans, double[] weights) {
    this.rows = rows;
    this.spans = spans;
    this.weights = weights;
    objectives = rows.strict().objectives();
    firstMembership = rows.strict().linear().columnCount();
  }

  /**
   * Returns the program, with each worst value from a payoff table eased by a share of its size.
   */
  CrispProgram build(SatisfactionFormula aggregation, double easing) {
    CrispProgram.Builder builder = rows.strict().columnsOnly();
    List<String> names = GoalCompromise.names(rows);
    names.forEach(name -> builder.addColumn(name + ".membership", 0, 1, false));
    int lambda = builder.addColumn("satisfaction", 0, 1, false);
    rows.addRows(builder, goal -> firstMembership + objectives.size() + goal);
    for (int goal = 0; goal < objectives.size(); goal++) {
      CrispObjective objective = objectives.get(goal);
      Span span = spans.get(goal);
      int row =
          builder.addObjectiveRow(
              objective, span.worst() + objective.sense().sign() * easing * span.size());
      builder.addEntry(row, firstMembership + goal, span.worst() - span.best());
    }
    for (int goal = 0; goal < names.size() && aggregation.least() > 0; goal++) {
      int row =
          builder.addRow(
              names.get(goal) + ".least", CrispProgram.NO_OWNER, 0, Double.POSITIVE_INFINITY);
      builder.addEntry(row, firstMembership + goal, 1);
      builder.addEntry(row, lambda, -1);
    }
    return builder.build(phases(aggregation));
  }

  /** Returns the goals at a plan. */
  List<GoalValue> goalsAt(double[] plan) {
    List<GoalValue> goals = new ArrayList<>();
    for (int goal = 0; goal < objectives.size(); goal++) {
      CrispObjective objective = objectives.get(goal);
      Span span = spans.get(goal);
      goals.add(
          GoalValue.at(
              objective,
              plan,
              span.worst() + objective.constant(),
              span.best() + objective.constant()));
    }
    goals.addAll(GoalValue.ofRows(rows, plan));
    for (int goal = 0; goal < goals.size(); goal++) {
      goals.set(goal, goals.get(goal).withWeight(weights[goal]));
    }
    return goals;
  }

  private List<CrispObjective> phases(SatisfactionFormula aggregation) {
    List<CrispObjective> phases = new ArrayList<>();
    if (aggregation.least() > 0) {
      phases.add(
          maximize("satisfaction", weight -> aggregation.weighted() * weight, aggregation.least()));
    }
    phases.add(maximize("the weighted memberships", weight -> weight, 0));
    if (Doubles.contains(weights, 0)) {
      phases.add(maximize("the memberships without a weight", weight -> weight == 0 ? 1 : 0, 0));
    }
    phases.addAll(objectives);
    return phases;
  }

  private CrispObjective maximize(
      String name, DoubleUnaryOperator costOfWeight, double costOfLambda) {
    double[] costs = new double[firstMembership + weights.length + 1];
    for (int goal = 0; goal < weights.length; goal++) {
      costs[firstMembership + goal] = costOfWeight.applyAsDouble(weights[goal]);
    }
    costs[costs.length - 1] = costOfLambda;
    return new CrispObjective(name, Sense.MAXIMIZE, costs, 0);
  }
}
