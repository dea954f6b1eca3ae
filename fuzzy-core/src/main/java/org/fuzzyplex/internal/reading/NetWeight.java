package org.fuzzyplex.internal.reading;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fuzzyplex.internal.crisp.CrispProgram;
import org.fuzzyplex.model.Expression;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.model.Parameter;
import org.fuzzyplex.model.Quantity;
import org.fuzzyplex.model.Variable;

/**
 * How much of one parameter, or of one product, a row's terms less its bound hold: w(x) = Σ fⱼxⱼ +
 * constant.
 *
 * @param multiples each variable with its factor fⱼ
 * @param constant the negated factor of the parameter in the bound
 */
public record NetWeight(Parameter parameter, List<Multiple> multiples, double constant) {
  /** A variable by its place in the model, with its factor. */
  public record Multiple(int variable, double factor) {}

  /** Returns the weight of each fuzzy parameter in a row's terms less its bound. */
  public static Collection<NetWeight> allOf(Expression terms, Quantity bound) {
    Map<Parameter, NetWeight> weights = new LinkedHashMap<>();
    for (int index = 0; index < bound.parameterCount(); index++) {
      Parameter parameter = bound.parameter(index);
      weights.put(parameter, new NetWeight(parameter, new ArrayList<>(), -bound.factor(index)));
    }
    for (int term = 0; terms.hasParameters() && term < terms.size(); term++) {
      Quantity entry = terms.quantity(term);
      for (int index = 0; index < entry.parameterCount(); index++) {
        weights
            .computeIfAbsent(
                entry.parameter(index), key -> new NetWeight(key, new ArrayList<>(), 0))
            .multiples
            .add(new Multiple(terms.variable(term), entry.factor(index)));
      }
    }
    weights.keySet().removeIf(parameter -> parameter.value().isCrisp());
    return weights.values();
  }

  /** Adds a multiple of the weight's terms, without its constant, to a crisp row. */
  void addTo(CrispProgram.Builder builder, int row, double scale) {
    for (Multiple multiple : multiples) {
      builder.addEntry(row, multiple.variable, scale * multiple.factor);
    }
  }

  double valueAt(double[] plan) {
    double sum = constant;
    for (Multiple multiple : multiples) {
      sum += multiple.factor * plan[multiple.variable];
    }
    return sum;
  }

  /** Returns whether sign × w can be positive within the variables' bounds. */
  boolean canHaveSign(FuzzyModel model, int sign) {
    double greatest = sign * constant;
    for (Multiple multiple : multiples) {
      Variable variable = model.variables().get(multiple.variable);
      double factor = sign * multiple.factor;
      greatest += factor * (factor > 0 ? variable.upper() : variable.lower());
    }
    return greatest > 0;
  }
}
