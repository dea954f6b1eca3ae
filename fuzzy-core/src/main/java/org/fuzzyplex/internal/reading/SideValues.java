package org.fuzzyplex.internal.reading;

import java.util.Set;
import java.util.function.ToDoubleFunction;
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
 * Which values of its numbers an inequality "small side ≤ large side" is read at.
 *
 * @param small the value of a number on the side that must be small
 * @param large the value of a number on the side that must be large; the mirror image of the other
 */
public record SideValues(ToDoubleFunction<FuzzyNumber> small, ToDoubleFunction<FuzzyNumber> large) {

  /** The inequality holds for all data inside the cuts at the level. */
  public static SideValues worstOfCuts(double level) {
    return new SideValues(
        number -> settled(number, number.upperAt(level)),
        number -> settled(number, number.lowerAt(level)));
  }

  /** The inequality holds for some data inside the cuts at the level. */
  public static SideValues bestOfCuts(double level) {
    return worstOfCuts(level).mirrored();
  }

  /** Goes through each expected interval from its favourable end at 0 to the other end at 1. */
  public static SideValues expected(double level) {
    return new SideValues(number -> within(number, level), number -> within(number, 1 - level));
  }

  /** Returns the values with the sides exchanged, as for "≥" or for a negative variable. */
  public SideValues mirrored() {
    return new SideValues(/* small= */ large, /* large= */ small);
  }

  /**
   * Returns the objective as the side that must be small. Its variables keep one sign each.
   *
   * @param together the parameters that take their small value in every entry, whatever its sign
   */
  public CrispObjective objective(
      FuzzyModel model, Objective objective, Set<Parameter> together, String method) {
    Expression terms = objective.expression();
    double[] costs = new double[model.variables().size()];
    for (int term = 0; term < terms.size(); term++) {
      Variable variable = model.variables().get(terms.variable(term));
      Quantity cost = terms.quantity(term);
      Quantity rest = fixed(cost, together);
      if (changesSign(variable) && !rest.value().isCrisp()) {
        throw signRefusal(method, variable, objective.name());
      }
      costs[terms.variable(term)] = coefficient(rest.value(), variable);
    }
    double constant = small.applyAsDouble(fixed(terms.constantQuantity(), together).value());
    return new CrispObjective(objective.name(), objective.sense(), costs, constant);
  }

  private Quantity fixed(Quantity entry, Set<Parameter> together) {
    Quantity rest = entry;
    for (int index = 0; index < entry.parameterCount(); index++) {
      Parameter parameter = entry.parameter(index);
      if (together.contains(parameter)) {
        Quantity value = Quantity.of(small.applyAsDouble(parameter.value()));
        rest = rest.plus(value.minus(parameter).times(entry.factor(index)));
      }
    }
    return rest;
  }

  /** Returns a coefficient on the small side. A variable that is never positive swaps the ends. */
  double coefficient(FuzzyNumber number, Variable variable) {
    return (variable.lower() < 0 && variable.upper() <= 0 ? large : small).applyAsDouble(number);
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
