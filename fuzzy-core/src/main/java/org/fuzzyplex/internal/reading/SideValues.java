package org.fuzzyplex.internal.reading;

import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.fuzzyplex.internal.context.ModelEntry;
import org.fuzzyplex.internal.crisp.CrispObjective;
import org.fuzzyplex.internal.numeric.Rounding;
import org.fuzzyplex.model.Expression;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.model.InputException;
import org.fuzzyplex.model.Objective;
import org.fuzzyplex.model.Parameter;
import org.fuzzyplex.model.Quantity;
import org.fuzzyplex.model.Variable;
import org.fuzzyplex.number.FuzzyNumber;
import org.fuzzyplex.number.Interval;

/**
 * Which values of its entries an inequality "small side ≤ large side" is read at.
 *
 * @param small the value of an entry on the side that must be small
 * @param large the value of an entry on the side that must be large; the mirror image of the other
 * @param cautious whether the small side takes the higher value of the two
 */
public record SideValues(
    ToDoubleFunction<Quantity> small, ToDoubleFunction<Quantity> large, boolean cautious) {
  /** The inequality holds for all data inside the cuts at the level. */
  public static SideValues worstOfCuts(double level) {
    return new SideValues(
        entry -> end(entry, level, true), entry -> end(entry, level, false), true);
  }

  /** The inequality holds for some data inside the cuts at the level. */
  public static SideValues bestOfCuts(double level) {
    return worstOfCuts(level).mirrored();
  }

  /** Goes through each expected interval from its favourable end at 0 to the other end at 1. */
  public static SideValues expected(double level) {
    return new SideValues(
        entry -> within(entry.value(), level),
        entry -> within(entry.value(), 1 - level),
        level >= 0.5);
  }

  /** Returns the values with the sides exchanged, as for "≥" or for a negative variable. */
  public SideValues mirrored() {
    return new SideValues(/* small= */ large, /* large= */ small, !cautious);
  }

  /**
   * Returns the objective as the side that must be small. Its variables keep one sign each.
   *
   * @param together the parameters that take their small value in every entry, whatever its sign
   */
  public CrispObjective objective(
      FuzzyModel model, Objective objective, Set<Parameter> together, String method) {
    UnaryOperator<Quantity> fixed =
        entry ->
            together.isEmpty()
                ? entry
                : entry.with(
                    base ->
                        together.contains(base) ? Quantity.of(small.applyAsDouble(base)) : base);
    Expression terms = objective.expression();
    double[] costs = new double[model.variables().size()];
    for (int term = 0; term < terms.size(); term++) {
      Variable variable = model.variables().get(terms.variable(term));
      Quantity cost = fixed.apply(terms.quantity(term));
      if (changesSign(variable) && !cost.value().isCrisp()) {
        throw signRefusal(method, variable, objective.name());
      }
      costs[terms.variable(term)] = coefficient(cost, variable);
    }
    double constant = small.applyAsDouble(fixed.apply(terms.constantQuantity()));
    return new CrispObjective(objective.name(), objective.sense(), costs, constant);
  }

  /** Returns a coefficient on the small side. A variable that is never positive swaps the ends. */
  double coefficient(Quantity entry, Variable variable) {
    return (variable.lower() < 0 && variable.upper() <= 0 ? large : small).applyAsDouble(entry);
  }

  static boolean changesSign(Variable variable) {
    return variable.lower() < 0 && variable.upper() > 0;
  }

  static InputException signRefusal(String method, Variable variable, String row) {
    return new InputException(
        variable.name()
            + " may be negative or positive and has a fuzzy coefficient in "
            + row
            + ", which makes "
            + method
            + " no linear program; bound it by 0 on one side, or make the coefficient crisp");
  }

  /** The sides of a product are curved, so its cut comes from those of its factors. */
  private static double end(Quantity entry, double level, boolean upper) {
    FuzzyNumber number = entry.value();
    if (ModelEntry.hasProduct(entry)) {
      Interval cut = entry.cut(level);
      return settled(number, upper ? cut.upper() : cut.lower());
    }
    return settled(number, upper ? number.upperAt(level) : number.lowerAt(level));
  }

  private static double within(FuzzyNumber number, double share) {
    if (number.isCrisp()) {
      return number.a();
    }
    Interval expected = number.expectedInterval();
    return settled(number, expected.lower() + share * expected.width());
  }

  /** A side that crosses zero at the level must give 0, and not a coefficient of 10⁻¹⁷. */
  private static double settled(FuzzyNumber number, double value) {
    return number.isCrisp() ? value : Rounding.tidySum(value, number.width());
  }
}
