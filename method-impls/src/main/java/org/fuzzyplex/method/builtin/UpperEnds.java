package org.fuzzyplex.method.builtin;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fuzzyplex.model.Expression;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.model.Linear;
import org.fuzzyplex.model.ModelBuilder;
import org.fuzzyplex.model.Parameter;
import org.fuzzyplex.model.Quantity;
import org.fuzzyplex.model.Variable;
import org.fuzzyplex.number.FuzzyNumber;
import org.jspecify.annotations.Nullable;

/**
 * Writes the upper end of a fuzzy expression's cut as a crisp expression.
 *
 * <p>The expression is a sum of terms θ̃·w, where θ̃ is a literal or a parameter, and its weight w
 * is linear in the variables. With [L, U] the cut of θ̃, a term's upper end is U·w where w ≥ 0, and
 * L·w elsewhere. If the bounds leave the sign open, that is U·w + (U − L)·n at the least n ≥ max(0,
 * −w), so it serves wherever the result is to be kept small.
 */
final class UpperEnds {
  /** An end within this share of its number's width from zero is zero but for rounding. */
  private static final double ROUNDING = 5e-14;

  /** A weight, with the range that the variables' bounds give it. */
  private static final class Weight {
    final List<Linear> terms = new ArrayList<>();
    double least;
    double greatest;

    Weight add(double factor, @Nullable Variable variable) {
      double lower = variable == null ? 1 : variable.lower();
      double upper = variable == null ? 1 : variable.upper();
      terms.add(variable == null ? Linear.of(factor) : variable.times(factor));
      least += factor * (factor > 0 ? lower : upper);
      greatest += factor * (factor > 0 ? upper : lower);
      return this;
    }
  }

  private final FuzzyModel model;
  private final ModelBuilder builder;

  UpperEnds(FuzzyModel model, ModelBuilder builder) {
    this.model = model;
    this.builder = builder;
  }

  /** Adds a non-negative variable, under a name that the model does not use. */
  Variable newVariable(String name) {
    return model.indexOf(name).isPresent() ? newVariable(name + "_") : builder.newVariable(name);
  }

  /**
   * Returns the upper end of sign × (terms + constant) at a level.
   *
   * @param place the row or objective, which names any variable that is added
   * @param terms an expression whose own constant is left out
   */
  Linear of(String place, int sign, Expression terms, Quantity constant, double level) {
    List<Linear> ends = new ArrayList<>();
    Map<Parameter, Weight> weights = new LinkedHashMap<>();
    for (int term = 0; term <= terms.size(); term++) {
      boolean last = term == terms.size();
      Variable variable = last ? null : model.variables().get(terms.variable(term));
      Quantity entry = last ? constant : terms.quantity(term);
      String name = place + "." + (variable == null ? "" : variable.name());
      ends.add(upperEnd(name, entry.literal(), new Weight().add(sign, variable), level));
      for (int index = 0; index < entry.parameterCount(); index++) {
        weights
            .computeIfAbsent(entry.parameter(index), unused -> new Weight())
            .add(sign * entry.factor(index), variable);
      }
    }
    weights.forEach(
        (parameter, weight) ->
            ends.add(upperEnd(place + ".by." + parameter, parameter.value(), weight, level)));
    return Linear.sum(ends);
  }

  private Linear upperEnd(String name, FuzzyNumber number, Weight weight, double level) {
    double lower = settled(number.lowerAt(level), number);
    double upper = settled(number.upperAt(level), number);
    Linear sum = Linear.sum(weight.terms);
    if (weight.least >= 0 || lower == upper) {
      return sum.times(upper);
    }
    if (weight.greatest <= 0) {
      return sum.times(lower);
    }
    Variable part = newVariable(name + ".negative");
    builder.require(part.name(), sum.plus(part).atLeast(0));

    return sum.times(upper).plus(part.times(upper - lower));
  }

  private static double settled(double end, FuzzyNumber number) {
    return Math.abs(end) <= ROUNDING * number.width() ? 0 : end;
  }
}
