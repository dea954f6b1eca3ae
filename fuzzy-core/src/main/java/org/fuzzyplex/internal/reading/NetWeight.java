package org.fuzzyplex.internal.reading;

import java.util.ArrayList;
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
 * How much of one parameter a row's terms less its bound hold: w(x) = Σ fⱼxⱼ + constant.
 *
 * @param multiples each variable with its factor fⱼ
 * @param constant the negated factor of the parameter in the bound
 */
record NetWeight(Parameter parameter, List<Multiple> multiples, double constant) {
  record Multiple(int variable, double factor) {}

  /**
   * Returns the weights whose parts can cancel, because they do not all have one sign. For any
   * other parameter the same end of its cut is the worst in every entry, so entries can be read
   * singly.
   */
  static List<NetWeight> thatCanCancel(FuzzyModel model, Expression terms, Quantity bound) {
    Map<Parameter, Double> constants = new LinkedHashMap<>();
    for (int index = 0; index < bound.parameterCount(); index++) {
      constants.put(bound.parameter(index), -bound.factor(index));
    }
    Map<Parameter, NetWeight> weights = new LinkedHashMap<>();
    for (int term = 0; terms.hasParameters() && term < terms.size(); term++) {
      Quantity entry = terms.quantity(term);
      for (int index = 0; index < entry.parameterCount(); index++) {
        weights
            .computeIfAbsent(
                entry.parameter(index),
                key -> new NetWeight(key, new ArrayList<>(), constants.getOrDefault(key, 0.0)))
            .multiples
            .add(new Multiple(terms.variable(term), entry.factor(index)));
      }
    }
    return weights.values().stream().filter(weight -> weight.canCancel(model)).toList();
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

  /** Returns the greatest value of sign × w within the variables' bounds. */
  double greatest(FuzzyModel model, int sign) {
    double sum = sign * constant;
    for (Multiple multiple : multiples) {
      sum += greatest(model, multiple, sign);
    }
    return sum;
  }

  private static double greatest(FuzzyModel model, Multiple multiple, int sign) {
    Variable variable = model.variables().get(multiple.variable);
    double factor = sign * multiple.factor;
    return factor * (factor > 0 ? variable.upper() : variable.lower());
  }

  private boolean canCancel(FuzzyModel model) {
    boolean positive = constant > 0;
    boolean negative = constant < 0;
    for (Multiple multiple : multiples) {
      positive |= greatest(model, multiple, 1) > 0;
      negative |= greatest(model, multiple, -1) > 0;
    }
    boolean usedTwice = multiples.size() > 1 || constant != 0;
    return usedTwice && positive && negative && !parameter.value().isCrisp();
  }
}
