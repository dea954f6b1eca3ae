package org.fuzzyplex.internal.compromise.goal;

import java.util.List;
import org.fuzzyplex.internal.evaluate.GoalValue;
import org.fuzzyplex.internal.numeric.Rounding;

/**
 * What a compromise maximises: a·λ + b·Σwₖμₖ, where μₖ are the goals' memberships, wₖ their
 * weights, and λ the least membership.
 *
 * @param least the factor a
 * @param weighted the factor b
 */
public record SatisfactionFormula(double least, double weighted) {
  /** Zimmermann (1978). */
  public static final SatisfactionFormula MAX_MIN = new SatisfactionFormula(1, 0);

  /** Tiwari, Dharmar and Rao (1987). */
  public static final SatisfactionFormula WEIGHTED = new SatisfactionFormula(0, 1);

  /** Returns γλ + (1 − γ)Σwₖμₖ, after Torabi and Hassini (2008). */
  public static SatisfactionFormula torabiHassini(double gamma) {
    return new SatisfactionFormula(gamma, 1 - gamma);
  }

  /**
   * Returns γλ + (1 − γ)Σwₖ(μₖ − λ), after Werners (1988). The weights sum to 1, so λ has the
   * factor 2γ − 1. Any λ from 0 to the least membership may be chosen, so below γ = ½ it is 0.
   */
  public static SatisfactionFormula fuzzyAnd(double gamma) {
    return new SatisfactionFormula(Math.max(0, 2 * gamma - 1), 1 - gamma);
  }

  double of(List<GoalValue> goals) {
    double lambda = goals.stream().mapToDouble(GoalValue::membership).min().orElse(1);
    double mean = goals.stream().mapToDouble(goal -> goal.weight() * goal.membership()).sum();
    return Rounding.tidy(least * lambda + weighted * mean);
  }
}
