package org.fuzzyplex.internal.method.tableau;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.fuzzyplex.internal.context.Ranker;
import org.fuzzyplex.internal.numeric.Tolerances;
import org.fuzzyplex.model.Expression;
import org.fuzzyplex.model.Objective;
import org.fuzzyplex.number.FuzzyNumber;
import org.fuzzyplex.solver.Sense;
import org.jspecify.annotations.Nullable;

/**
 * The fuzzy costs of one phase, and the fuzzy reduced costs z̃ⱼ − c̃ⱼ that they give, where z̃ⱼ = Σ
 * c̃ᵢyᵢⱼ over the basic columns.
 *
 * <p>A linear ranking need not be odd, so R(−Ã) may differ from −R(Ã). The terms that are added and
 * those that are subtracted are therefore summed apart, each with positive factors only, and the
 * two sums are compared by rank. That gives the reduced cost of the ranked program exactly.
 */
final class Pricing {

  /**
   * A column's reduced cost.
   *
   * @param forgone z̃ⱼ, what the basic columns give up for one unit of this one
   * @param rank the rank of what is added in z̃ⱼ − c̃ⱼ, less the rank of what is subtracted
   */
  record Price(FuzzyNumber forgone, FuzzyNumber cost, double rank) {
    FuzzyNumber reduced() {
      return forgone.minus(cost);
    }
  }

  private final StandardForm form;
  private final String name;
  private final Sense sense;

  /** A column's cost is its sign times its entry here. */
  private final FuzzyNumber[] costs;

  /** Null in phase 1, whose costs are crisp and compare as they are. */
  private final @Nullable Ranker ranker;

  /** An objective whose numbers are all crisp is not ranked either. */
  private boolean crisp;

  private Pricing(StandardForm form, String name, Sense sense, @Nullable Ranker ranker) {
    this.form = form;
    this.name = name;
    this.sense = sense;
    this.ranker = ranker;
    costs = new FuzzyNumber[form.columns().size()];
    Arrays.fill(costs, FuzzyNumber.ZERO);
  }

  /** Returns the costs of phase 1, which minimises the sum of the artificial columns. */
  static Pricing ofArtificials(StandardForm form) {
    Pricing pricing = new Pricing(form, "the sum of the artificial columns", Sense.MINIMIZE, null);
    Arrays.setAll(
        pricing.costs,
        j -> form.columns().get(j).artificial() ? FuzzyNumber.ONE : FuzzyNumber.ZERO);
    return pricing;
  }

  static Pricing of(StandardForm form, Objective objective, Ranker ranker) {
    Pricing pricing = new Pricing(form, objective.name(), objective.sense(), ranker);
    Expression expression = objective.expression();
    pricing.crisp = expression.isCrisp();
    for (int term = 0; term < expression.size(); term++) {
      for (int column = 0; column < pricing.costs.length; column++) {
        if (form.columns().get(column).variable() == expression.variable(term)) {
          pricing.costs[column] = expression.coefficient(term);
        }
      }
    }
    return pricing;
  }

  String name() {
    return name;
  }

  Sense sense() {
    return sense;
  }

  boolean isPhaseOne() {
    return ranker == null;
  }

  FuzzyNumber cost(int column) {
    return costs[column].times(form.columns().get(column).sign());
  }

  /** Returns how much the ranked objective improves per unit of a column with this price. */
  double gain(Price price) {
    return sense.sign() * price.rank;
  }

  /** Returns the price of every column. A basic column's is zero by definition. */
  List<Price> prices(Tableau tableau) {
    List<Price> prices = new ArrayList<>();
    for (int column = 0; column < costs.length; column++) {
      boolean basic = tableau.isBasic(column);
      prices.add(basic ? new Price(cost(column), cost(column), 0) : price(tableau, column));
    }
    return prices;
  }

  /** Returns the ranked objective's change per unit of each row's right side: c·B⁻¹. */
  double[] multipliers(List<Price> prices) {
    double[] multipliers = new double[form.rows().size()];
    for (int row = 0; row < multipliers.length; row++) {
      int column = form.firstBasic(row);
      multipliers[row] = prices.get(column).rank + costs[column].mode();
    }
    return multipliers;
  }

  private Price price(Tableau tableau, int column) {
    FuzzyNumber added = FuzzyNumber.ZERO;
    FuzzyNumber subtracted = FuzzyNumber.ZERO;
    for (int row = 0; row < tableau.rowCount(); row++) {
      int basic = tableau.basic(row);
      double factor = tableau.entry(row, column) * form.columns().get(basic).sign();
      if (factor > 0) {
        added = added.plus(costs[basic].times(factor));
      } else if (factor < 0) {
        subtracted = subtracted.plus(costs[basic].times(-factor));
      }
    }
    FuzzyNumber forgone = added.minus(subtracted);
    if (form.columns().get(column).sign() > 0) {
      subtracted = subtracted.plus(costs[column]);
    } else {
      added = added.plus(costs[column]);
    }
    double rank = rank(added) - rank(subtracted);
    boolean tie = Math.abs(rank) <= Tolerances.ZERO_REDUCED_COST * (size(added) + size(subtracted));
    return new Price(forgone, cost(column), tie ? 0 : rank);
  }

  private double rank(FuzzyNumber sum) {
    return ranker == null || crisp || size(sum) == 0
        ? sum.mode()
        : ranker.rank(sum, "a reduced cost");
  }

  private static double size(FuzzyNumber number) {
    return Math.max(-number.a(), number.d());
  }
}
