package org.fuzzyplex.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.fuzzyplex.internal.evaluate.draws.RowChecks;
import org.fuzzyplex.internal.numeric.Tolerances;
import org.fuzzyplex.model.Constraint;
import org.fuzzyplex.model.Expression;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.model.Objective;
import org.fuzzyplex.model.Variable;
import org.fuzzyplex.number.FuzzyNumber;
import org.fuzzyplex.ranking.Ranking;

/** Values a model's plans by one ranking after another. Each number is ranked once per ranking. */
final class Regrets {

  private final FuzzyModel model;
  private final List<DistinctPlan> plans;
  private final boolean fuzzyVariables;

  private record Shortfall(String ranking, double amount, boolean breaksRows) implements Regret {}

  Regrets(FuzzyModel model, List<DistinctPlan> plans) {
    this.model = model;
    this.plans = plans;
    fuzzyVariables = model.has(Variable.Kind.FUZZY);
  }

  /** Returns each plan's regret under a ranking that found one of them. */
  List<Regret> under(String name, Ranking ranking, Ranking ofRows) {
    Objective objective = model.objectives().get(0);
    double[] values;
    boolean[] broken = new boolean[plans.size()];

    if (fuzzyVariables) {
      values =
          plans.stream()
              .mapToDouble(plan -> plan.result().objective().fuzzy().meanOfHalves(ranking::rank))
              .toArray();
    } else {
      values = values(objective.expression(), ranking);
      model.constraints().forEach(row -> markBroken(row, ofRows, broken));
    }

    int sign = objective.sense().sign();
    double best = Double.POSITIVE_INFINITY;
    for (int plan = 0; plan < values.length; plan++) {
      if (plans.get(plan).isFoundBy(name)) {
        best = Math.min(best, sign * values[plan]);
      }
    }
    List<Regret> regrets = new ArrayList<>();
    for (int plan = 0; plan < values.length; plan++) {
      double amount = sign * values[plan] - best;
      boolean noise = Math.abs(amount) <= Tolerances.SAME_OPTIMUM * Math.abs(best);
      regrets.add(new Shortfall(name, noise ? 0 : amount, broken[plan]));
    }
    return regrets;
  }

  private void markBroken(Constraint row, Ranking ranking, boolean[] broken) {
    double[] activities = values(row.terms(), ranking);
    double lower = limit(row, row.lower(), -1, ranking);
    double upper = limit(row, row.upper(), 1, ranking);
    for (int plan = 0; plan < broken.length; plan++) {
      double excess = Math.max(lower - activities[plan], activities[plan] - upper);
      if (!broken[plan] && excess > 0) {
        broken[plan] = excess > RowChecks.rounding(model, row.terms(), plans.get(plan).values());
      }
    }
  }

  private static double limit(
      Constraint row, Optional<FuzzyNumber> side, int sign, Ranking ranking) {
    if (side.isEmpty()) {
      return sign * Double.POSITIVE_INFINITY;
    }
    double bound = rank(side.get(), ranking);
    return row.tolerance()
        .map(give -> bound + sign * RowChecks.allowance(give, rank(give.amount(), ranking), bound))
        .orElse(bound);
  }

  /** Returns Σ R(c̃ⱼ)xⱼ at each plan, without the constant, which no regret depends on. */
  private double[] values(Expression expression, Ranking ranking) {
    double[] sums = new double[plans.size()];
    for (int term = 0; term < expression.size(); term++) {
      double coefficient = rank(expression.coefficient(term), ranking);
      for (int plan = 0; plan < sums.length; plan++) {
        sums[plan] += coefficient * plans.get(plan).values()[expression.variable(term)];
      }
    }
    return sums;
  }

  private static double rank(FuzzyNumber number, Ranking ranking) {
    return number.isCrisp() && number.a() == 0 ? 0 : number.meanOfHalves(ranking::rank);
  }
}
